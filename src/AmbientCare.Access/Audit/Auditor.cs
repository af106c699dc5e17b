using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;
using AmbientCare.Care.Audit;

namespace AmbientCare.Access.Audit;

/// <summary>What someone saw, did or tried, and the home and the resident that it names, which need not exist.</summary>
public sealed record Deed(string What, IPAddress? From, string? Home = null, string? Resident = null)
{
    /// <summary>It was refused, and if it came from equipment a call may be lost with it.</summary>
    public bool MayBeACall { get; init; }
}

/// <summary>Takes down who saw and did what without waiting for anything, and hands it to each home in the background.</summary>
public sealed class Auditor(Func<Roster> roster, TimeProvider clock)
{
    private const int MostInABatch = 200;
    private const int LongestWhat = 200;
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly ConcurrentDictionary<string, AuditBacklog> backlogs = [];

    /// <summary>It goes to the deed's home if that is here, or else to each of the member's. A stranger's goes to all.</summary>
    public void Record(string type, Member? member, Deed deed)
    {
        var homes = roster().Homes;
        var named = homes.Where(home => home.Id == deed.Home).ToList();
        var what = string.Concat(deed.What.Take(LongestWhat).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c));
        var from = deed.From is { IsIPv4MappedToIPv6: true } mapped ? mapped.MapToIPv4() : deed.From;
        var entry = new AuditEntry(type, clock.GetUtcNow(), new AuditDetail(member?.Name, what, from?.ToString()));
        foreach (var home in named.Count > 0 ? named : homes.Where(home => member?.Caller.RolesIn(home.Id).Any() != false))
        {
            var shutsOut = deed.MayBeACall && member is { IsEquipment: true } && member.Caller.RolesIn(home.Id).Any();
            BacklogOf(home.Id).Add(entry with { Resident = home.FindResident(deed.Resident)?.Id, ShutsOutEquipment = shutsOut });
        }
    }

    /// <summary>
    /// Hands over batches until it is stopped, and then all that is left. <paramref name="store"/> says whether it could.
    /// </summary>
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
