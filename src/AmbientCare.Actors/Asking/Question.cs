using AmbientCare.Actors.Homes;

namespace AmbientCare.Actors.Asking;

/// <summary>
/// Something asked of a running home. It and its answer may cross between nodes, so both are records that JSON round-trips.
/// </summary>
public abstract record Question
{
    /// <summary>How long the home has to answer.</summary>
    internal virtual TimeSpan Patience => TimeSpan.FromSeconds(4);

    /// <summary>Answers on the thread pool, so that a long read holds up no actor.</summary>
    internal async Task<Reply> PutToAsync(HomeStatus? run)
    {
        if (run?.Running is not { } home)
            return new Reply(null, "The home is starting.");
        try
        {
            using var patience = new CancellationTokenSource(Patience);
            return new Reply(await Task.Run(() => AnswerUntypedAsync(home, patience.Token)).ConfigureAwait(false), null);
        }
        catch (OperationCanceledException)
        {
            return new Reply(null, "The home could not save or read this in time. Look again before you repeat it.");
        }
        catch (IOException)
        {
            return new Reply(null, "The home's store cannot be read.");
        }
    }

    private protected abstract Task<object?> AnswerUntypedAsync(RunningHome home, CancellationToken patience);
}

public abstract record Question<TAnswer> : Question
{
    internal abstract Task<TAnswer> AnswerAsync(RunningHome home, CancellationToken patience);

    private protected sealed override async Task<object?> AnswerUntypedAsync(RunningHome home, CancellationToken patience) =>
        await AnswerAsync(home, patience);
}

/// <summary>A question's answer, or why the home is <paramref name="Away"/> and cannot give one.</summary>
internal sealed record Reply(object? Answer, string? Away);
