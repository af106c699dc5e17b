using AmbientCare.Care.Audit;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Accounts;

public static class AccountStores
{
    public static AccountBook Load(this IAccountStore store) => AccountBook.Parse(store.Read(), store.Place);

    public static void Amend(this IAccountStore store, Func<AccountBook, AccountBook> amend) =>
        store.Change(json => Wire.Encode(amend(AccountBook.Parse(json, store.Place))));

    /// <summary>Leaves word for a home's audit trail of something done at the command line.</summary>
    public static void Note(this IAccountStore store, string home, string what, DateTimeOffset now, string? resident = null) =>
        store.Amend(book => book.Noting([home], AuditTypes.Done, what, now, resident));

    /// <summary>Notes that a resident was erased, but not who, and takes their id out of the earlier notes.</summary>
    public static void NoteErasure(this IAccountStore store, string home, string resident, DateTimeOffset now) => store.Amend(book =>
    {
        var notes = book.Notes.ConvertAll(note => note.Entry.Resident == resident && note.Homes.Contains(home)
            ? note with { Entry = note.Entry with { Resident = null } }
            : note);
        return (book with { Notes = notes }).Noting([home], AuditTypes.Done, "erased a resident", now);
    });
}
