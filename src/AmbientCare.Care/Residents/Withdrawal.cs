using AmbientCare.Care.Stress;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Residents;

/// <summary>What is forgotten of a resident once the home file says that they do not consent to a signal.</summary>
internal static class Withdrawal
{
    public static ResidentState Within(this ResidentState state, IReadOnlyList<Signal> noConsent)
    {
        if (noConsent.Count == 0)
            return state.StreamsForgotten is null ? state : state with { StreamsForgotten = null };
        var noPressure = noConsent.Contains(Signal.Rr) || noConsent.Contains(Signal.Systolic);
        state = state with
        {
            Condition = state.Condition?.Without(noConsent),
            Room = noConsent.Contains(Signal.Location) ? null : state.Room,
            Mobility = state.Mobility?.Without(noConsent),
            Baroreflex = noPressure ? null : state.Baroreflex,
            GettingUp = noPressure ? null : state.GettingUp,
            Qrst = noConsent.Contains(Signal.Ecg) ? null : state.Qrst,
        };
        // The stress baseline mixes every stream, so it is learnt afresh, once, from those that remain.
        Signal[] streams = [.. noConsent.Where(SignalKinds.IsStream)];
        var forgotten = state.StreamsForgotten ?? [];
        state = streams.SequenceEqual(forgotten) ? state : state with { StreamsForgotten = streams };
        return !streams.Except(forgotten).Any() ? state : state with
        {
            Stress = null,
            Comfort = null,
            LatestStress = null,
            LatestStressAt = null,
            Stressed = false,
            StressedOnlyInHistory = false,
        };
    }

    /// <summary>An episode that is forgotten must still end, or the room would stay dimmed.</summary>
    public static IEnumerable<Notice> EndedIn(this ResidentState before, ResidentState after, DateTimeOffset now) =>
        before.Stressed && !after.Stressed
            ? [new(EventTypes.StressEased, now, new StressAssessment { Reason = "Consent has changed, so stress is learnt afresh." })]
            : [];
}
