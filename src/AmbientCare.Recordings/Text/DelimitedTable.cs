using System.Text;

namespace AmbientCare.Recordings.Text;

/// <summary>A row's cells, unquoted and trimmed.</summary>
/// <param name="Line">Where the row starts, from 1.</param>
public readonly record struct TableRow(int Line, string[] Cells)
{
    /// <summary>Empty beyond the end of a short row.</summary>
    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";
}

/// <summary>
/// CSV, TSV and their kin as people save them: commas, semicolons, tabs, bars or runs of spaces between cells, and quotes as in
/// RFC 4180. Read numbers from the cells with <see cref="Cell.TryNumber"/>.
/// </summary>
public static class DelimitedTable
{
    /// <summary>A quote that stays open for longer is a stray one, not a cell of several lines.</summary>
    private const int MostLinesInRow = 100;

    /// <summary>Streams every row that has something in it, titles and header included.</summary>
    public static IEnumerable<TableRow> Rows(string path)
    {
        if (!File.Exists(path))
            throw new InvalidDataException($"{path}: there is no such file.");
        ForeignFormats.Refuse(path);
        return Rows(path, Separators.Find(TextFile.Lines(path)));
    }

    /// <summary>Null while a quoted cell is still open at the end of the text.</summary>
    internal static string[]? Split(string text, char separator)
    {
        if (separator == Separators.Spaces)
            return SplitAtSpaces(text);
        if (!text.Contains('"'))
            return text.Split(separator, StringSplitOptions.TrimEntries);

        var (cells, cell, quoted) = (new List<string>(), new StringBuilder(), false);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == separator && !quoted)
                cells.Add(Take(cell));
            else if (quoted && text.AsSpan(i).StartsWith("\"\""))
                cell.Append(text[i++]);
            else if (text[i] == '"' && (quoted || cell.Length == 0))
                quoted = !quoted;
            else if (cell.Length > 0 || !char.IsWhiteSpace(text[i]))
                cell.Append(text[i]);
        }

        return quoted ? null : [.. cells, Take(cell)];
    }

    private static IEnumerable<TableRow> Rows(string path, char separator)
    {
        using var lines = TextFile.Lines(path).GetEnumerator();
        while (lines.MoveNext())
        {
            var (number, text) = lines.Current;
            string[]? cells;
            for (var joined = 1; (cells = Split(text, separator)) is null; joined++)
            {
                if (joined == MostLinesInRow || text.Length > Limits.LineLength || !lines.MoveNext())
                    throw new InvalidDataException($"{path}, line {number}: a quote is opened and never closed. Close or remove it.");
                text += "\n" + lines.Current.Text;
            }

            if (Array.Exists(cells, cell => cell.Length > 0) && Separators.Declared(text) is null)
                yield return new TableRow(number, cells);
        }
    }

    /// <summary>A bracketed unit stays with the name before it.</summary>
    private static string[] SplitAtSpaces(string text)
    {
        var cells = new List<string>();
        foreach (var word in text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (cells.Count > 0 && ((word[0] is '(' or '[' && char.IsLetter(cells[^1][^1])) || cells is ["#"]))
                cells[^1] += " " + word;
            else
                cells.Add(word);
        }

        return [.. cells.Select(cell => cell.Trim('"'))];
    }

    private static string Take(StringBuilder cell)
    {
        var text = cell.ToString().Trim();
        cell.Clear();
        return text;
    }
}
