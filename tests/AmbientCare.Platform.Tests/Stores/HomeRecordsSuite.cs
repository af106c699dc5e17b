using AmbientCare.Care.Log;
using AmbientCare.Care.Records;

namespace AmbientCare.Platform.Tests.Stores;

/// <summary>What every lasting store must do besides.</summary>
public abstract class HomeRecordsSuite : HomeStoreSuite
{
    protected abstract IHomeRecords Records { get; }

    protected sealed override IHomeStore Store => Records;

    [StoreFact]
    public async Task A_peek_beside_the_writer_sees_the_states_of_one_moment()
    {
        const int Rows = 200;
        // Each commit moves the oldest state to a key at the other end.
        static SavedState StateOf(long number) => new($"{(number % 2 == 0 ? 'a' : 'z')}{number}", number, [1]);
        Store.Commit(new Batch([], [.. Enumerable.Range(1, Rows).Select(number => StateOf(number))], new LogMarks(Rows, 0, 0)));
        var peeking = Task.Factory.StartNew(
            () => Enumerable.Range(0, 10).Select(_ => Records.Peek()).ToList(), TaskCreationOptions.LongRunning);
        for (var next = Rows + 1; !peeking.IsCompleted; next++)
            Store.Commit(new Batch([], [StateOf(next)], new LogMarks(next, 0, 0)) { Removed = [StateOf(next - Rows).Key] });

        Assert.All(await peeking, seen => Assert.Equal(
            Enumerable.Range((int)seen.Marks.Written - Rows + 1, Rows), seen.States.Values.Select(state => (int)state.Position).Order()));
    }

    [StoreFact]
    public void Forgotten_entries_leave_gaps_and_disturb_nothing_else()
    {
        var entries = MadeUpLog.Entries(new Random(3), 100);
        Store.Commit(new Batch(entries, [], new LogMarks(100, 90, 80)));
        Records.Forget([.. entries.Where(entry => entry.Event.Resident == "ada")]);

        Store.Verify();
        Assert.Equal(new LogMarks(100, 90, 80), Records.ReadMarks());
        Assert.Equal(entries.Where(entry => entry.Event.Resident != "ada").Select(IdOf), Store.Read(new()).Select(IdOf));
    }

    [StoreFact]
    public void A_replacement_is_whole_or_changes_nothing()
    {
        static IEnumerable<LogEntry> Breaking()
        {
            yield return Entry(7);
            throw new InvalidDataException("cut short");
        }

        var replacement = new StoredHome(new Dictionary<string, SavedState> { ["new"] = new("new", 0, [2]) }, new LogMarks(9, 8, 7));
        Store.Commit(new Batch([Entry(1)], [new("old", 0, [1])], new LogMarks(1, 0, 0)));
        Assert.Throws<InvalidDataException>(() => Records.Replace(replacement, Breaking()));
        Assert.Equal(["old"], Records.Peek().States.Keys);
        Assert.Equal(1, Assert.Single(Store.Read(new())).Sequence);

        Records.Replace(replacement, [Entry(7)]);
        Restart();
        Assert.Equal(["new"], Records.Peek().States.Keys);
        Assert.Equal((7, replacement.Marks), (Assert.Single(Store.Read(new())).Sequence, Records.ReadMarks()));
    }

    private static (long, string) IdOf(LogEntry entry) => (entry.Sequence, entry.Event.Id);
}
