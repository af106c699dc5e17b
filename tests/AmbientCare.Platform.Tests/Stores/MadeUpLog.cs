using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Platform.Tests.Stores;

/// <summary>Logs of every class of event, a minute apart but for some that come late, and queries of them.</summary>
internal static class MadeUpLog
{
    private static readonly DateTimeOffset Start = new DateTimeOffset(2030, 1, 1, 0, 0, 0, TimeSpan.Zero).AddTicks(7);
    private static readonly string[] Residents = ["ada", "Ada", "ada-2"];
    private static readonly string[] Subjects = [.. Residents, "strap", "hall"];
    private static readonly string[] Prefixes =
        ["audit.", "audit.r", "stress.", "stress.assessed", "condition.assessed", "sensor.back", "%"];

    private static readonly string[] Types =
        [.. EventClasses.RoutineTypes, EventTypes.StressHigh, "sensor.back", "sensor.back-soon", "audit.read", "audit.changed"];

    public static List<LogEntry> Entries(Random random, int count) => [.. Enumerable.Range(1, count).Select(sequence =>
    {
        var (type, resident) = (random.Pick(Types), random.Pick(Residents));
        var about = EventClasses.Of(type) == EventClass.Routine
            ? new About(resident, resident)
            : new About(random.Pick(Subjects), random.Next(3) == 0 ? null : resident);
        var time = Start.AddMinutes(sequence - (random.Next(10) == 0 ? random.Next(500) : 0));
        return new LogEntry(sequence, new Step("h", "d", time, sequence).Emit(type, about, new { Sequence = sequence }));
    })];

    public static LogQuery Query(Random random, int count) => new()
    {
        After = random.Sometimes() ? random.Next(-5, count + 50) : 0,
        Before = random.Sometimes() ? random.Next(-5, count + 50) : null,
        Limit = random.Pick([0, 1, 10, 64, 200]),
        Types = random.Sometimes() ? random.GetItems(Types, random.Next(4)) : null,
        ExceptPrefixes = random.Sometimes() ? random.GetItems(Prefixes, random.Next(1, 4)) : [],
        Class = random.Sometimes() ? random.Pick(Enum.GetValues<EventClass>()) : null,
        Subject = random.Sometimes() ? random.Pick(Subjects) : null,
        Resident = random.Sometimes() ? random.Pick(Residents) : null,
        Since = random.Sometimes() ? Start.AddMinutes(random.Next(count)) : null,
        Until = random.Sometimes() ? Start.AddMinutes(random.Next(count)) : null,
        NewestFirst = random.Next(2) == 0,
    };

    private static T Pick<T>(this Random random, T[] choices) => choices[random.Next(choices.Length)];

    private static bool Sometimes(this Random random) => random.Next(10) < 3;
}
