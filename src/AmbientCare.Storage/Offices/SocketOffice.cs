using System.Net.Sockets;
using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Storage.Offices;

/// <summary>Asks the process that has a home's LiteDB files locked.</summary>
internal sealed class SocketOffice(string path) : IRecordsOffice
{
    private static readonly TimeSpan LongestRead = TimeSpan.FromMinutes(2);

    public StoredHome Peek()
    {
        var answer = Ask(new OfficeCall(StoreFormat.Current), LongestRead);
        var states = answer.States.Select(sent => new SavedState(sent.Key, sent.Position, sent.Json));
        return new StoredHome(states.ToDictionary(state => state.Key), answer.Marks);
    }

    public IReadOnlyList<LogEntry> Read(LogQuery query) => Ask(new OfficeCall(StoreFormat.Current, Read: query), LongestRead).Entries;

    public ErasureReport Erase(Home home, string resident, IBus? broker, DateTimeOffset now) =>
        Ask(new OfficeCall(StoreFormat.Current, Erase: resident), TimeSpan.FromHours(1)).Erased!;

    public void Dispose()
    {
    }

    private OfficeAnswer Ask(OfficeCall call, TimeSpan patience)
    {
        try
        {
            using var socket = SocketPath.Open(path, (socket, endPoint) => socket.Connect(endPoint));
            using var stream = new NetworkStream(socket) { ReadTimeout = (int)patience.TotalMilliseconds };
            stream.Write(Wire.Encode(call));
            socket.Shutdown(SocketShutdown.Send);
            var answer = JsonSerializer.Deserialize<OfficeAnswer>(stream, Wire.Options) ?? throw new JsonException();
            return answer.Refusal is { } refusal ? throw new InvalidDataException(refusal) : answer;
        }
        catch (Exception error) when (error is IOException or JsonException or SocketException)
        {
            throw new IOException($"Another process has this home open, and does not answer on {path}. Try again.", error);
        }
    }
}
