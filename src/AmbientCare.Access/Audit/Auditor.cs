using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;
using AmbientCare.Care.Audit;

namespace AmbientCare.Access.Audit;

/// <summary>Takes down who saw and did what without waiting for anything, and hands it to each home in the background.</summary>
public sealed class Auditor(Func<Roster> roster, TimeProvider clock)
{
    private const int MostInABatch = 200;
    private const int LongestWhat = 200;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly ConcurrentDictionary<string, AuditBacklog> backlogs = [];

    /// <summary>It goes to <paramref name="home"/> if that is one of these, or else to each of the member's; a stranger's goes to all.</summary>
    public void Record(string type, Member? member, string what, IPAddress? from, string? home = null, string? resident = null)
    {
        var homes = roster().Homes;
        var named = homes.Where(one => one.Id == home).ToList();
        var printable = string.Concat(what.Take(LongestWhat).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c));
        var detail = new AuditDetail(member?.Name, printable, (from is { IsIPv4MappedToIPv6: true } ? from.MapToIPv4() : from)?.ToString());
        foreach (var one in named.Count > 0 ? named : homes.Where(one => member?.Caller.RolesIn(one.Id).Any() != false))
            BacklogOf(one.Id).Add(new AuditEntry(type, clock.GetUtcNow(), detail, one.FindResident(resident)?.Id));
    }

    /// <summary>Hands over batches until it is stopped, and then all that is left. <paramref name="store"/> says whether it could.</summary>
    public async Task DeliverAsync(string home, Func<AuditBatch, Task<bool>> store, CancellationToken stop)
    {
        var (lastNote, unsent) = (DateTimeOffset.MinValue, default(AuditBatch));
        while (true)
        {
            var closing = stop.IsCancellationRequested;
            unsent ??= NextBatch(home, lastNote, closing);
            if (unsent is not null && await store(unsent))
                (lastNote, unsent) = (unsent.Notes is [.., var last] ? last.Time : lastNote, null);
            else if (closing)
                return;
            else
                await Task.Delay(Pause, clock, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private AuditBatch? NextBatch(string home, DateTimeOffset lastNote, bool closing)
    {
        List<AuditEntry> notes =
        [
            .. roster().Book.Notes.Where(note => note.Entry.Time > lastNote && note.Homes.Any(one => one == home || one == Grant.Every))
                .Select(note => note.Entry).Take(MostInABatch),
        ];
        var entries = BacklogOf(home).Take(MostInABatch, clock.GetUtcNow(), closing);
        return notes.Count + entries.Count == 0 ? null : new AuditBatch(RandomNumberGenerator.GetHexString(16), entries, notes);
    }

    private AuditBacklog BacklogOf(string home) => backlogs.GetOrAdd(home, _ => new AuditBacklog());
}
