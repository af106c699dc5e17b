using System.Runtime.InteropServices;
using System.Security.Cryptography;
using AmbientCare.Actors.Homes;
using AmbientCare.Care.Homes;

namespace AmbientCare.Cli.Running;

/// <summary>
/// Reloads a home when its file changes, or on SIGHUP. It compares contents each second, since editors, network disks and container
/// mounts each defeat change notifications in a way of their own.
/// </summary>
internal sealed class HomeFileWatch(string path)
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(1);

    private string loaded = "";
    private int signalled;

    public string Path => path;

    /// <summary>Until this is disposed of, SIGHUP asks each for a reload and does not end the process.</summary>
    public static PosixSignalRegistration? HearHangUps(IReadOnlyList<HomeFileWatch> watches) =>
        OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            foreach (var watch in watches)
                watch.signalled = 1;
        });

    /// <exception cref="InvalidDataException">It has mistakes.</exception>
    public Home Load()
    {
        loaded = Fingerprint();
        return HomeFile.Load(path);
    }

    /// <summary><paramref name="admit"/> may refuse a home that its file alone does not show to be unusable.</summary>
    public async Task RunAsync(HostedHome hosted, Action<Home> admit, CancellationToken stop)
    {
        using var timer = new PeriodicTimer(BetweenLooks);
        for (var before = loaded; await timer.WaitForNextTickAsync(stop);)
        {
            // Half a file can be a good home with half its residents, so a change must stand for two looks.
            var now = Fingerprint();
            if (now == before && (Interlocked.Exchange(ref signalled, 0) == 1 || now != loaded))
                Reload(hosted, admit);
            before = now;
        }
    }

    private void Reload(HostedHome hosted, Action<Home> admit)
    {
        try
        {
            var home = Load();
            if (home.Id != hosted.Home.Id)
                throw new InvalidDataException($"{path}: 'home' is now '{home.Id}'. A home cannot be renamed while it runs.");
            admit(home);
            hosted.Reload(home);
            Console.Error.WriteLine($"Reloaded: {home.Id} from {path}");
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            hosted.RefuseFile();
            Console.Error.WriteLine($"Refused: {path}. {hosted.Home.Id} carries on as it was.\n{problem.Message}");
        }
    }

    private string Fingerprint()
    {
        try
        {
            using var file = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Convert.ToHexString(SHA256.HashData(file));
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return "unreadable";
        }
    }
}
