using AmbientCare.Access.Accounts;
using AmbientCare.Access.SigningIn;
using AmbientCare.Actors.Asking;
using AmbientCare.Care.Audit;

namespace AmbientCare.Web.Access;

/// <summary>
/// A gatekeeper at work: it follows the accounts, and carries its audit entries to each home, the last as it is disposed.
/// </summary>
public sealed class RunningGate : IAsyncDisposable
{
    private readonly CancellationTokenSource stopping = new();
    private readonly Task work;

    /// <exception cref="InvalidDataException">The accounts are damaged.</exception>
    public RunningGate(IAccountStore accounts, IReadOnlyList<IHomeLine> homes, TimeProvider clock, Action<string> warn)
    {
        Gate = new Gatekeeper(accounts, () => [.. homes.Select(line => line.Home)], clock, warn);
        work = Task.WhenAll(homes.Select(line => Gate.Audit.DeliverAsync(line.Home.Id, batch => StoreAsync(line, batch), stopping.Token))
            .Append(Gate.WatchAsync(stopping.Token)));
    }

    public Gatekeeper Gate { get; }

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await work.WaitAsync(TimeSpan.FromSeconds(2)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stopping.Dispose();
    }

    private static async Task<bool> StoreAsync(IHomeLine line, AuditBatch batch)
    {
        try
        {
            await line.AskAsync(new RecordAudit(batch), CancellationToken.None);
            return true;
        }
        catch (HomeAwayException)
        {
            return false;
        }
    }
}
