using System.Net;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;
using AmbientCare.Access.SigningIn;
using AmbientCare.Care.Homes;
using AmbientCare.Storage;

namespace AmbientCare.Platform.Tests.Access;

/// <summary>The addresses here are only what an attempt is said to come from. Nothing connects to them.</summary>
public sealed class SigningInTests : IDisposable
{
    private const string Wrong = "not the password";

    private static readonly IPAddress Desk = IPAddress.Parse("192.0.2.1");
    private static readonly IPAddress Elsewhere = IPAddress.Parse("192.0.2.2");

    private readonly Cast cast = new();
    private readonly MovedClock clock = new();
    private readonly List<string> warnings = [];
    private readonly Gatekeeper gate;
    private IReadOnlyList<Home> homes = Cast.Homes;

    public SigningInTests()
    {
        foreach (var name in new[] { "kim", "a", "b", "c", "d" })
            cast.AddPerson(name, Role.Nurse);
        gate = new Gatekeeper(cast.Accounts, () => homes, clock, warnings.Add);
    }

    public void Dispose() => cast.Dispose();

    [Fact]
    public async Task Wrong_tries_slow_down_their_source_and_lock_nobody_out()
    {
        for (var tries = 0; tries < 5; tries++)
            Assert.Equal(default, await TryAsync("KIM", Wrong, Desk));

        Assert.Equal(new Verdict(null, TimeSpan.FromSeconds(30)), await TryAsync("kim", Cast.Password, Desk));
        Assert.NotNull((await TryAsync("kim", Cast.Password, Elsewhere)).Admission);
        Assert.NotNull((await TryAsync("a", Cast.Password, Desk)).Admission);
        Assert.NotNull((await gate.SignInAsync(new Attempt("kim", Cast.Password, Desk, Transport.Http) { KnownBrowser = "a" })).Admission);
        Assert.NotNull((await TryAsync("kim", Cast.Password, Desk)).RetryAfter);
        clock.Now += TimeSpan.FromSeconds(30);
        Assert.NotNull((await TryAsync("kim", Cast.Password, Desk)).Admission);
    }

    [Fact]
    public async Task Changing_the_name_or_the_end_of_an_ipv6_address_buys_no_more_tries_and_keys_are_never_held_up()
    {
        for (var tries = 0; tries < 20; tries++)
            Assert.Equal(default, await TryAsync($"{"abcd"[tries % 4]}", Wrong, IPAddress.Parse($"2001:db8::{tries}")));

        var again = IPAddress.Parse("2001:db8::ffff");
        Assert.NotNull((await TryAsync("kim", Wrong, again)).RetryAfter);
        Assert.NotNull((await TryAsync("sensor", cast.KeyOf("sensor"), again)).Admission);
    }

    [Fact]
    public async Task Right_passwords_use_up_no_allowance()
    {
        for (var tries = 0; tries < 30; tries++)
            Assert.NotNull((await TryAsync("kim", Cast.Password, Desk)).Admission);
    }

    [Fact]
    public async Task Slow_hashes_run_one_at_a_time_and_their_queue_is_bounded()
    {
        using var release = new ManualResetEventSlim();
        var (queue, running) = (new HashingQueue(clock), 0);
        var queued = Enumerable.Range(0, 100).Select(_ => queue.TryAdd(() =>
        {
            var together = Interlocked.Increment(ref running);
            release.Wait();
            Interlocked.Decrement(ref running);
            return [(byte)together];
        })).OfType<Task<byte[]>>().ToList();
        release.Set();

        Assert.Equal(Enumerable.Repeat<byte[]>([1], 48), await Task.WhenAll(queued));
    }

    [Theory]
    [InlineData("")]
    [InlineData("{\"version\": 1}")]
    [InlineData("{\"version\": 2}")]
    [InlineData(null)]
    public async Task While_the_store_is_damaged_or_gone_the_last_accounts_stand(string? contents)
    {
        var good = cast.Accounts.Read()!;
        File.Delete(cast.Accounts.Place);
        if (contents is not null)
            File.WriteAllText(cast.Accounts.Place, contents);
        gate.Refresh();
        gate.Refresh();

        Assert.Contains("accounts.json", Assert.Single(warnings));
        Assert.NotNull((await TryAsync("kim", Cast.Password, Desk)).Admission);
        cast.Accounts.Change(_ => good);
        cast.Accounts.Amend(book => book.Remove("kim", null, null, clock.Now));
        gate.Refresh();
        Assert.Null(gate.Roster.Find("kim"));
    }

    [Fact]
    public void Topic_rights_follow_a_reloaded_home_file()
    {
        const string Moved = """
            home: oak
            rooms: [{ id: hall, position: [0, 0] }]
            residents: [{ id: ada, room: hall }]
            sensors: [{ id: cord, room: hall, signals: [call], protocol: zigbee2mqtt, name: moved }]
            """;
        Assert.True(gate.Roster.Find("bridge")!.Topics.MayPublish("zigbee2mqtt/hall/cord"));

        homes = [HomeFile.Parse(Moved, "oak.yaml")];
        gate.Refresh();

        var rights = gate.Roster.Find("bridge")!.Topics;
        Assert.Equal((false, true), (rights.MayPublish("zigbee2mqtt/hall/cord"), rights.MayPublish("zigbee2mqtt/moved")));
    }

    [Fact]
    public void Home_assistants_names_are_kept_from_an_integrator()
    {
        const string Named = """
            home: oak
            home-assistant: { names: true }
            rooms: [{ id: hall, position: [0, 0] }]
            residents: [{ id: ada, room: hall }]
            sensors: []
            """;
        cast.Add("trusted", new Grant("oak", Role.Carer) { For = [Grant.HomeAssistant] });
        homes = [HomeFile.Parse(Named, "oak.yaml")];
        gate.Refresh();

        bool Reads(string who) => gate.Roster.Find(who)!.Topics.MayRead("homeassistant/device/ambientcare_oak_ada/config");
        Assert.Equal((false, true), (Reads("assistant"), Reads("trusted")));
    }

    [Fact]
    public void The_first_start_code_works_once_and_on_one_node()
    {
        var empty = new DataFolder(cast.Folder.PathOf("new")).Accounts;
        var (one, other) = (new Gatekeeper(empty, () => homes, clock, _ => { }), new Gatekeeper(empty, () => homes, clock, _ => { }));
        var code = one.FirstStart.Code!;

        Assert.Null(gate.FirstStart.Code);
        Assert.False(one.FirstStart.TryMakeAdministrator("", "boss", Cast.Password));
        Assert.Throws<InvalidDataException>(() => one.FirstStart.TryMakeAdministrator(code, "boss", "short"));
        Assert.True(one.FirstStart.TryMakeAdministrator(code, "boss", Cast.Password));
        Assert.False(one.FirstStart.TryMakeAdministrator(code, "second", Cast.Password));
        Assert.False(other.FirstStart.TryMakeAdministrator(other.FirstStart.Code!, "third", Cast.Password));
        Assert.Equal("administrator in every home", empty.Load().Accounts.Single().Roles());
    }

    private Task<Verdict> TryAsync(string name, string secret, IPAddress from) =>
        gate.SignInAsync(new Attempt(name, secret, from, Transport.Http));
}
