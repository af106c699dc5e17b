using System.Net;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.SigningIn;
using AmbientCare.Care.Homes;
using AmbientCare.Storage;
using AmbientCare.Testing;
using BenchmarkDotNet.Attributes;

namespace AmbientCare.Benchmarks;

/// <summary>What the broker pays for each message and each connection, among 10,000 provisioned sensors.</summary>
public class AccessChecks
{
    private const int Sensors = 10_000;

    private readonly string[] topics = [.. Enumerable.Range(0, Sensors).Select(i => $"ambientcare/big/sensors/s{i}/rr")];
    private readonly Gatekeeper gate;
    private IReadOnlyList<(string Account, string Key)> keys = [];
    private int turn;

    public AccessChecks()
    {
        var sensors = Enumerable.Range(0, Sensors).Select(i => $"  - {{ id: s{i}, room: a, signals: [call] }}\n");
        var home = HomeFile.Parse(
            $"home: big\nrooms: [{{ id: a, position: [0, 0] }}]\nresidents: [{{ id: ada, room: a }}]\nsensors:\n{string.Concat(sensors)}",
            "big");
        using var folder = new ScratchFolder();
        var accounts = StoreLocation.Of(folder.Root, postgresUrl: null).Accounts;
        accounts.Amend(book =>
        {
            (book, keys) = book.Provision(home, DateTimeOffset.UtcNow);
            return book;
        });
        gate = new Gatekeeper(accounts, () => [home], TimeProvider.System, Console.Error.WriteLine);
    }

    [Benchmark(Baseline = true)]
    public bool CheckAMessage() => gate.Roster.Find(keys[Next()].Account)!.Topics.MayPublish(topics[turn]);

    [Benchmark]
    public Task<Verdict> SignInWithAKey() =>
        gate.SignInAsync(new Attempt(keys[Next()].Account, keys[turn].Key, IPAddress.Loopback, Transport.Mqtt));

    [Benchmark]
    public SecretHash HashAPassword() => SecretHash.OfPassword(topics[Next()]);

    private int Next() => turn = (turn + 7919) % Sensors;
}
