using AmbientCare.Care.Audit;

namespace AmbientCare.Actors.Asking;

/// <summary>Adds to the audit trail, and answers with how many entries were new once they are committed.</summary>
public sealed record RecordAudit(AuditBatch Batch) : Question<int>
{
    internal override async Task<int> AnswerAsync(RunningHome home, CancellationToken patience) =>
        (await home.HandAsync(AuditBatch.Taker, Batch).WaitAsync(patience)).Count;
}
