using System.Text;
using AmbientCare.Reports.Plots;

namespace AmbientCare.Reports.Pages;

/// <summary>A headline figure.</summary>
public sealed record Fact(string Name, string Value, string Unit = "", Tone? Tone = null);

/// <summary>
/// One HTML page that needs nothing else: no script, no font and no picture from elsewhere. It follows the reader's light or dark
/// setting. Every argument is plain text.
/// </summary>
public sealed class ReportPage(string title, string subtitle = "")
{
    private readonly StringBuilder body = new();

    public ReportPage Heading(string text) => Add($"<h2>{text.Escaped()}</h2>");

    public ReportPage Subheading(string text) => Add($"<h3>{text.Escaped()}</h3>");

    public ReportPage Paragraph(string text) => Add($"<p>{text.Escaped()}</p>");

    /// <summary>A paragraph set apart, for a warning or a verdict.</summary>
    public ReportPage Note(string text, Tone tone = Tone.Amber) => Add($"<p class=\"note {tone.Class()}\">{text.Escaped()}</p>");

    public ReportPage Facts(params IEnumerable<Fact> facts) => Add($"<dl class=\"facts\">{string.Concat(facts.Select(Tile))}</dl>");

    /// <summary>Titled lists of many small figures, flowed into two columns.</summary>
    public ReportPage Lists(IEnumerable<(string Title, IEnumerable<Fact> Facts)> lists) =>
        Add($"<div class=\"lists\">{string.Concat(lists.Select(list => List(list.Title, list.Facts)))}</div>");

    /// <summary>Columns of numbers are set to the right.</summary>
    public ReportPage Table(IReadOnlyList<string> headings, IEnumerable<IReadOnlyList<string>> rows)
    {
        var cells = rows.ToList();
        var numeric = headings.Select((_, column) => cells.TrueForAll(row => column >= row.Count || IsNumber(row[column]))).ToArray();
        string Row(IEnumerable<string> row, string tag) => "<tr>" + string.Concat(row.Select((cell, column) =>
            $"<{tag}{(numeric.ElementAtOrDefault(column) ? " class=\"number\"" : "")}>{cell.Escaped()}</{tag}>")) + "</tr>\n";
        var lines = string.Concat(cells.Select(row => Row(row, "td")));
        return Add($"<div class=\"table\"><table><thead>{Row(headings, "th")}</thead><tbody>{lines}</tbody></table></div>");
    }

    /// <summary>Wide plots take a row each; the others stand two to a row.</summary>
    public ReportPage Figures(params IEnumerable<Plot> plots) =>
        Add($"<div class=\"figures\">{string.Join('\n', plots.Select(plot => plot.ToHtml()))}</div>");

    /// <summary>Text whose lines and spaces matter.</summary>
    public ReportPage Listing(string text) => Add($"<pre>{text.Escaped()}</pre>");

    /// <summary>What <paramref name="fill"/> adds to the page is shown or hidden by a click on the summary.</summary>
    public ReportPage Fold(string summary, bool open, Action fill)
    {
        Add($"<details{(open ? " open" : "")}><summary>{summary.Escaped()}</summary>");
        fill();
        return Add("</details>");
    }

    internal ReportPage Timeline(Timeline timeline) => Add(timeline.ToHtml());

    public string ToHtml() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <title>{title.Escaped()}</title>
        <style>
        {Style()}</style>
        </head>
        <body>
        <main>
        <h1>{title.Escaped()}</h1>
        <p class="soft">{subtitle.Escaped()}</p>
        {body}</main>
        <footer>Made by AmbientCare, which is not a certified medical device.</footer>
        </body>
        </html>

        """;

    private static string List(string title, IEnumerable<Fact> facts) =>
        $"<h4>{title.Escaped()}</h4><dl>{string.Concat(facts.Select(Tile))}</dl>";

    private static string Tile(Fact fact) =>
        $"<div class=\"{fact.Tone?.Class()}\"><dt>{fact.Name.Escaped()}</dt>" +
        $"<dd>{fact.Value.Escaped()} <small>{fact.Unit.Escaped()}</small></dd></div>";

    private static bool IsNumber(string cell) => cell.Index().All(each =>
        char.IsAsciiDigit(each.Item) || "+-–.,:% ".Contains(each.Item)
            || (each is { Index: > 0, Item: 'h' or 'm' or 's' } && char.IsAsciiDigit(cell[each.Index - 1])));

    private static string Style()
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private ReportPage Add(string html)
    {
        body.Append(html).Append('\n');
        return this;
    }
}
