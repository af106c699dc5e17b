using System.Text.Json;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Rules;

namespace AmbientCare.Care.Log;

/// <summary>What to store for a decider that left the home file between two runs, and so never took its last step.</summary>
public sealed record Departure(object Snapshot, IReadOnlyList<RowChange> Rows)
{
    /// <summary>Null if its state is to stay as it is.</summary>
    public static Departure? Of(SavedState saved)
    {
        try
        {
            if (Is(RuleRunner.KeyOf("")) && saved.Read<RuleState>() is { Left: false } rule)
                return Between(rule, new RuleState { Left = true });
            if (Is(ResidentCare.KeyOf("")) && saved.Read<ResidentState>() is { Left: false } resident)
                return Between(resident, resident.AfterLeaving());
            return null;
        }
        catch (JsonException)
        {
            // A state that nobody needs must not keep the home from starting.
            return null;
        }

        bool Is(string kind) => saved.Key.StartsWith(kind, StringComparison.Ordinal);
        Departure Between(object before, object after) => new(after, SavedState.RowsChanged(saved.Key, before, after));
    }
}
