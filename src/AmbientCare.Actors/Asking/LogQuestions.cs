using AmbientCare.Care.Log;
using AmbientCare.Care.Ward;

namespace AmbientCare.Actors.Asking;

/// <summary>One page of the log. With <paramref name="Wait"/>, it first waits a few seconds for anything past the query's start.</summary>
public sealed record ReadLog(LogQuery Query, bool Wait = false) : Question<LogPage>
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(3);

    internal override TimeSpan Patience => base.Patience + LongestWait;

    internal override async Task<LogPage> AnswerAsync(RunningHome home, CancellationToken patience)
    {
        if (Wait)
        {
            using var waiting = new CancellationTokenSource(LongestWait);
            await home.WrittenAfterAsync(Query.After).WaitAsync(waiting.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var end = home.Written;
        return new(Query.After >= end ? [] : home.Store.Read(Query with { Before = Math.Min(Query.Before ?? end + 1, end + 1) }), end);
    }
}

/// <summary>Entries of the log as it stood when it ended at sequence number <paramref name="End"/>.</summary>
public sealed record LogPage(IReadOnlyList<LogEntry> Entries, long End);

public sealed record DrawTrends(string Resident, TimeSpan Span) : Question<Trends>
{
    internal override TimeSpan Patience => TimeSpan.FromSeconds(20);

    internal override Task<Trends> AnswerAsync(RunningHome home, CancellationToken patience) =>
        Task.FromResult(Trends.Of(home.Store, Resident, home.Now, Span, patience));
}

public sealed record WriteHandover(TimeSpan Shift) : Question<Handover>
{
    internal override TimeSpan Patience => TimeSpan.FromSeconds(20);

    internal override Task<Handover> AnswerAsync(RunningHome home, CancellationToken patience) =>
        Task.FromResult(Handover.Of(home.Glance(), home.Store, Shift, patience));
}
