namespace AmbientCare.Testing;

public static class Prerequisites
{
    /// <summary>The full path of an installed program. Debian keeps servers off most users' PATH.</summary>
    public static string? FindProgram(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Append("/usr/sbin").Concat(PostgresFolders())
            .Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    internal static string? ReasonToSkip(Needs needs)
    {
        if (Environment.GetEnvironmentVariable("CI") == "true")
            return null;
        if (needs.HasFlag(Needs.Recordings) && !Directory.Exists(Checkout.Recording()))
            return $"Needs the public recordings in {Checkout.Recording()}.";
        if (needs.HasFlag(Needs.Mosquitto) && (FindProgram("mosquitto") is null || FindProgram("mosquitto_sub") is null))
            return "Needs mosquitto and mosquitto_sub.";
        if (needs.HasFlag(Needs.Npm) && FindProgram("npm") is null)
            return "Needs npm.";
        if (needs.HasFlag(Needs.Chromium) && FindProgram("chromium") is null)
            return "Needs chromium.";
        if (needs.HasFlag(Needs.Postgres) && FindProgram("initdb") is null)
            return "Needs the PostgreSQL server.";
        if (needs.HasFlag(Needs.Linux) && (FindProgram("strace") is null || FindProgram("unshare") is null))
            return "Needs Linux, with strace and unshare.";
        if (needs.HasFlag(Needs.Compose) && (FindProgram("docker-compose") is null || FindProgram("openssl") is null))
            return "Needs docker-compose, though no Docker engine, and openssl.";
        if (needs.HasFlag(Needs.Systemd) && FindProgram("systemd-analyze") is null)
            return "Needs systemd-analyze.";
        return null;
    }

    private static IEnumerable<string> PostgresFolders() => Directory.Exists("/usr/lib/postgresql")
        ? Directory.GetDirectories("/usr/lib/postgresql").OrderDescending().Select(version => Path.Combine(version, "bin"))
        : [];
}
