using Akka.Actor;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Homes;

namespace AmbientCare.Actors.Asking;

/// <summary>The way to a home, on whichever node it runs.</summary>
public interface IHomeLine
{
    /// <summary>As this node's file describes it.</summary>
    Home Home { get; }

    /// <exception cref="HomeAwayException">It is not running, or did not answer in time.</exception>
    Task<TAnswer> AskAsync<TAnswer>(Question<TAnswer> question, CancellationToken stop);
}

/// <summary>A home is starting, moving between nodes, or cannot use its store.</summary>
public sealed class HomeAwayException(string message) : Exception(message);

/// <summary>A line to a home's keeper, or to what forwards to it. <paramref name="address"/> puts a question in its envelope.</summary>
public sealed class KeeperLine(HostedHome hosted, IActorRef keeper, Func<Question, object>? address = null) : IHomeLine
{
    private static readonly TimeSpan Transit = TimeSpan.FromSeconds(1);

    public Home Home => hosted.Home;

    public async Task<TAnswer> AskAsync<TAnswer>(Question<TAnswer> question, CancellationToken stop)
    {
        try
        {
            var reply = await keeper.Ask<Reply>(address?.Invoke(question) ?? question, question.Patience + Transit, stop);
            return reply.Away is { } reason ? throw new HomeAwayException(reason) : (TAnswer)reply.Answer!;
        }
        catch (AskTimeoutException)
        {
            throw new HomeAwayException("The home did not answer. It may be starting, or moving to another node.");
        }
    }
}
