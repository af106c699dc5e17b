using System.CommandLine;
using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Mqtt;
using AmbientCare.Care.Homes;
using AmbientCare.Mqtt;
using AmbientCare.Storage;

namespace AmbientCare.Cli.Accounts;

/// <summary>The <c>account</c> commands that work from home files.</summary>
internal static class EquipmentCommands
{
    public static Command Provision()
    {
        var file = new Argument<string>("HOME.yaml");
        var command =
            new Command("provision", "Add an account for each sensor and device that has none, and print their keys as CSV.") { file };
        var place = new AccountPlace(command);
        command.SetAction(parsed =>
        {
            var home = HomeFile.Load(parsed.GetValue(file)!);
            IReadOnlyList<(string Account, string Key)> made = [];
            place.Amend(parsed, book =>
            {
                (book, made) = book.Provision(home, DateTimeOffset.UtcNow);
                return book;
            });
            Console.WriteLine(string.Join('\n', made.Select(one => $"{one.Account},{one.Key}").Prepend("account,secret")));
        });
        return command;
    }

    public static Command Mosquitto()
    {
        var files = new Argument<string[]>("HOME.yaml") { Arity = ArgumentArity.OneOrMore, Description = "Every home on that broker." };
        var folder =
            new Option<string>("--out") { Required = true, HelpName = "DIR", Description = "Where to write 'acl' and 'passwords'." };
        var broker = new Option<string>("--broker")
        {
            Required = true,
            HelpName = "URL",
            Description = "The URL that the platform runs with. Its USER:PASSWORD become the platform's own at the broker.",
        };
        var command = new Command("mosquitto", "Write Mosquitto's access rules and passwords from the accounts.") { files, folder, broker };
        var place = new AccountPlace(command);
        command.SetAction(parsed =>
        {
            if (BrokerAddress.Parse(parsed.GetValue(broker)!) is not { User: { } user, Password: { Length: > 0 } password })
                throw new InvalidDataException("--broker needs the platform's user and password, as in mqtt://USER:PASSWORD@HOST:PORT.");
            var made = MosquittoFiles.Of(place.Load(parsed), [.. parsed.GetValue(files)!.Select(HomeFile.Load)], user, password);
            var target = Directory.CreateDirectory(parsed.GetValue(folder)!).FullName;
            foreach (var (name, text) in new[] { ("acl", made.Acl), ("passwords", made.Passwords) })
                PrivateFiles.Write(Path.Combine(target, name), overwrite: true, file => file.Write(Encoding.UTF8.GetBytes(text)));
            Console.Error.WriteLine($"Wrote acl and passwords in {target}. Let Mosquitto's user read them, and send it SIGHUP.");
            if (made.LeftOut.Count > 0)
                Console.Error.WriteLine($"Left out, since they have passwords rather than keys: {string.Join(", ", made.LeftOut)}.");
        });
        return command;
    }
}
