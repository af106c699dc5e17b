using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Storage;
using AmbientCare.Storage.Backups;

namespace AmbientCare.Platform.Tests.Records;

/// <summary>A small home in the middle of a busy quarter of an hour, as this version stores it.</summary>
internal static class Sample
{
    public const string HomeId = "sample";
    public const string Leaver = "zebedee";

    private static readonly Lazy<byte[]> Made = new(() =>
    {
        using var folder = new ScratchFolder();
        return MakeIn(folder.Root);
    });

    public static DateTimeOffset End { get; } = new(2026, 3, 2, 14, 12, 0, TimeSpan.Zero);

    public static Home Home { get; } = HomeFile.Load(PathOf("home.yaml"));

    public static string FileAfterLeaving => string.Join('\n', File.ReadLines(PathOf("home.yaml")).Where(line => !line.Contains(Leaver)));

    public static byte[] Archive => Made.Value;

    public static string PathOf(params string[] parts) =>
        Checkout.File(["tests", "AmbientCare.Platform.Tests", "Records", "samples", .. parts]);

    /// <summary>Leaves a data folder, and gives its backup.</summary>
    public static byte[] MakeIn(string folder)
    {
        using var location = new DataFolder(folder);
        using (var store = location.Open(HomeId))
            Play(ScenarioFile.Load(PathOf("making.yaml")), store);
        location.Accounts.Note(HomeId, "exported a resident's records as CSV", End, Leaver);
        return BackUp(location);
    }

    public static void Play(Scenario scenario, IHomeStore store, params RunObserver[] observers)
    {
        var result = ScenarioRun.Run(scenario, ports => ports with { Store = store }, observers);
        Assert.True(result.Passed, result.Failures);
    }

    public static byte[] BackUp(StoreLocation location)
    {
        using var archive = new MemoryStream();
        Backup.Write(location, archive, End, default);
        return archive.ToArray();
    }

    public static void Restore(byte[] archive, StoreLocation location, bool replace = false)
    {
        using var folder = new ScratchFolder();
        using var restore = new Restore(folder.Write("backup.gz", archive), default);
        restore.Into(location, replace, default);
    }

    public static string TextOf(LogEntry entry) => Encoding.UTF8.GetString(Wire.Encode(entry));

    /// <summary>The files under a folder that have this word anywhere in their bytes.</summary>
    public static List<string> FilesWith(string word, string folder) =>
    [
        .. Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Where(path => File.ReadAllBytes(path).AsSpan().IndexOf(Encoding.UTF8.GetBytes(word)) >= 0),
    ];
}
