using System.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace AmbientCare.Care.Yaml;

/// <summary>Reads YAML into values that remember their place. Anchors and merge keys work, within the limits.</summary>
public sealed class YamlFile
{
    private const int MaxBytes = 16 << 20;
    private const int MaxDepth = 32;
    private const int MaxValues = 2_000_000;

    private readonly Dictionary<AnchorName, (YamlValue Value, int Size)> anchors = [];
    private readonly Stack<Place> openBrackets = [];
    private readonly Parser parser;
    private readonly string file;
    private readonly Mistakes mistakes;
    private int values;

    private YamlFile(string text, string file, Mistakes mistakes)
    {
        parser = new Parser(new StringReader(text));
        this.file = file;
        this.mistakes = mistakes;
    }

    /// <exception cref="InvalidDataException">The file is missing, too large, or not YAML.</exception>
    public static YamlValue Load(string path, Mistakes mistakes)
    {
        if (!File.Exists(path))
            throw new InvalidDataException($"{path}: {(Directory.Exists(path) ? "this is a folder; name a YAML file" : "no such file")}.");
        if (new FileInfo(path).Length > MaxBytes)
            throw new InvalidDataException($"{path}: larger than the limit of {MaxBytes >> 20} MiB.");
        return Parse(Decode(File.ReadAllBytes(path), path), path, mistakes);
    }

    /// <summary>A file of <c>config</c>.</summary>
    internal static YamlValue Shipped(string name, Mistakes mistakes)
    {
        using var text = new StreamReader(typeof(YamlFile).Assembly.GetManifestResourceStream(name)!);
        return Parse(text.ReadToEnd(), $"config/{name}", mistakes);
    }

    /// <exception cref="InvalidDataException">The text is not YAML.</exception>
    public static YamlValue Parse(string text, string file, Mistakes mistakes)
    {
        var reader = new YamlFile(text, file, mistakes);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException)
        {
            // The parser blames whatever came before a tab, however far above.
            var tabbed =
                Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t') && !string.IsNullOrWhiteSpace(line));
            if (tabbed >= 0)
                throw new InvalidDataException($"{new Place(file, tabbed + 1, 1)}: not valid YAML. Indent with spaces, not tabs.");
            if (reader.openBrackets.TryPeek(out var bracket))
                throw new InvalidDataException($"{bracket}: not valid YAML. What opens here is not closed, or lacks a comma or a quote.");
            var mark = new[] { (error as YamlException)?.Start, reader.parser.Current?.End }.MaxBy(known => known?.Line) ?? Mark.Empty;
            throw new InvalidDataException(
                $"{reader.PlaceOf(mark)}: not valid YAML: {error.Message.TrimEnd('.')}. "
                + "Check the indentation, brackets and quotes around here.");
        }
    }

    private static string Decode(byte[] bytes, string path)
    {
        // YAML starts with an ASCII character, so a zero among the first two bytes marks UTF-16 that has no byte-order mark.
        var unmarked = bytes switch { [not 0, 0, ..] => Encoding.Unicode, [0, not 0, ..] => Encoding.BigEndianUnicode, _ => Encoding.UTF8 };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);
        var text = reader.ReadToEnd().TrimEnd('\u001A');
        var broken = text.AsSpan().IndexOfAny('\uFFFD', '\0');
        return broken < 0
            ? text
            : throw new InvalidDataException($"{path}:{text.AsSpan(0, broken).Count('\n') + 1}: not UTF-8 text. Save the file as UTF-8.");
    }

    private YamlValue ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            throw new InvalidDataException($"{file}:1:1: the file is empty.");
        var root = Read("the file", depth: 0);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            if (Read("the file", depth: 0) is { IsEmpty: false } extra)
                extra.Wrong("a second YAML document starts here. Remove the '---' above it.");
            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private YamlValue Read(string name, int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        var place = PlaceOf(start.Start);
        var before = values++;
        if (depth > MaxDepth)
            throw new InvalidDataException($"{place}: nested deeper than the limit of {MaxDepth} levels.");

        var inBrackets = start is SequenceStart { Style: SequenceStyle.Flow } or MappingStart { Style: MappingStyle.Flow };
        if (inBrackets)
            openBrackets.Push(place);
        var value = new YamlValue(place, name, mistakes);
        value = start switch
        {
            AnchorAlias alias => Recall(alias, place, depth),
            Scalar scalar => value with { Text = scalar.Value, IsQuoted = scalar.Style != ScalarStyle.Plain },
            SequenceStart => value with { Items = ReadItems(name, depth) },
            _ => value with { Entries = ReadEntries(depth) },
        };
        if (inBrackets)
            openBrackets.Pop();
        if (values > MaxValues)
            throw new InvalidDataException($"{place}: more than the limit of {MaxValues:N0} values, counting what aliases stand for.");
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
            anchors[anchored.Anchor] = (value, values - before);
        return value;
    }

    private YamlValue Recall(AnchorAlias alias, Place place, int depth)
    {
        if (!anchors.TryGetValue(alias.Value, out var anchor))
        {
            throw new InvalidDataException(
                $"{place}: no anchor '&{alias.Value}' stands above this alias. Put text that starts with * in quotes.");
        }

        values += anchor.Size;
        return depth + DepthOf(anchor.Value) <= MaxDepth
            ? anchor.Value
            : throw new InvalidDataException($"{place}: nested deeper than the limit of {MaxDepth} levels.");
    }

    private static int DepthOf(YamlValue value) =>
        (value.Items ?? value.Entries?.Select(entry => entry.Value) ?? []).Select(child => 1 + DepthOf(child)).DefaultIfEmpty().Max();

    private List<YamlValue> ReadItems(string name, int depth)
    {
        List<YamlValue> items = [];
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(Read($"an item of {name}", depth + 1));
        return items;
    }

    private List<YamlEntry> ReadEntries(int depth)
    {
        List<YamlEntry> entries = [], merged = [];
        HashSet<string> keys = [];
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = Read("a key", depth + 1);
            var value = Read(Spelling.Quote(key.Text ?? ""), depth + 1);
            if (key.Text is null)
                key.Wrong("a key must be a single word. Put text that starts with { or [ in quotes.");
            else if (key.Text == "<<")
                merged.AddRange(value.AsList().SelectMany(source => source.AsEntries()));
            else if (keys.Add(key.Text))
                entries.Add(new YamlEntry(key.Text, key.Place, value));
            else
                key.Wrong($"{Spelling.Quote(key.Text)} is given twice. Keep one.");
        }

        entries.AddRange(merged.Where(entry => keys.Add(entry.Key)));
        return entries;
    }

    private Place PlaceOf(Mark mark) => new(file, mark.Line, mark.Column);
}
