using System.Text.Json;
using System.Text.Json.Nodes;
using AmbientCare.Access.Accounts;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Storage;

namespace AmbientCare.Platform.Tests.Records;

/// <summary>
/// Each released format has a sample in <c>samples/format-N</c>, which every later version must open with nothing lost. Only the sample
/// of a format that has not been released may be made again.
/// </summary>
public sealed class StoredSampleTests : IDisposable
{
    private const string Update = "AMBIENTCARE_UPDATE_SAMPLE";
    private const string BackupName = "backup.jsonl.gz";

    private readonly ScratchFolder folder = new();

    static StoredSampleTests()
    {
        if (Environment.GetEnvironmentVariable(Update) != "1")
            return;
        var current = Sample.PathOf($"format-{StoreFormat.Current}");
        if (Directory.Exists(current))
            Directory.Delete(current, recursive: true);
        File.WriteAllBytes(Path.Combine(current, BackupName), Sample.MakeIn(current));
        foreach (var empty in new DirectoryInfo(current).GetFiles().Where(file => file.Length == 0))
            empty.Delete();
    }

    public static TheoryData<int> Formats => [.. Enumerable.Range(1, StoreFormat.Current)];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_files_of_each_format_open_whole_and_care_carries_on(int format)
    {
        foreach (var path in Directory.GetFiles(Sample.PathOf($"format-{format}")))
            File.Copy(path, folder.PathOf(Path.GetFileName(path)));

        AssertWholeAndResumes();
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void The_backup_of_each_format_restores_whole_and_care_carries_on(int format)
    {
        Sample.Restore(File.ReadAllBytes(Sample.PathOf($"format-{format}", BackupName)), new DataFolder(folder.Root));

        AssertWholeAndResumes();
    }

    /// <summary>The places where something that was stored is not in what was read. A later version may only add.</summary>
    private static IEnumerable<string> Lost(JsonNode? stored, JsonNode? read) => (stored, read) switch
    {
        (JsonObject fields, JsonObject now) => fields.SelectMany(field => Lost(field.Value, now[field.Key])),
        (JsonArray items, JsonArray now) when items.Count == now.Count => items.Zip(now, Lost).SelectMany(places => places),
        _ => JsonNode.DeepEquals(stored, read) ? [] : [stored?.GetPath() ?? "null"],
    };

    private void AssertWholeAndResumes()
    {
        using var location = new DataFolder(folder.Root);
        using var store = location.Open(Sample.HomeId);
        var stored = store.Load();
        var plans = HomeDeciders.Of(Sample.Home, store, stored).ToDictionary(plan => plan.Key);
        Assert.All(SavedState.Whole(stored.States).Values, state => Assert.Empty(
            Lost(JsonNode.Parse(state.Json), JsonNode.Parse(SavedState.Of(state.Key, 0, plans[state.Key].Restore(state).Snapshot).Json))));

        var log = store.ReadAll(new()).ToList();
        Assert.Equal(stored.Marks.Written, log.Count);
        Assert.All(log.Select(entry => entry.Event), happened =>
        {
            var data = happened.Data.Deserialize(EventCatalog.Kinds.Single(kind => kind.Type == happened.Type).Data, Wire.Options)!;
            Assert.Empty(Lost(JsonNode.Parse(happened.Data.GetRawText()), JsonNode.Parse(Wire.Encode(data))));
        });
        Assert.Equal(log.Count(entry => entry.Event.Resident == "ada"), store.ReadAll(new() { Resident = "ada" }).Count());
        Assert.NotEmpty(location.Accounts.Load().Notes);

        Sample.Play(ScenarioFile.Load(Sample.PathOf("resuming.yaml")), store);
    }
}
