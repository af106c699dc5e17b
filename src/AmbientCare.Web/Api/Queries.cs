using System.Globalization;
using AmbientCare.Care.Ward;
using AmbientCare.Care.Yaml;
using Microsoft.AspNetCore.Http;

namespace AmbientCare.Web.Api;

/// <summary>Reads the values of a query string. An empty one counts as absent, and a wrong one is refused with what to send.</summary>
internal static class Queries
{
    public const int UsualLimit = 100;
    public const int HighestLimit = 1000;
    private const int LongestText = 200;

    public static Paging Page(string? after, string? limit, string? search = null) => new(
        Text(after, nameof(after)) is { } cursor ? Cursor.Parse(cursor) ?? throw NoCursor(cursor) : null,
        Limit(limit),
        Text(search, nameof(search)));

    public static int Limit(string? limit) => Whole(limit, nameof(limit), UsualLimit, HighestLimit);

    /// <summary>A cursor in the log is a sequence number.</summary>
    public static long? Sequence(string? after) => Text(after, nameof(after)) is not { } cursor ? null
        : long.TryParse(cursor, NumberStyles.None, null, out var sequence) ? sequence
        : throw NoCursor(cursor);

    public static int Whole(string? value, string name, int usual, int most) => Text(value, name) is not { } text ? usual
        : int.TryParse(text, NumberStyles.None, null, out var number) && number >= 1 && number <= most ? number
        : throw new BadHttpRequestException($"'{name}' is a whole number from 1 to {most}, not {Spelling.Quote(text)}.");

    /// <summary>The first choice is the usual one.</summary>
    public static T Choice<T>(string? value, string name, params (string Word, T Meaning)[] choices) =>
        Array.Find(choices, choice => choice.Word == (Text(value, name) ?? choices[0].Word)) is { Word: not null } chosen
            ? chosen.Meaning
            : throw new BadHttpRequestException(
                $"'{name}' is one of {string.Join(", ", choices.Select(choice => choice.Word))}, not {Spelling.Quote(value!)}.");

    public static string? Text(string? value, string name) => string.IsNullOrWhiteSpace(value) ? null
        : value.Length <= LongestText ? value.Trim()
        : throw new BadHttpRequestException($"'{name}' is longer than {LongestText} characters.");

    private static BadHttpRequestException NoCursor(string cursor) =>
        new($"{Spelling.Quote(cursor)} is not a cursor of this list. Give 'after' the 'next' of an earlier answer.");
}
