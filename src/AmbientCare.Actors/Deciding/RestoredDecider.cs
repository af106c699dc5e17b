using System.Text.Json;
using AmbientCare.Care.Log;

namespace AmbientCare.Actors.Deciding;

/// <summary>A decider as the store had it, which had followed the log up to <paramref name="Position"/>.</summary>
internal sealed record RestoredDecider(DeciderPlan Plan, Decider Decider, long Position, bool WasStored)
{
    public static RestoredDecider From(DeciderPlan plan, SavedState? saved)
    {
        try
        {
            return new RestoredDecider(plan, plan.Restore(saved), saved?.Position ?? 0, saved is not null);
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"The stored state of {plan.Key} cannot be read: {error.Message}", error);
        }
    }
}
