using AmbientCare.Actors.Homes;
using AmbientCare.Care.Records;
using AmbientCare.Storage;
using AmbientCare.Storage.Offices;

namespace AmbientCare.Cli.Records;

/// <summary>
/// Looks after the records of the homes that run in this process: trims their logs, and lets the command line reach their files.
/// </summary>
internal sealed class Archivist : IDisposable
{
    private static readonly TimeSpan BetweenSteps = TimeSpan.FromMilliseconds(15);
    private static readonly TimeSpan BetweenRounds = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource closing = new();
    private readonly List<OfficeHatch> hatches = [];
    private readonly Thread trimming;

    public Archivist(StoreLocation location, IReadOnlyList<HostedHome> homes, IHomeHost host)
    {
        // The command line goes straight to a database.
        if (location is DataFolder folder && host is LoneHost alone)
            hatches.AddRange(homes.Select(home => OpenHatch(folder, home, alone)).OfType<OfficeHatch>());
        trimming = new Thread(() => Trim([.. homes.Select(home => new Round(home))])) { IsBackground = true, Name = "retention" };
        trimming.Start();
    }

    public void Dispose()
    {
        hatches.ForEach(hatch => hatch.Dispose());
        closing.Cancel();
        if (trimming.Join(TimeSpan.FromSeconds(1)))
            closing.Dispose();
    }

    private static OfficeHatch? OpenHatch(DataFolder folder, HostedHome hosted, LoneHost host)
    {
        var office = new DirectOffice((IHomeRecords)hosted.Ports.Store, folder.Accounts)
        {
            WhileStopped = work => host.WhileStoppedAsync(hosted, work).GetAwaiter().GetResult(),
        };
        try
        {
            return new OfficeHatch(folder, office, () => hosted.Home, hosted.Ports.Bus, hosted.Ports.Clock);
        }
        catch (IOException error)
        {
            Console.Error.WriteLine($"backup, export and erase will work only while the platform is stopped: {error.Message}");
            return null;
        }
    }

    private void Trim(List<Round> rounds)
    {
        var pause = BetweenRounds;
        while (!closing.Token.WaitHandle.WaitOne(pause))
            pause = rounds.ConvertAll(round => round.Step()).Contains(true) ? BetweenSteps : BetweenRounds;
    }

    private sealed class Round(HostedHome hosted)
    {
        private const int MostDaysPerDay = 7;

        private (HomeStatus Run, Trimmer Trimmer)? current;
        private long began;
        private string? lastFailure;

        public bool Step()
        {
            if (hosted.Run is not { IsReady: true } run)
                return false;
            // Between two runs, an erasure, a restore or another node may have changed the log.
            // Its day is timed by the stopwatch, which setting the clock does not move.
            if (current is null || current.Value.Run != run || hosted.Ports.Clock.GetElapsedTime(began) > TimeSpan.FromDays(1))
            {
                current = (run, new Trimmer((IHomeRecords)hosted.Ports.Store) { MostDays = MostDaysPerDay });
                began = hosted.Ports.Clock.GetTimestamp();
            }

            var trimmer = current.Value.Trimmer;
            try
            {
                var wasHeldBack = trimmer.IsHeldBack;
                var hasMore = trimmer.Step(hosted.Home, hosted.Ports.Clock.GetUtcNow());
                if (trimmer.IsHeldBack && !wasHeldBack)
                    Console.Error.WriteLine($"{hosted.Home.Id}: a week of events expired at once. Check the clock; any more wait a day.");
                return hasMore;
            }
            catch (Exception error)
            {
                if (error.Message != lastFailure && error is not ObjectDisposedException)
                    Console.Error.WriteLine($"{hosted.Home.Id}: old events cannot be trimmed for now: {lastFailure = error.Message}");
                current = null;
                return false;
            }
        }
    }
}
