using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;
using AmbientCare.Storage;

namespace AmbientCare.Platform.Tests.Access;

public sealed class AccountStoreTests : IDisposable
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UnixEpoch;

    private readonly Cast cast = new();

    public void Dispose() => cast.Dispose();

    [Fact]
    public Task A_file_loses_none_of_several_changes_at_once() => LosesNothingAsync(new DataFolder(cast.Folder.PathOf("new")).Accounts);

    [FactWith(Needs.Postgres)]
    public async Task Postgres_loses_none_of_several_changes_at_once()
    {
        await using var postgres = await Postgres.StartAsync();
        using var database = StoreLocation.Of("", postgres.Url);

        await LosesNothingAsync(database.Accounts);
    }

    [Fact]
    public void The_file_is_private_and_holds_no_secret()
    {
        cast.AddPerson("kim", Role.Nurse);

        var text = Encoding.UTF8.GetString(cast.Accounts.Read()!);
        Assert.All(cast.Names.Select(name => cast.KeyOf(name)[^20..]).Append(Cast.Password), secret => Assert.DoesNotContain(secret, text));
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(cast.Accounts.Place));
    }

    [Fact]
    public void Provisioning_gives_a_bridge_one_account_and_leaves_existing_keys_alone()
    {
        var (book, made) = cast.Accounts.Load().Provision(Cast.Homes[0], Now);

        Assert.Equal(["oak.ada-button", "oak.ben-button", "oak.zigbee2mqtt", "oak.robot-1", "oak.rail-1", "oak.agv"],
            made.Select(one => one.Account));
        Assert.Equal(
            [(Role.Sensor, "cord"), (Role.Device, "lamp")], book.Get("oak.zigbee2mqtt").Grants.Select(one => (one.Role, one.For.Single())));
        Assert.Same(book, book.Provision(Cast.Homes[0], Now).Book);
        var (mended, none) = book.Remove("oak.zigbee2mqtt", null, Role.Sensor, Now).Provision(Cast.Homes[0], Now);
        Assert.Equal((0, 2), (none.Count, mended.Get("oak.zigbee2mqtt").Grants.Count));
    }

    [Fact]
    public void Provisioning_never_takes_over_someone_elses_account()
    {
        cast.AddPerson("oak.agv", Role.Nurse);

        Assert.Contains(
            "taken by nurse", Assert.Throws<InvalidDataException>(() => cast.Accounts.Load().Provision(Cast.Homes[0], Now)).Message);
    }

    [Fact]
    public void An_erasure_takes_the_resident_out_of_the_notes()
    {
        cast.Accounts.Note("oak", "exported a resident", Now, resident: "zuleika");
        cast.Accounts.NoteErasure("oak", "zuleika", Now);

        Assert.DoesNotContain("zuleika", Encoding.UTF8.GetString(cast.Accounts.Read()!));
        Assert.Equal(
            ["exported a resident", "erased a resident"], cast.Accounts.Load().Notes.TakeLast(2).Select(note => note.Entry.Detail.What));
    }

    [Theory]
    [InlineData("oak", "nures", "", "", "Did you mean 'nurse'?")]
    [InlineData("oak/#", "nurse", "", "", "cannot be an id")]
    [InlineData("oak", "sensor", "+", "", "cannot be an id")]
    [InlineData("oak", "sensor", "", "", "--for ID")]
    [InlineData("oak", "carer", "ada", "", "only 'home-assistant'")]
    [InlineData("oak", "device", "robot-1", "alert.*", "for an integrator")]
    [InlineData("oak", "integrator", "", "audit.*", "no type of event")]
    public void A_wrong_grant_is_refused_with_the_fix(string home, string role, string id, string type, string fix) => Assert.Contains(
        fix,
        Assert.Throws<InvalidDataException>(() => GrantReader.Read(home, role, id == "" ? [] : [id], type == "" ? [] : [type])).Message);

    private static async Task LosesNothingAsync(IAccountStore store)
    {
        static Func<AccountBook, AccountBook> Adding(string name) =>
            book => book.Add(new Account(name, SecretHash.NewKey().Hash, [new Grant("oak", Role.Carer)], Now));
        Assert.Null(store.Read());
        var empty = store.Stamp();

        await Task.WhenAll(
            Enumerable.Range(0, 4).Select(i => Task.Factory.StartNew(() => store.Amend(Adding($"c{i}")), TaskCreationOptions.LongRunning)));
        var full = store.Stamp();
        Assert.Throws<InvalidDataException>(() => store.Amend(Adding("C0")));
        Assert.Equal(full, store.Stamp());
        store.Change(same => same!);

        Assert.Equal(["c0", "c1", "c2", "c3"], store.Load().Accounts.Select(account => account.Name).Order());
        Assert.Distinct([empty, full, store.Stamp()]);
    }
}
