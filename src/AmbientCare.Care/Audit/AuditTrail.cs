using System.Collections.Immutable;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;

namespace AmbientCare.Care.Audit;

internal sealed record AuditState(ImmutableList<string> RecentBatches, DateTimeOffset? LastNote);

/// <summary>Writes who saw and did what into the home's log, each entry once.</summary>
internal sealed class AuditTrail(Home home, AuditState? saved) : Decider<AuditState>(AuditBatch.Taker, saved ?? new([], null))
{
    private const int BatchesRemembered = 32;

    public override void Take(IHandover handover, Step step)
    {
        if (handover is not AuditBatch batch || State.RecentBatches.Contains(batch.Id))
            return;
        var notes = batch.Notes.Where(note => !(note.Time <= State.LastNote)).ToList();
        foreach (var entry in notes.Concat(batch.Entries))
            step.Emit(entry.Type, new About(entry.Resident ?? home.Id, entry.Resident), entry.Detail, entry.Time);
        State = new([.. State.RecentBatches.Append(batch.Id).TakeLast(BatchesRemembered)], notes.LastOrDefault()?.Time ?? State.LastNote);
    }
}
