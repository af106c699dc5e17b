using AmbientCare.Care.Audit;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Actors.Asking;

/// <summary>A page of the audit trail, newest first. With an <paramref name="Account"/> it may be short, and still have a next.</summary>
public sealed record ReadAudit(long? Before, int Limit, string? Type, string? Resident, string? Account) : Question<AuditPage>
{
    private const int MostSearched = 20_000;

    internal override Task<AuditPage> AnswerAsync(RunningHome home, CancellationToken patience)
    {
        var types = AuditTypes.All.Where(type => Type is null || type == Type).ToList();
        var query = new LogQuery { Types = types, Resident = Resident, Before = Before, NewestFirst = true, Limit = Limit };
        var (items, searched) = (new List<CloudEvent>(), 0);
        foreach (var (sequence, happened) in home.Store.ReadAll(Account is null ? query : query with { Limit = 1000 }))
        {
            if (Account is null || Account.Equals(happened.DataAs<AuditDetail>().Account, StringComparison.OrdinalIgnoreCase))
                items.Add(happened);
            if (items.Count == Limit || ++searched == MostSearched)
                return Task.FromResult(new AuditPage(items, sequence));
        }

        return Task.FromResult(new AuditPage(items, null));
    }
}

public sealed record AuditPage(IReadOnlyList<CloudEvent> Items, long? Next);
