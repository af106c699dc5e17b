using System.Text.Json;

namespace AmbientCare.Simulation.Invariants;

/// <summary>What <see cref="RoomsReturn"/> knows of one light, speaker or the like.</summary>
internal sealed class WatchedFixture(string id)
{
    public const string Eased = "eased";

    public string Id => id;

    public Dictionary<string, string> Real { get; } = new() { [Eased] = $"{false}" };

    /// <summary>The values that an undo may leave.</summary>
    public HashSet<(string Name, string Value)> Right { get; } = [(Eased, $"{false}")];

    public HashSet<string> Rules { get; } = [];

    public HashSet<string?> Subjects { get; } = [];

    public TimeSpan LastHeld { get; set; }

    /// <summary>Null while it is offline or faulty.</summary>
    public TimeSpan? TroubleEnded { get; set; } = TimeSpan.Zero;

    public bool IsOffline { get; set; }

    public bool IsFaulty { get; set; }

    public bool IsKnown { get; set; }

    public bool IsExcused { get; set; }

    public bool HasJustChanged { get; set; }

    public bool ChangedUnderFaults { get; set; }

    public static string Spelt(JsonElement value) => value.ValueKind == JsonValueKind.Number ? $"{value.GetDouble()}" : value.ToString();

    public bool IsHeldBy(string rule, string subject, string? room) => Rules.Contains(rule) && (Subjects.Contains(subject) || Subjects.Contains(room));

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
}
