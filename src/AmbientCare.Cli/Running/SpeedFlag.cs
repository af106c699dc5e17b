using System.CommandLine;

namespace AmbientCare.Cli.Running;

internal sealed class SpeedFlag
{
    private readonly Option<double> speed = new("--speed") { HelpName = "N" };
    private readonly double fastest;

    public SpeedFlag(Command command, double usual, string description, double fastest = 1_000_000)
    {
        (speed.DefaultValueFactory, speed.Description, this.fastest) = (_ => usual, description, fastest);
        command.Options.Add(speed);
    }

    public double Read(ParseResult parsed) => parsed.GetValue(speed) is var times && times >= 0.01 && times <= fastest
        ? times
        : throw new InvalidDataException($"--speed takes a number from 0.01 to {fastest}.");
}
