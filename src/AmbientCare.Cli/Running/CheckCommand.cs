using System.CommandLine;
using AmbientCare.Care.Homes;

namespace AmbientCare.Cli.Running;

internal static class CheckCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("HOME.yaml");
        var command =
            new Command("check", "List every mistake in a home file, or else what each resident is and is not covered for.") { file };
        command.SetAction(parsed => Print(HomeFile.Load(parsed.GetValue(file)!)));
        return command;
    }

    private static void Print(Home home)
    {
        Console.WriteLine(
            $"{home.Id} is valid. Rooms: {home.Rooms.Count}, residents: {home.Residents.Count}, sensors: {home.Sensors.Count}, "
            + $"devices: {home.Devices.Count}, rules: {home.Rules.Count}. Night is {home.Night} in {home.Zone.Id}.");
        foreach (var resident in home.Residents)
        {
            Console.WriteLine($"\n{resident.Id}, in {resident.Room}");
            foreach (var (what, covered, detail) in Coverage.Of(home, resident).OrderByDescending(cover => cover.IsCovered))
                Console.WriteLine($"  {(covered ? "covered" : "NOT covered"),-12} {what,-17} {detail}");
        }
    }
}
