using AmbientCare.Recordings;
using AmbientCare.Recordings.Text;

namespace AmbientCare.Analysis.Manifests;

/// <summary>
/// A table of <c>subject,file,start,end,label,rating</c>. Reading it checks every row and opens every file that it names.
/// </summary>
public sealed class Manifest
{
    private const string Columns = "subject,file,start,end,label,rating";
    private const int MostRows = 1_000_000;
    private const int MostTitleRows = 20;

    private readonly Dictionary<string, Recording> opened = [];
    private readonly List<ManifestRow> rows = [];
    private readonly RecordingOptions? options;
    private string[] header = [];

    private Manifest(string path, RecordingOptions? options) => (Path, this.options) = (path, options);

    public string Path { get; }

    public IReadOnlyList<ManifestRow> Rows => rows;

    /// <summary>What a model file calls this set of recordings: the name of its folder.</summary>
    internal string SetName => System.IO.Path.GetFileName(Folder);

    private string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    /// <exception cref="InvalidDataException">A row or its file cannot be used; the message names the line.</exception>
    public static Manifest Read(string path, RecordingOptions? options = null)
    {
        var manifest = new Manifest(path, options);
        foreach (var (index, row) in DelimitedTable.Rows(path).Index())
        {
            if (manifest.header.Length == 0 && index > MostTitleRows)
                break;
            manifest.Take(row);
        }

        if (manifest.header.Length == 0)
            throw new InvalidDataException($"{path}: no line names the columns 'subject' and 'file'. Start it with {Columns}");
        return manifest.rows.Count > 0 ? manifest : throw new InvalidDataException($"{path}: it has no rows below its header.");
    }

    /// <summary>Measures every row, several at once, and gives the results in order. A mistake in a file names the row's line.</summary>
    internal List<T> Measure<T>(Func<ManifestRow, T> measure)
    {
        if (rows.All(row => row.IsBaseline))
            throw new InvalidDataException($"{Path}: every row is a baseline, and those are never scored. Add the rows to score.");
        try
        {
            return [.. rows.AsParallel().AsOrdered().Select(Measured)];
        }
        catch (AggregateException problems) when (problems.InnerException is InvalidDataException or IOException)
        {
            throw new InvalidDataException(problems.InnerException.Message, problems);
        }

        T Measured(ManifestRow row)
        {
            try
            {
                return measure(row);
            }
            catch (InvalidDataException problem)
            {
                throw Mistake(row.Line, problem.Message);
            }
        }
    }

    internal InvalidDataException Mistake(int line, string cause) => new($"{Path}, line {line}: {cause}");

    private void Take(TableRow row)
    {
        var names = Array.ConvertAll(row.Cells, ColumnName);
        if (names.Contains("subject") && names.Contains("file"))
            TakeHeader(row.Line, names);
        else if (header.Length > 0 && !(row[0].StartsWith('#') && row.Cells.Count(cell => cell.Length > 0) < 3))
            rows.Add(rows.Count < MostRows ? Parse(row) : throw Mistake(row.Line, $"a manifest has at most {MostRows} rows. Split it."));
    }

    /// <summary>A header may come again, as where two manifests were joined.</summary>
    private void TakeHeader(int line, string[] names)
    {
        if (Columns.Split(',').FirstOrDefault(column => names.Count(column) > 1) is { } twice)
            throw Mistake(line, $"there are two columns called '{twice}'. Rename or remove one.");

        // Without these, every row would quietly be a whole file, or have no baseline.
        if (Columns.Split(',')[..^1].FirstOrDefault(column => !names.Contains(column)) is { } missing)
            throw Mistake(line, $"there is no column '{missing}'. The header is {Columns}; cells may be left empty.");
        header = names;
    }

    private static string ColumnName(string cell) => cell.Split('(', '[')[0].Trim('#', ' ', '\u00A0').ToLowerInvariant();

    private ManifestRow Parse(TableRow row)
    {
        if (row.Cells.Skip(header.Length).Any(cell => cell.Length > 0))
            throw Mistake(row.Line, "it has more cells than the header. Put quotes round any cell that holds the separator.");
        var (subject, file) = (Text(row, "subject"), Text(row, "file"));
        if (subject.Length == 0 || file.Length == 0)
            throw Mistake(row.Line, $"'{(subject.Length == 0 ? "subject" : "file")}' is empty. Every row needs one.");

        var recording = Open(row.Line, file);
        var (start, end, rating) = (Number(row, "start") ?? 0, Number(row, "end") ?? double.PositiveInfinity, Number(row, "rating"));
        if (start < 0 || end <= start)
            throw Mistake(row.Line, $"it runs from {start} to {end} s. 'start' must be 0 or more, and 'end' must come after it.");
        if (start >= recording.Seconds)
            throw Mistake(row.Line, $"it starts at {start} s, but {file} is only {recording.Seconds:0.#} s long. Times are in seconds.");
        if (rating is < 0 or > 100)
            throw Mistake(row.Line, $"'rating' is {rating}, but ratings run from 0 to 100.");
        return new(row.Line, subject, file, recording, new(start, end), Text(row, "label").TrimEnd('.').ToLowerInvariant(), rating);
    }

    private string Text(TableRow row, string column) => row[Array.IndexOf(header, column)];

    private double? Number(TableRow row, string column) => Text(row, column) switch
    {
        var text when Cell.IsMissing(text) => null,
        var text when Cell.TryNumber(text, out var number) => number,
        var text => throw Mistake(row.Line, $"'{column}' is {Cell.Quoted(text)}, which is not a number. Times are in seconds."),
    };

    private Recording Open(int line, string file)
    {
        var path = System.IO.Path.Combine(Folder, file.Replace('\\', '/'));
        if (!File.Exists(path) && !File.Exists(path + ".hea") && !Directory.Exists(path))
            throw Mistake(line, $"there is no file '{file}'. It was looked for at {path}, relative to the manifest.");
        try
        {
            return opened.TryGetValue(path, out var known) ? known : opened[path] = Recording.Open(path, options);
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw Mistake(line, problem.Message);
        }
    }
}
