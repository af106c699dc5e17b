using System.CommandLine;
using AmbientCare.Access.Accounts;
using AmbientCare.Storage;
using AmbientCare.Storage.Backups;

namespace AmbientCare.Cli.Records;

internal static class BackupCommands
{
    public static Command CreateBackup()
    {
        var file = new Argument<string>("FILE") { Description = "The backup to write, such as monday.jsonl.gz." };
        var replace = new Option<bool>("--replace") { Description = "Overwrite the file if it is there." };
        var command = new Command("backup", "Copy every home's log and state, and the accounts, whether or not the platform is running.")
        {
            file, replace,
        };
        var records = new RecordsFlags(command);
        command.SetAction((parsed, stop) => Task.Run(() =>
        {
            using var location = records.Open(parsed);
            var path = parsed.GetValue(file)!;
            var summary =
                NewFile.Write(path, parsed.GetValue(replace), output => Backup.Write(location, output, DateTimeOffset.UtcNow, stop));
            Console.WriteLine($"Backed up {summary}, to {path}.");
            Note(location, summary, "made a backup");
        }, stop));
        return command;
    }

    public static Command CreateRestore()
    {
        var file = new Argument<string>("FILE") { Description = "A file that 'backup' wrote." };
        var replace = new Option<bool>("--replace") { Description = "Overwrite the same homes and accounts, if they are there." };
        var check = new Option<bool>("--check") { Description = "Only check that the backup is whole, and say what it holds." };
        var command =
            new Command("restore", "Put a backup into a data folder or a database. Stop the platform first.") { file, replace, check };
        var records = new RecordsFlags(command);
        command.SetAction((parsed, stop) => Task.Run(() =>
        {
            using var restore = new Restore(parsed.GetValue(file)!, stop);
            var held = $"{restore.Summary}, as of {restore.Summary.Made:u}";
            if (parsed.GetValue(check))
            {
                Console.WriteLine($"The backup is whole. It holds {held}.");
                return;
            }

            using var location = records.Open(parsed);
            restore.Into(location, parsed.GetValue(replace), stop);
            Console.WriteLine($"Restored {held}, into {location}.");
            Note(location, restore.Summary, $"restored the backup of {restore.Summary.Made:u}");
        }, stop));
        return command;
    }

    private static void Note(StoreLocation location, BackupSummary summary, string what)
    {
        foreach (var home in summary.Homes)
            location.Accounts.Note(home, what, DateTimeOffset.UtcNow);
    }
}
