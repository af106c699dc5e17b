using System.CommandLine;
using AmbientCare.Access.Accounts;
using AmbientCare.Storage;

namespace AmbientCare.Cli.Accounts;

/// <summary>The flags that say where the accounts are: the same as the platform's.</summary>
internal sealed class AccountPlace
{
    private readonly Option<string> data = new("--data")
    {
        HelpName = "DIR",
        Description = "The platform's data folder.",
        DefaultValueFactory = _ => "data",
    };

    private readonly StoreFlag store;

    public AccountPlace(Command command)
    {
        command.Options.Add(data);
        store = new StoreFlag(command);
    }

    public AccountBook Load(ParseResult parsed)
    {
        using var location = Open(parsed);
        return location.Accounts.Read() is null
            ? throw new InvalidDataException($"There are no accounts in {location}. Give the platform's --data or --store, or add one.")
            : location.Accounts.Load();
    }

    /// <summary>Says where, since a change to the wrong folder would otherwise look as if it had worked.</summary>
    public void Amend(ParseResult parsed, Func<AccountBook, AccountBook> amend)
    {
        using var location = Open(parsed);
        var told = "Nothing needed to change";
        location.Accounts.Amend(book =>
        {
            var next = amend(book);
            if (!ReferenceEquals(next, book) && next.Notes[^1].Entry.Detail.What is var what)
                told = char.ToUpperInvariant(what[0]) + what[1..];
            return next;
        });
        Console.Error.WriteLine($"{told}. The accounts are in {location}.");
    }

    private StoreLocation Open(ParseResult parsed) => StoreLocation.Of(parsed.GetValue(data)!, store.Read(parsed));
}
