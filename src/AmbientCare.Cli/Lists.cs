namespace AmbientCare.Cli;

internal static class Lists
{
    /// <summary>A flag may be repeated, or give several values with commas between, as its environment variable must.</summary>
    public static List<string> SplitAtCommas(this string[]? values) =>
        [.. (values ?? []).SelectMany(value => value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))];
}
