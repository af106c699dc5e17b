using System.Net;

namespace AmbientCare.Reports.Pages;

/// <summary>A colour that reads well on both the light and the dark page.</summary>
public enum Tone
{
    Blue,
    Green,
    Amber,
    Red,
    Violet,
    Grey,
}

internal static class Markup
{
    /// <summary>Every string that reaches a page goes through here, so that a file's name or a label stays text.</summary>
    public static string Escaped(this string text) => WebUtility.HtmlEncode(text);

    public static string Class(this Tone tone) => tone.ToString().ToLowerInvariant();
}
