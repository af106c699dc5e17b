using System.CommandLine;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;
using AmbientCare.Contracts;

namespace AmbientCare.Cli.Accounts;

internal static class AccountCommand
{
    public static Command Create() => new("account", "Add, list, rotate and remove accounts. A running platform follows within a second.")
    {
        Add(), Give(), List(), Rotate(), Remove(), EquipmentCommands.Provision(), EquipmentCommands.Mosquitto(),
    };

    private static Command Add()
    {
        var (command, name, place) = Begin("add", "Add an account, and print its secret this once.");
        var (grant, secret) = (new GrantFlags(command), new SecretFlags(command));
        command.SetAction(parsed =>
        {
            var first = grant.Read(parsed);
            var (generated, hash) = secret.Read(parsed, first.Role.IsStaff());
            place.Amend(parsed, book => book.Add(new Account(parsed.GetValue(name)!, hash, [first], DateTimeOffset.UtcNow)));
            Show(generated);
        });
        return command;
    }

    private static Command Give()
    {
        var (command, name, place) = Begin("grant", "Give an account another role, or change what one covers.");
        var grant = new GrantFlags(command);
        command.SetAction(
            parsed => place.Amend(parsed, book => book.Give(parsed.GetValue(name)!, grant.Read(parsed), DateTimeOffset.UtcNow)));
        return command;
    }

    private static Command List()
    {
        var command = new Command("list", "List every account and its roles.");
        var place = new AccountPlace(command);
        command.SetAction(parsed =>
        {
            List<string[]> rows =
            [
                ["ACCOUNT", "SECRET", "HOME", "ROLE", "FOR"],
                .. from account in place.Load(parsed).Accounts.OrderBy(account => account.Name, StringComparer.OrdinalIgnoreCase)
                   from grant in account.Grants
                   let secret = account.Secret.Rounds > 0 ? "password" : "key"
                   let scope = string.Join(',', grant.For.Concat(grant.Events))
                   select new[] { account.Name, secret, grant.Home, Wire.NameOf(grant.Role), scope },
            ];
            var widths = Enumerable.Range(0, rows[0].Length - 1).Select(column => rows.Max(row => row[column].Length)).Append(0).ToList();
            foreach (var row in rows)
                Console.WriteLine(string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd());
        });
        return command;
    }

    private static Command Rotate()
    {
        var (command, name, place) = Begin("rotate", "Give an account a new secret, and end its connections and sessions.");
        var secret = new SecretFlags(command);
        command.SetAction(parsed =>
        {
            var account = place.Load(parsed).Get(parsed.GetValue(name)!);
            var (generated, hash) = secret.Read(parsed, isForPerson: account.Secret.Rounds > 0);
            place.Amend(parsed, book => book.Rotate(account.Name, hash, DateTimeOffset.UtcNow));
            Show(generated);
        });
        return command;
    }

    private static Command Remove()
    {
        var (command, name, place) = Begin("remove", "Remove an account, or only some of its roles.");
        // They are not --home and --role, whose environment variables would quietly leave the account in place.
        var home = new Option<string>("--only-home") { HelpName = "ID", Description = "Only its roles in this home." };
        var role = new Option<string>("--only-role") { HelpName = "ROLE", Description = "Only this role." };
        command.Options.Add(home);
        command.Options.Add(role);
        command.SetAction(parsed =>
        {
            var only = parsed.GetValue(role) is { } given ? GrantReader.ReadRole(given) : (Role?)null;
            place.Amend(parsed, book => book.Remove(parsed.GetValue(name)!, parsed.GetValue(home), only, DateTimeOffset.UtcNow));
        });
        return command;
    }

    private static (Command, Argument<string>, AccountPlace) Begin(string verb, string description)
    {
        var name = new Argument<string>("NAME") { Description = "What it signs in as." };
        var command = new Command(verb, description) { name };
        return (command, name, new AccountPlace(command));
    }

    private static void Show(string? generated)
    {
        if (generated is null)
            return;
        Console.Error.WriteLine("Its secret, which cannot be shown again:");
        Console.WriteLine(generated);
    }
}
