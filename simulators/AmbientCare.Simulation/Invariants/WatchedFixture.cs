using System.Text.Json;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Simulation.Invariants;

/// <summary>What <see cref="RoomsReturn"/> knows of one light, speaker or the like.</summary>
internal sealed class WatchedFixture(string id)
{
    private const string Eased = "eased";

    public string Id => id;

    public Dictionary<string, string> Real { get; } = new() { [Eased] = $"{false}" };

    /// <summary>The values that an undo may leave.</summary>
    public HashSet<(string Name, string Value)> Right { get; } = [(Eased, $"{false}")];

    /// <summary>The rules in force that may have changed it.</summary>
    public HashSet<(string Rule, string Subject)> Holds { get; } = [];

    public TimeSpan Released { get; set; }

    /// <summary>Null while it is offline or faulty.</summary>
    public TimeSpan? TroubleEnded { get; set; } = TimeSpan.Zero;

    public bool IsOffline { get; set; }

    public bool IsFaulty { get; set; }

    public bool IsKnown { get; set; }

    public bool IsExcused { get; set; }

    public DateTimeOffset Changed { get; set; }

    public DateTimeOffset? ChangedByHand { get; set; }

    public bool HasJustChanged { get; set; }

    public bool ChangedUnderFaults { get; set; }

    /// <summary>Allows what an object with an <c>action</c> and <c>args</c> asks for.</summary>
    public void Allow(JsonElement order) => Allow(order.GetProperty("action").GetString() is var action && action == DeviceActions.Set
        ? order.GetProperty("args").EnumerateObject().Select(arg => (arg.Name, Spelt(arg.Value)))
        : [(Eased, $"{action == DeviceActions.Ease}")]);

    public void Allow(IEnumerable<(string Name, string Value)> settings) => Right.UnionWith(settings);

    /// <summary>True if anything changed. What is seen for the first time is how people left it.</summary>
    public bool Become(IEnumerable<KeyValuePair<string, JsonElement>> settings, bool onlyIfUnknown)
    {
        var changed = false;
        foreach (var (name, value) in settings.Select(setting => (setting.Key, Spelt(setting.Value))))
        {
            if (Real.TryAdd(name, value))
                Right.Add((name, value));
            else if (!onlyIfUnknown && Real[name] != value)
                (Real[name], changed) = (value, true);
        }

        return changed;
    }

    private static string Spelt(JsonElement value) => value.ValueKind == JsonValueKind.Number ? $"{value.GetDouble()}" : value.ToString();
}
