using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records;
using AmbientCare.Contracts;
using AmbientCare.Storage;
using Xunit.Abstractions;

namespace AmbientCare.Platform.Tests.Records;

public sealed class RetentionTests : IDisposable
{
    private static readonly Home Home = HomeFile.Parse(
        """
        home: h
        rooms: [{ id: room }]
        residents: [{ id: ada, room: room }, { id: ben, room: room }]
        retention: { assessments: 7d, events: 20d, audit: 30d }
        """,
        "home.yaml");

    private readonly ScratchFolder folder = new();
    private readonly ITestOutputHelper output;
    private readonly LiteDbStore store;
    private Trimmer trimmer;
    private long written;

    public RetentionTests(ITestOutputHelper output)
    {
        (this.output, store) = (output, LiteDbStore.Open(folder.Root, "h"));
        trimmer = new Trimmer(store);
    }

    public void Dispose()
    {
        store.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Each_class_goes_after_its_own_period_and_a_wrong_clock_holds_nothing_up()
    {
        Log(day: 9999, EventTypes.ResidentCalled);
        Log(day: 0, EventTypes.StressAssessed, EventTypes.ResidentFell, "audit.seen");

        Assert.Equal(4, TrimOn(day: 6).Count);
        Assert.Equal([EventTypes.ResidentCalled, EventTypes.ResidentFell, "audit.seen"], TrimOn(day: 8));
        Assert.Equal([EventTypes.ResidentCalled, "audit.seen"], TrimOn(day: 21));
        Assert.Equal([EventTypes.ResidentCalled], TrimOn(day: 31));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 1)]
    public void What_is_not_yet_followed_and_published_stays_however_old(long followed, long published)
    {
        Log(day: 0, EventTypes.ResidentFell, EventTypes.ResidentCalled);
        store.Commit(new Batch([], [], new LogMarks(written, followed, published)));

        Assert.Equal([EventTypes.ResidentCalled], TrimOn(day: 100));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_still_stands_stays_until_it_goes_together_with_its_end(bool restarts)
    {
        Log(day: 0, EventTypes.StressHigh, EventTypes.StressEased, EventTypes.ResidentAway, EventTypes.ResidentAway);
        Assert.Equal([EventTypes.ResidentAway], TrimOn(day: 100));

        Log(day: 100, EventTypes.ResidentBack);
        trimmer = restarts ? new Trimmer(store) : trimmer;
        Assert.Equal([EventTypes.ResidentAway, EventTypes.ResidentBack], TrimOn(day: 101));
        Assert.Empty(TrimOn(day: 121));
    }

    [Fact]
    public void A_clock_that_jumps_years_ahead_costs_only_the_oldest_days()
    {
        for (var day = 0; day < 10; day++)
            Log(day, EventTypes.ResidentCalled, "audit.seen");
        trimmer = new Trimmer(store, entriesPerStep: 1) { MostDays = 3 };

        Assert.Equal(14, TrimOn(day: 9999).Count);
        Assert.True(trimmer.IsHeldBack);
    }

    [Fact]
    public void The_files_stay_level_over_90_days()
    {
        string[] daily =
            [.. Enumerable.Repeat(EventTypes.StressAssessed, 150), .. Enumerable.Repeat(EventTypes.ResidentCalled, 15), "audit.seen"];
        trimmer = new Trimmer(store, entriesPerStep: 200);
        var kilobytes = Enumerable.Range(1, 90).Select(day =>
        {
            Log(day, daily);
            while (trimmer.Step(Home, TimeOn(day)))
            {
            }

            store.Purge();
            return new DirectoryInfo(folder.Root).GetFiles().Sum(file => file.Length) / 1000;
        }).ToList();
        output.WriteLine($"kB on each tenth day: {string.Join(", ", kilobytes.Where((_, day) => day % 10 == 9))}");

        Assert.True(kilobytes[6] > 2 * kilobytes[0]);
        Assert.InRange(kilobytes[89], 0, kilobytes[34] * 1.05);
    }

    [Fact]
    public void Minutes_meant_as_months_are_a_mistake() =>
        Assert.Contains(
            "too short", Assert.Throws<InvalidDataException>(() => HomeFile.Parse("home: h\nretention: { events: 6m }", "h.yaml")).Message);

    private static DateTimeOffset TimeOn(int day) => Sample.End.AddDays(day);

    private void Log(int day, params string[] types)
    {
        var entries = types.Select(type => new LogEntry(++written, new Step("h", "d", TimeOn(day), written)
            .Emit(type, new About("ada", "ada"), new { Reason = new string('r', 200 + (int)(written * 7 % 300)) }))).ToList();
        store.Commit(new Batch(entries, [], new LogMarks(written, written, written)));
    }

    private List<string> TrimOn(int day)
    {
        while (trimmer.Step(Home, TimeOn(day)))
        {
        }

        return [.. store.Read(new()).Select(entry => entry.Event.Type)];
    }
}
