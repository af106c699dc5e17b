using System.Collections.Immutable;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Audit;

internal sealed record AuditState(ImmutableList<string> RecentBatches, DateTimeOffset? LastNote);

/// <summary>Writes who saw and did what into the home's log, each entry once.</summary>
internal sealed class AuditTrail(Home home, AuditState? saved) : Decider<AuditState>(AuditBatch.Taker, saved ?? new([], null))
{
    private const string Rule = "access";
    private const int BatchesRemembered = 32;

    public override void Take(IHandover handover, Step step)
    {
        if (handover is not AuditBatch batch || State.RecentBatches.Contains(batch.Id))
            return;
        var notes = batch.Notes.Where(note => !(note.Time <= State.LastNote)).ToList();
        foreach (var entry in notes.Concat(batch.Entries))
            step.Emit(entry.Type, new About(entry.Resident ?? home.Id, entry.Resident), entry.Detail, entry.Time);
        if (batch.Entries.FirstOrDefault(entry => entry.ShutsOutEquipment) is { } refusal)
            TellStaff(refusal.Detail.Account, step);
        State = new([.. State.RecentBatches.Append(batch.Id).TakeLast(BatchesRemembered)], notes.LastOrDefault()?.Time ?? State.LastNote);
    }

    /// <summary>A button with an old key would otherwise fail in silence. It is one alert for the home, however many there are.</summary>
    private void TellStaff(string? account, Step step)
    {
        var message = $"The broker is refusing {account}, so what it sends is lost. An administrator should check its account.";
        var need = new AttentionNeeded(Priority.Technical, AlertCauses.EquipmentRefused, message, step.Events[^1].Id, Rule);
        step.Emit(EventTypes.AttentionNeeded, new About(home.Id), need);
    }
}
