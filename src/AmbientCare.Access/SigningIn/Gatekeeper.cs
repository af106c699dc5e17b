using AmbientCare.Access.Accounts;
using AmbientCare.Access.Audit;
using AmbientCare.Care.Audit;
using AmbientCare.Care.Homes;

namespace AmbientCare.Access.SigningIn;

/// <summary>
/// Knows who belongs, for the broker and the web server alike, and follows the accounts and the home files as they change.
/// </summary>
public sealed class Gatekeeper
{
    private static readonly TimeSpan LookEvery = TimeSpan.FromMilliseconds(500);

    private readonly IAccountStore store;
    private readonly Func<IReadOnlyList<Home>> homes;
    private readonly TimeProvider clock;
    private readonly Action<string> warn;
    private readonly PasswordCheck passwords;
    private readonly Lock refreshing = new();
    private volatile Roster roster;
    private string stamp;
    private bool storeIsFailing;

    /// <exception cref="InvalidDataException">The accounts are damaged.</exception>
    public Gatekeeper(IAccountStore store, Func<IReadOnlyList<Home>> homes, TimeProvider clock, Action<string> warn)
    {
        (this.store, this.homes, this.clock, this.warn) = (store, homes, clock, warn);
        (stamp, roster, passwords) = (store.Stamp(), new Roster(store.Load(), homes()), new PasswordCheck(clock));
        (Audit, FirstStart) = (new Auditor(() => roster, clock), new FirstStart(this));
    }

    /// <summary>There is a new <see cref="Roster"/>, and whoever is connected should be held against it.</summary>
    public event Action? Changed;

    public Roster Roster => roster;

    public Auditor Audit { get; }

    public FirstStart FirstStart { get; }

    public DateTimeOffset Now => clock.GetUtcNow();

    public async Task WatchAsync(CancellationToken stop)
    {
        using var timer = new PeriodicTimer(LookEvery, clock);
        while (await timer.WaitForNextTickAsync(stop))
            Refresh();
    }

    /// <summary>A refusal goes in the audit trail, but never a name that is no account's: it may be a password in the wrong box.</summary>
    public async Task<Verdict> SignInAsync(Attempt attempt)
    {
        var member = attempt.Name is { } name ? roster.Find(name) : roster.FindByKey(attempt.Secret);
        var verdict =
            SecretHash.IsKey(attempt.Secret) ? CheckKey(attempt.Secret, member)
            : attempt is { Name: { } given, Secret.Length: > 0 and <= SecretHash.LongestPassword } && Account.IsName(given)
                ? await passwords.CheckAsync(attempt, given, member)
            : default;
        if (verdict.Admission is null)
        {
            var what =
                $"sign in over {attempt.Over.ToString().ToUpperInvariant()}{(verdict.RetryAfter is null ? "" : ", after too many tries")}";
            Audit.Record(AuditTypes.Refused, member, new Deed(what, attempt.From) { MayBeACall = attempt.Over == Transport.Mqtt });
        }

        return verdict;
    }

    /// <summary>Ends a session on every node, for any copy of its cookie too.</summary>
    /// <exception cref="IOException">The store cannot be told.</exception>
    public void SignOut(Admission admission, string session) => Amend(book => book.Find(admission.Member.Name) is null
        ? throw new IOException($"{store.Place} has lost this account.")
        : book with
        {
            SignedOut = book.SignedOut.RemoveRange(book.SignedOut.Where(ended => ended.Value < Now).Select(ended => ended.Key))
                .SetItem(session, Now + Cookies.LongestIdle + LookEvery),
        });

    /// <summary>Takes up any change now. While the store fails, the last accounts stand.</summary>
    public void Refresh()
    {
        lock (refreshing)
        {
            var (book, current) = (ChangedBook() ?? roster.Book, homes());
            if (ReferenceEquals(book, roster.Book) && current.SequenceEqual(roster.Homes))
                return;
            roster = new Roster(book, current);
        }

        Changed?.Invoke();
    }

    internal void Amend(Func<AccountBook, AccountBook> amend)
    {
        store.Amend(amend);
        Refresh();
    }

    private static Verdict CheckKey(string key, Member? member) =>
        member?.Account.Secret is { Rounds: 0 } hash && hash.ProofOf(key) is var proof && hash.Accepts(proof)
            ? new Verdict(new Admission(member, proof))
            : default;

    private AccountBook? ChangedBook()
    {
        try
        {
            var latest = store.Stamp();
            // A disk that is no longer mounted looks just like a store with no accounts.
            var book = latest == stamp
                ? null
                : AccountBook.Parse(store.Read() ?? throw new IOException($"{store.Place} has gone."), store.Place);
            (stamp, storeIsFailing) = (latest, false);
            return book;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            if (!storeIsFailing)
                warn($"The accounts cannot be read, so the last ones stand: {error.Message}");
            storeIsFailing = true;
            return null;
        }
    }
}
