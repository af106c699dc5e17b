using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>The reasons for medicine that vital signs can show.</summary>
internal static class Indications
{
    public const string Fever = "fever";

    private static readonly (string Name, Signal Sign, double From, bool StressCanCause)[] Table =
    [
        (Fever, Signal.Temperature, 38.0, false),
        ("fast-pulse", Signal.HeartRate, 111, true),
        ("high-pressure", Signal.Systolic, 180, true),
    ];

    public static IReadOnlyList<string> All { get; } = [.. Table.Select(row => row.Name)];

    public static Signal SignOf(string indication) => Table.First(row => row.Name == indication).Sign;

    /// <summary>While the resident is stressed, what stress alone can cause is not an indication.</summary>
    public static IEnumerable<string> In(Signal sign, double value, bool stressed) =>
        Table.Where(row => row.Sign == sign && value >= row.From && !(stressed && row.StressCanCause)).Select(row => row.Name);
}
