using System.Text.RegularExpressions;

namespace AmbientCare.Care.Yaml;

/// <summary>Names that are safe in a topic, a URL and a file name.</summary>
public static partial class Ids
{
    public const string Hint = "Use up to 64 letters, digits, '-', '_' and '.', starting with a letter or digit.";

    public static bool IsValid(string text) => Pattern().IsMatch(text);

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}\z")]
    private static partial Regex Pattern();
}
