using System.Collections.Frozen;
using System.Text.Json;

namespace AmbientCare.Contracts.Readings;

public static class SignalNames
{
    public static IReadOnlyList<string> All { get; } = [.. Enum.GetNames<Signal>().Select(JsonNamingPolicy.KebabCaseLower.ConvertName)];

    private static readonly FrozenDictionary<string, Signal> ByName = Enum.GetValues<Signal>().ToFrozenDictionary(Name);

    /// <summary>The name on the wire, such as <c>heart-rate</c>.</summary>
    public static string Name(this Signal signal) => All[(int)signal];

    public static bool TryParse(string name, out Signal signal) => ByName.TryGetValue(name, out signal);
}
