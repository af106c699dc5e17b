using System.Text;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records.Exporting;
using AmbientCare.Storage;
using Firely.Fhir.Validation;
using Hl7.Fhir.Model;
using Hl7.Fhir.Serialization;
using Hl7.Fhir.Specification.Source;
using Hl7.Fhir.Specification.Terminology;
using Microsoft.VisualBasic.FileIO;

namespace AmbientCare.Platform.Tests.Records;

public sealed class ExportTests
{
    [Fact]
    public void The_CSV_has_each_value_once_and_nobody_elses_and_no_cell_that_a_spreadsheet_would_run()
    {
        var text = Export(CsvExport.Write);
        using var parser = new TextFieldParser(new StringReader(text)) { Delimiters = [","], TrimWhiteSpace = false };
        List<string[]> rows = [];
        while (parser.ReadFields() is { } row)
            rows.Add(row);

        Assert.All(rows, row => Assert.Equal(8, row.Length));
        Assert.DoesNotContain(rows.SelectMany(row => row), cell => cell.TrimStart() is ['=' or '+' or '-' or '@', ..]);
        Assert.Equal("'=HYPERLINK(\"x\"), Zoë", rows[1][2]);
        var byHand = Assert.Single(rows, row => row[3] == "systolic" && row[0] == "2026-03-02T14:02:00.000+00:00" && row[4] == "128");
        Assert.Equal(("mm[Hg]", "'+kim"), (byHand[5], byHand[6].Replace(" ", "")));
        Assert.Contains(rows, row => row is [_, _, _, "consciousness", "A", ..]);
        Assert.Contains(rows, row => row is [_, _, _, "medicine.given", _, _, "'@kim", _]);
        Assert.DoesNotContain(Sample.Leaver, text);
    }

    [Fact]
    public void Firelys_validator_accepts_the_FHIR_bundle_and_holds_each_vital_sign_to_its_profile()
    {
        var resolver = new CachedResolver(ZipSource.CreateValidationSource());
        var validator = new Validator(resolver, new LocalTerminologyService(resolver));
        var bundle = new FhirJsonDeserializer().Deserialize<Bundle>(Export(FhirExport.Write));
        var observations = bundle.Entry.Select(entry => entry.Resource).OfType<Observation>().ToList();

        var outcome = validator.Validate(bundle);
        Assert.True(outcome.Success, $"{outcome}");
        Assert.Equal(
            ["bodytemp", "bp", "heartrate", "oxygensat", "resprate"],
            observations.SelectMany(one => one.Meta?.Profile ?? []).Select(profile => profile!.Split('/')[^1]).Distinct().Order());
        Assert.Contains(observations, one => one.Component.Select(part => (part.Value as Quantity)?.Value).SequenceEqual([128, 77]));

        var pulse = observations.First(one => one.Code!.Text == "Heart rate");
        ((Quantity)pulse.Value!).Code = "Hz";
        Assert.False(validator.Validate(pulse).Success);
    }

    private static string Export(Action<Home, string, IEnumerable<LogEntry>, Stream> write)
    {
        using var folder = new ScratchFolder();
        Sample.Restore(Sample.Archive, new DataFolder(folder.Root));
        using var store = LiteDbStore.Open(folder.Root, Sample.HomeId);
        using var output = new MemoryStream();
        write(Sample.Home, "ada", store.ReadAll(new() { Resident = "ada" }), output);
        return Encoding.UTF8.GetString(output.ToArray()).TrimStart('\uFEFF');
    }
}
