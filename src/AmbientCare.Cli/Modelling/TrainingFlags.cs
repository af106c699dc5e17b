using System.CommandLine;
using AmbientCare.Analysis.Stress;
using AmbientCare.Care.Stress.Scoring;

namespace AmbientCare.Cli.Modelling;

/// <summary>The flags of the commands that fit a model.</summary>
internal sealed class TrainingFlags
{
    private readonly Option<double?> constantRate = new("--constant-rate")
    {
        HelpName = "RATE",
        Description = "Learn the fuzzy rules at this constant rate, such as 0.1, in place of the variable one.",
    };

    private readonly Option<bool> fromRatings = new("--from-ratings")
    {
        Description = "With hrv-fuzzy, learn the 'rating' column in place of the labels.",
    };

    public TrainingFlags(Command command)
    {
        Model = new ModelFlags(command);
        command.Options.Add(constantRate);
        command.Options.Add(fromRatings);
    }

    public ModelFlags Model { get; }

    public StressTraining Read(ParseResult parsed) => new(Model.Method(parsed) ?? StressMethod.Fused)
    {
        Published = Model.Published(parsed),
        ConstantRate = parsed.GetValue(constantRate),
        FromRatings = parsed.GetValue(fromRatings),
    };
}
