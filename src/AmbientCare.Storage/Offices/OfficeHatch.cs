using System.Net.Sockets;
using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;

namespace AmbientCare.Storage.Offices;

/// <summary>
/// Serves a running home's office on <c>{home}.sock</c> in its data folder, to the folder's owner alone. It takes one call at a time on
/// a thread of its own, so it holds up no actor.
/// </summary>
public sealed class OfficeHatch : IDisposable
{
    private const int CallerPatienceMilliseconds = 30_000;
    private static readonly TimeSpan LongestReload = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(100);

    private readonly CancellationTokenSource closing = new();
    private readonly string path;
    private readonly IRecordsOffice office;
    private readonly Func<Home> home;
    private readonly IBus broker;
    private readonly TimeProvider clock;
    private readonly Socket listener;

    /// <param name="home">The home as it is now.</param>
    /// <exception cref="IOException">The folder cannot hold a socket.</exception>
    public OfficeHatch(DataFolder folder, IRecordsOffice office, Func<Home> home, IBus broker, TimeProvider clock)
    {
        (path, this.office, this.home, this.broker, this.clock) = (SocketPath.Of(folder.Root, home().Id), office, home, broker, clock);
        // This process has the home's lock, so any socket that is there was left by a crash.
        File.Delete(path);
        listener = SocketPath.Open(path, (socket, endPoint) => socket.Bind(endPoint));
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserWrite);
        listener.Listen();
        new Thread(Serve) { IsBackground = true, Name = "records office" }.Start();
    }

    public void Dispose()
    {
        closing.Cancel();
        listener.Dispose();
        File.Delete(path);
    }

    private void Serve()
    {
        using var ending = closing;
        while (!closing.IsCancellationRequested)
        {
            try
            {
                using var stream = new NetworkStream(listener.Accept(), ownsSocket: true);
                stream.ReadTimeout = stream.WriteTimeout = CallerPatienceMilliseconds;
                var call = JsonSerializer.Deserialize<OfficeCall>(stream, Wire.Options);
                JsonSerializer.Serialize(stream, AnswerOrRefusal(call), Wire.Options);
            }
            catch (Exception error) when (error is SocketException or IOException or JsonException or ObjectDisposedException)
            {
                // The caller has gone, or the listener is closing.
                closing.Token.WaitHandle.WaitOne(BetweenLooks);
            }
        }
    }

    /// <summary>Nothing that goes wrong with a call may end the process, which is watching over people.</summary>
    private OfficeAnswer AnswerOrRefusal(OfficeCall? call)
    {
        try
        {
            return Answer(call);
        }
        catch (Exception error)
        {
            return new OfficeAnswer { Refusal = error.Message };
        }
    }

    private OfficeAnswer Answer(OfficeCall? call)
    {
        switch (call)
        {
            case null or { Format: not StoreFormat.Current }:
                return new OfficeAnswer { Refusal = "Another version of AmbientCare is running this home. Use that version's command." };
            case { Read: { } query }:
                return new OfficeAnswer { Entries = office.Read(query) };
            case { Erase: { } resident }:
                return new OfficeAnswer { Erased = office.Erase(HomeWithout(resident), resident, broker, clock.GetUtcNow()) };
            default:
                var (states, marks) = office.Peek();
                var sent = states.Values.Select(state => new SentState(state.Key, state.Position, state.Json));
                return new OfficeAnswer { States = [.. sent], Marks = marks };
        }
    }

    /// <summary>The caller has seen them gone from the file, which this process may be a moment from reloading.</summary>
    private Home HomeWithout(string resident)
    {
        for (var waited = TimeSpan.Zero; home().FindResident(resident) is not null && waited < LongestReload; waited += BetweenLooks)
            closing.Token.WaitHandle.WaitOne(BetweenLooks);
        return home();
    }
}
