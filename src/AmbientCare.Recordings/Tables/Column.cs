using System.Text.RegularExpressions;
using AmbientCare.Contracts.Readings;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Recordings.Tables;

/// <summary>A column of numbers or clock readings, with its first values as evidence of what it holds.</summary>
internal sealed partial record Column
{
    /// <summary>Among whole numbers such as 812, the mark in 1,012 or 1.012 groups thousands.</summary>
    private readonly bool holdsWholeHundreds;

    public Column(int index, string label, IEnumerable<TableRow> sample)
    {
        (Index, Label) = (index, label);
        var cells = sample.Select(row => row[index]).ToList();
        SampledRows = cells.Count;
        cells.RemoveAll(Cell.IsMissing);
        HoldsClock = cells.Count > 0 && Stamp.Parse(cells[0]) is not null;
        holdsWholeHundreds = cells.Exists(cell => cell.Length == 3 && cell.All(char.IsAsciiDigit))
            && cells.TrueForAll(cell => !cell.AsSpan().ContainsAny('.', ',') || Thousands().IsMatch(cell));
        FirstCell = cells.FirstOrDefault("");
        Sample = [.. cells.Select(cell => TryRead(cell, out var value) ? value : double.NaN).Where(double.IsFinite)];
    }

    public int Index { get; }

    public string Label { get; init; }

    public string Unit { get; init; } = "";

    public Signal? Kind { get; init; }

    public bool HoldsClock { get; }

    public string FirstCell { get; }

    public double[] Sample { get; }

    /// <summary>The rows that <see cref="Sample"/> was taken from, empty cells included.</summary>
    public int SampledRows { get; }

    public double[] Steps => [.. Sample.Zip(Sample.Skip(1), (before, after) => after - before)];

    /// <summary>For a column that the file does not name.</summary>
    public static string LabelOf(int index) => $"column {index + 1}";

    /// <summary>A missing value is NaN; text that is no value gives false.</summary>
    public bool TryRead(string cell, out double value)
    {
        if (HoldsClock)
            value = Stamp.Parse(cell)?.Seconds ?? double.NaN;
        else if (!Cell.TryNumber(cell, out value))
            value = double.NaN;
        else if (holdsWholeHundreds && cell.Length >= 5 && Thousands().IsMatch(cell))
            value = Math.Round(value * 1000);
        return !double.IsNaN(value) || Cell.IsMissing(cell);
    }

    [GeneratedRegex("^-?[1-9][.,][0-9]{3}$")]
    private static partial Regex Thousands();
}
