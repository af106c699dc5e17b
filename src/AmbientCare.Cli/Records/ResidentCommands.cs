using System.CommandLine;
using AmbientCare.Access.Accounts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records.Erasing;
using AmbientCare.Care.Records.Exporting;
using AmbientCare.Care.Yaml;
using AmbientCare.Mqtt;
using AmbientCare.Storage;
using AmbientCare.Storage.Offices;

namespace AmbientCare.Cli.Records;

/// <summary>The commands about one resident's records.</summary>
internal sealed class ResidentCommands
{
    private readonly Argument<string> homeFile = new("HOME.yaml") { Description = "The home's file." };
    private readonly Argument<string> resident = new("RESIDENT") { Description = "The resident's id." };
    private readonly Command command;
    private readonly RecordsFlags records;

    private ResidentCommands(string name, string description, params IEnumerable<Option> options)
    {
        command = new Command(name, description) { homeFile, resident };
        foreach (var option in options)
            command.Options.Add(option);
        records = new RecordsFlags(command);
    }

    public static Command CreateExport()
    {
        var format = new Option<string>("--format") { Description = "[default: fhir if --out ends in .json, and otherwise csv]" }
            .AcceptOnlyFromAmong("csv", "fhir");
        var file = new Option<string>("--out") { HelpName = "FILE", Description = "Where to write it. [default: standard output]" };
        var replace = new Option<bool>("--replace") { Description = "Overwrite the file if it is there." };
        var export =
            new ResidentCommands("export", "Write one resident's records as CSV, or as FHIR R4 observations.", format, file, replace);
        export.command.SetAction((parsed, stop) => Task.Run(() =>
        {
            var path = parsed.GetValue(file);
            var chosen = parsed.GetValue(format) ?? (path?.EndsWith(".json", StringComparison.OrdinalIgnoreCase) == true ? "fhir" : "csv");
            if (path is null)
            {
                // A pager may never read to the end, so the store is let go of before anything is written.
                using var whole = new MemoryStream();
                export.Export(parsed, chosen, whole, stop);
                using var standardOutput = Console.OpenStandardOutput();
                standardOutput.Write(whole.ToArray());
                return;
            }

            var count = NewFile.Write(path, parsed.GetValue(replace), output => export.Export(parsed, chosen, output, stop));
            Console.WriteLine($"Exported {count:N0} events to {path}.");
        }, stop));
        return export.command;
    }

    public static Command CreateErase()
    {
        var confirm = new Option<bool>("--confirm") { Description = "Go ahead. It cannot be undone." };
        var erase = new ResidentCommands("erase", "Remove all that is stored about a resident who has left the home file.", confirm);
        var broker = new BrokerFlag(erase.command, required: false);
        erase.command.SetAction(parsed => erase.Erase(parsed, parsed.GetValue(confirm), broker.Read(parsed)));
        return erase.command;
    }

    private static IRecordsOffice OfficeOf(Home home, StoreLocation location) => location.Homes().Contains(home.Id)
        ? location.OfficeOf(home.Id)
        : throw new InvalidDataException($"{location} holds no home '{home.Id}'. Give the --data or --store that 'run' is given.");

    private (Home Home, string Resident) Read(ParseResult parsed) => parsed.GetValue(resident)! is var id && Ids.IsValid(id)
        ? (HomeFile.Load(parsed.GetValue(homeFile)!), id)
        : throw new InvalidDataException(
            $"{Spelling.Quote(id)} cannot be a resident's id. Give the id from the home file, not their name.");

    private int Export(ParseResult parsed, string format, Stream output, CancellationToken stop)
    {
        var (home, id) = Read(parsed);
        using var location = records.Open(parsed);
        using var office = OfficeOf(home, location);
        var theirs = new LogQuery { Resident = id };
        if (home.FindResident(id) is null && office.Read(theirs with { Limit = 1 }) is [])
        {
            throw new InvalidDataException(
                $"{home.Id} holds nothing about a resident '{id}'. {Spelling.Suggest(id, home.Residents.Select(one => one.Id))}");
        }

        // Noted first, so that no record leaves without a trace.
        location.Accounts.Note(home.Id, $"exported a resident's records as {format.ToUpperInvariant()}", DateTimeOffset.UtcNow, id);
        var count = 0;
        var entries = office.ReadAll(theirs).Select(entry =>
        {
            stop.ThrowIfCancellationRequested();
            count++;
            return entry;
        });
        if (format == "fhir")
            FhirExport.Write(home, id, entries, output);
        else
            CsvExport.Write(home, id, entries, output);
        return count;
    }

    private void Erase(ParseResult parsed, bool confirmed, BrokerAddress? broker)
    {
        var (home, id) = Read(parsed);
        Erasure.RequireDeparted(home, id);
        if (!confirmed)
            throw new InvalidDataException($"This would erase all that {home.Id} holds about {id}, for good. Add --confirm to go ahead.");

        using var location = records.Open(parsed);
        ErasureReport report;
        using (var office = OfficeOf(home, location))
            report = office.Erase(home, id, broker is null ? null : new RemoteBroker(broker, TimeProvider.System), DateTimeOffset.UtcNow);
        Console.WriteLine($"Erased {id} from {home.Id}: {report.Entries:N0} events, and their part of {report.States:N0} states.");
        if (report.Entries == 0)
            Console.WriteLine($"No event was about {id}. Unless they were erased before, check the id; capitals count.");
        Console.WriteLine("Their data may remain in:");
        string[] retained = report.BrokerCleared ? [] : ["retained topics, unless the broker is embedded: run this again with --broker"];
        foreach (var place in retained.Concat(report.Remain).Append("earlier backups and exports, and whatever subscribers have kept"))
            Console.WriteLine($"- {place}");
    }
}
