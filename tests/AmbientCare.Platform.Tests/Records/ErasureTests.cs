using System.Text;
using System.Text.RegularExpressions;
using AmbientCare.Access.Accounts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Care.Records.Erasing;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Storage;
using AmbientCare.Storage.Offices;
using AmbientCare.Storage.Postgres;

namespace AmbientCare.Platform.Tests.Records;

public sealed class ErasureTests(Postgres server) : IClassFixture<Postgres>, IDisposable
{
    private readonly ScratchFolder folder = new();

    private DataFolder Data => new(folder.Root);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Afterwards_no_byte_of_the_files_has_them_and_everyone_elses_care_carries_on()
    {
        Sample.MakeIn(folder.Root);
        Assert.Equal(2, Sample.FilesWith(Sample.Leaver, folder.Root).Count);
        Assert.Single(Sample.FilesWith("temperature 38.6", folder.Root));
        var others = EntriesOfAda(Data);

        Assert.Empty(Erase(Data).Remain);

        Assert.Empty(Sample.FilesWith(Sample.Leaver, folder.Root));
        Assert.Empty(Sample.FilesWith("temperature 38.6", folder.Root));
        Assert.Equal(others, EntriesOfAda(Data));
        Assert.Contains("erased a resident", Data.Accounts.Load().Notes.Select(note => note.Entry.Detail.What));
        using (var store = Data.Open(Sample.HomeId))
            Sample.Play(Afterwards(), store);
        Assert.Empty(Sample.FilesWith(Sample.Leaver, folder.Root));
    }

    [FactWith(Needs.Postgres)]
    public async Task In_PostgreSQL_the_running_holder_is_fenced_off_and_the_tables_files_no_longer_have_them()
    {
        using var database = PostgresDatabase.Connect(await server.CreateDatabaseAsync());
        Sample.Restore(Sample.Archive, database);
        var running = database.Open(Sample.HomeId);
        running.Load();
        List<string> FilesWithThem()
        {
            database.Use(new Sql("CHECKPOINT") { Seconds = 120 }.Run);
            var oid =
                database.Rows(new Sql("SELECT oid::text FROM pg_database WHERE datname = current_database()"), row => row.GetString(0));
            return Sample.FilesWith(Sample.Leaver, Path.Combine(server.DataFolder, "base", oid[0]));
        }

        Assert.NotEmpty(FilesWithThem());
        Assert.Contains("write-ahead log", Assert.Single(Erase(database).Remain));

        Assert.Empty(FilesWithThem());
        Assert.Throws<FencedException>(running.Verify);
        Sample.Play(Afterwards(), running);
    }

    [Theory]
    [InlineData("ada", "Take them and their sensors out")]
    [InlineData("Zebedee", "holds nothing about")]
    [InlineData("light-2", "but not a resident")]
    public void Someone_who_is_still_in_the_home_or_never_was_is_refused_with_nothing_changed(string resident, string reason)
    {
        Sample.Restore(Sample.Archive, Data);

        Assert.Contains(reason, Assert.Throws<InvalidDataException>(() => Erase(Data, resident)).Message);
        Assert.Equal(Sample.Archive, Sample.BackUp(Data));
    }

    [Fact]
    public void An_id_that_is_also_a_word_of_the_format_harms_nobody_else()
    {
        Sample.Restore(Sample.Archive, Data);
        using var store = Data.Open(Sample.HomeId);
        var stored = store.Peek();

        foreach (var id in new[] { "high", "open", "deliver", "14" })
            Assert.Empty(new Erasure(Sample.Home, id, store, stored, Sample.End).Finish(stored).Batch.States);
    }

    /// <summary>This is what notices a new place where some state or event keeps an id.</summary>
    [Theory]
    [InlineData("equipment/every-shape.yaml")]
    [InlineData("equipment/vda5050-delivery.yaml")]
    [InlineData("equipment/zigbee-button.yaml")]
    [InlineData("faults/bad-readings.yaml")]
    public void At_any_moment_of_a_scenario_nothing_would_be_left_and_every_state_would_still_be_read(string file)
    {
        var scenario = ScenarioFile.Load(Checkout.File("simulators", "scenarios", file));
        var store = new MemoryStore();
        ScenarioRun.Run(scenario, ports => ports with { Store = store }, new Rehearsal(scenario, store));
    }

    private static ErasureReport Erase(StoreLocation location, string resident = Sample.Leaver)
    {
        using var office = location.OfficeOf(Sample.HomeId);
        return office.Erase(HomeFile.Parse(Sample.FileAfterLeaving, "home.yaml"), resident, broker: null, Sample.End);
    }

    private static List<string> EntriesOfAda(StoreLocation location)
    {
        using var store = location.Open(Sample.HomeId);
        return [.. store.ReadAll(new() { Resident = "ada" }).Select(Sample.TextOf)];
    }

    private static Scenario Afterwards()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("home.yaml", Sample.FileAfterLeaving);
        return ScenarioFile.Parse(
            """
            home: home.yaml
            start: 2026-03-02T14:12:10Z
            duration: 3m
            expect:
              - { event: alert.escalated, subject: ada, data: { cause: resident.called } }
              - { command: set, device: light-2, args: { brightness: 80 } }
              - { never: platform.fault }
            """,
            scratch.PathOf("afterwards.yaml"));
    }

    /// <summary>Works out each resident's erasure as a run goes on, and checks what it would leave.</summary>
    private sealed class Rehearsal(Scenario scenario, MemoryStore store) : RunObserver
    {
        private const int Rehearsals = 25;

        private readonly Home emptied = HomeFile.Parse($"home: {scenario.Home.Id}", "home.yaml");
        private TimeSpan next;

        public override void Reached(TimeSpan at)
        {
            if (at < next)
                return;
            next = at + (scenario.Duration / Rehearsals);
            var stored = store.Load();
            foreach (var resident in scenario.Home.Residents)
                Check(resident.Id, stored);
        }

        private void Check(string resident, StoredHome stored)
        {
            var erasure = new Erasure(emptied, resident, store, stored, Sample.End);
            var (batch, forgotten) = erasure.Finish(stored);
            var left = stored.States.ExceptBy(batch.Removed, state => state.Key).ToDictionary();
            foreach (var state in batch.States)
                left[state.Key] = state;
            var entries = store.ReadAll(new()).Except(erasure.Settled().Concat(forgotten)).Select(Sample.TextOf);
            var states = left.Values.Select(state => $"{state.Key} {Encoding.UTF8.GetString(state.Json)}");

            Assert.DoesNotContain(entries.Concat(states), new Regex($"(?<![a-z]){resident}(?![a-z])").IsMatch);
            var whole = SavedState.Whole(left);
            foreach (var plan in HomeDeciders.Of(scenario.Home, store, stored))
                plan.Restore(whole.GetValueOrDefault(plan.Key));
        }
    }
}
