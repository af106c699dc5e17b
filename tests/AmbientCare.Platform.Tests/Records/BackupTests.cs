using System.IO.Compression;
using System.Text;
using AmbientCare.Access.Accounts;
using AmbientCare.Access.Roles;
using AmbientCare.Care.Log;
using AmbientCare.Simulation.Scenarios;
using AmbientCare.Storage;
using AmbientCare.Storage.Postgres;

namespace AmbientCare.Platform.Tests.Records;

public sealed class BackupTests(Postgres server) : IClassFixture<Postgres>, IDisposable
{
    private readonly ScratchFolder folder = new();

    private DataFolder Data => new(folder.PathOf("data"));

    public void Dispose() => folder.Dispose();

    [FactWith(Needs.Postgres)]
    public async Task A_backup_of_LiteDB_restores_into_PostgreSQL_and_back_unchanged_and_care_carries_on_there()
    {
        using var database = PostgresDatabase.Connect(await server.CreateDatabaseAsync());
        Sample.Restore(Sample.Archive, database);
        Sample.Restore(Sample.BackUp(database), Data);

        Assert.Equal(Unzip(Sample.Archive), Unzip(Sample.BackUp(Data)));
        Sample.Play(ScenarioFile.Load(Sample.PathOf("resuming.yaml")), database.Open(Sample.HomeId));
    }

    [Fact]
    public void Nothing_is_overwritten_unless_that_is_asked_for_nor_ever_under_a_running_home()
    {
        using (var running = Data.Open(Sample.HomeId))
        {
            running.Commit(new Batch([], [new("mine", 0, "1"u8.ToArray())], default));
            Assert.Contains("--replace", Assert.Throws<InvalidDataException>(() => Sample.Restore(Sample.Archive, Data)).Message);
            Assert.Throws<HomeLockedException>(() => Sample.Restore(Sample.Archive, Data, replace: true));
            Assert.Equal(["mine"], running.Peek().States.Keys);
            Assert.Null(Data.Accounts.Read());
        }

        Sample.Restore(Sample.Archive, Data, replace: true);
        Assert.Equal(Unzip(Sample.Archive), Unzip(Sample.BackUp(Data)));
    }

    [Fact]
    public void Replacing_a_home_takes_no_sign_in_from_another()
    {
        static Account Button(string name, string home) => new(name, SecretHash.NewKey().Hash, [new Grant(home, Role.Sensor)], Sample.End);
        Sample.Restore(Sample.Archive, Data);
        Data.Accounts.Amend(book => book.Add(Button("shared", Sample.HomeId)).Add(Button("removed", Sample.HomeId)));
        var backup = Sample.BackUp(Data);
        var secret = SecretHash.NewKey().Hash;
        Data.Accounts.Amend(book => book.Add(Button("newer", "other")).Remove("removed", null, null, Sample.End)
            .Give("shared", new Grant("other", Role.Sensor), Sample.End).Rotate("shared", secret, Sample.End));

        Sample.Restore(backup, Data, replace: true);

        var after = Data.Accounts.Load();
        Assert.Equal(["newer", "removed", "shared"], after.Accounts.Select(account => account.Name).Order());
        Assert.Equal(["other", Sample.HomeId], after.Get("shared").Grants.Select(grant => grant.Home));
        Assert.Equal(secret.Digest, after.Get("shared").Secret.Digest);
    }

    [Fact]
    public void A_backup_that_is_cut_short_anywhere_is_refused_with_nothing_changed()
    {
        var lines = Unzip(Sample.Archive).Split('\n');
        foreach (var tenths in Enumerable.Range(0, 10))
        {
            AssertRefused(Sample.Archive[..(Sample.Archive.Length * tenths / 10)], "");
            AssertRefused(Zip(string.Concat(lines[..((lines.Length - 2) * (tenths + 1) / 10)].Select(line => $"{line}\n"))), "cut short");
        }

        AssertRefused(Sample.Archive[..^1], "cut short");
    }

    [Fact]
    public void A_backup_that_has_been_unzipped_restores_the_same_and_is_checked_the_same()
    {
        var text = Unzip(Sample.Archive);
        AssertRefused(Encoding.UTF8.GetBytes(text[..^1]), "cut short");
        AssertRefused(Encoding.UTF8.GetBytes(text.Replace("38.6", "36.8")), "checksum does not match");

        Sample.Restore(Encoding.UTF8.GetBytes(text), Data);

        Assert.Equal(text, Unzip(Sample.BackUp(Data)));
    }

    [Theory]
    [InlineData("\"format\":1", "\"format\":99", "Use a newer AmbientCare")]
    [InlineData("38.6", "36.8", "checksum does not match")]
    [InlineData("\"id\":\"sample\"", "\"id\":\"../sample\"", "id is not one")]
    [InlineData("\"sequence\":5,", "\"sequence\":4,", "out of order")]
    [InlineData("\"position\":", "\"place\":", "cannot be read")]
    [InlineData("ambientCareBackup", "somethingElse", "is not an AmbientCare backup")]
    public void A_backup_that_is_newer_or_altered_is_refused_with_nothing_changed(string text, string instead, string reason) =>
        AssertRefused(Zip(Unzip(Sample.Archive).Replace(text, instead)), reason);

    private static string Unzip(byte[] archive) =>
        new StreamReader(new GZipStream(new MemoryStream(archive), CompressionMode.Decompress)).ReadToEnd();

    private static byte[] Zip(string text)
    {
        using var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionLevel.Fastest))
            zip.Write(Encoding.UTF8.GetBytes(text));
        return zipped.ToArray();
    }

    private void AssertRefused(byte[] archive, string reason)
    {
        Assert.Contains(reason, Assert.Throws<InvalidDataException>(() => Sample.Restore(archive, Data, replace: true)).Message);
        Assert.False(Directory.Exists(Data.Root));
    }
}
