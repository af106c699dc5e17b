using System.Text;
using AmbientCare.Care.Homes;

namespace AmbientCare.Care.Tests.Homes;

public sealed class HomeFileTests
{
    private const string Start = "home: h\nrooms: [{ id: room-1 }]\nresidents: [{ id: ada, room: room-1 }]\n";

    public static string MistakesIn(string yaml) => Assert.Throws<InvalidDataException>(() => HomeFile.Parse(yaml, "h.yaml")).Message;

    [Theory]
    [InlineData("sensor: []", "h.yaml:4:1: unknown key 'sensor'. Did you mean 'sensors'?")]
    [InlineData("timezone: Europe/Lndon", "h.yaml:4:11: 'Europe/Lndon' is not a time zone. Did you mean 'Europe/London'?")]
    [InlineData("night: late", "h.yaml:4:8: 'late' is not a part of the day.")]
    [InlineData("format: 2", "h.yaml:4:9: '2' is not a format that this version reads.")]
    [InlineData("home: again", "h.yaml:4:1: 'home' is given twice.")]
    [InlineData("sensors: [{ id: s, resident: adam, signals: [rr] }]",
        "h.yaml:4:30: 'adam' is not a resident of this home. Did you mean 'ada'?")]
    [InlineData("sensors: [{ id: s, resident: ada, signals: [sp02] }]", "h.yaml:4:45: 'sp02' is not a signal. Did you mean 'spo2'?")]
    [InlineData("sensors: [{ id: a/b, resident: ada, signals: [rr] }]", "h.yaml:4:17: 'a/b' cannot be an id.")]
    [InlineData("sensors: [{ id: s, signals: [rr] }]", "h.yaml:4:11: an item of 'sensors' lacks 'resident'.")]
    [InlineData("sensors: [{ id: s, residnet: ada, signals: [rr] }]", "h.yaml:4:20: unknown key 'residnet'. Did you mean 'resident'?")]
    [InlineData("devices: [{ id: d, kind: lamp, room: room-1 }]", "h.yaml:4:26: 'lamp' is not a kind of device. Use one of: robot,")]
    [InlineData("devices:\n- { id: d, kind: light, room: room-1 }\n- { id: d, kind: blind, room: room-1 }",
        "h.yaml:6:3: the id 'd' is already taken on line 5.")]
    [InlineData("stress: { learning-time: 10 }", "h.yaml:4:26: '10' is not a duration.")]
    [InlineData("stress: { model: gone.json }", "h.yaml:4:18: 'gone.json' is not a file.")]
    [InlineData("alerts: { chain: [] }", "h.yaml:4:18: 'chain' must name each link once")]
    [InlineData("devices:\n\t- id: d", "h.yaml:5:1: not valid YAML. Indent with spaces, not tabs.")]
    [InlineData("devices: [{ id: d", "h.yaml:4:")]
    [InlineData("---\nhome: other", "h.yaml:5:1: a second YAML document starts here.")]
    public void A_mistake_is_one_line_with_its_place_and_its_fix(string more, string expected) =>
        Assert.StartsWith(expected, Assert.Single(MistakesIn(Start + more).Split('\n')));

    [Theory]
    [InlineData("{ item: p, for: fevre, min-interval: 6h, max-per-day: 3 }", "Did you mean 'fever'?")]
    [InlineData("{ item: p, for: stress, min-interval: 6h, max-per-day: 3 }", "never a reason to send medicine")]
    [InlineData("{ item: p, for: fever, max-per-day: 3 }", "lacks 'min-interval'")]
    [InlineData("{ item: p, for: fever, min-interval: 6h, max-per-day: 0 }", "from 1 to 24")]
    public void A_care_plan_leaves_no_limit_to_guesswork(string medicine, string expected) =>
        Assert.Contains(expected, MistakesIn(Start.Replace("room: room-1", $"room: room-1, medicine: [{medicine}]")));

    [Fact]
    public void Every_mistake_is_listed_in_the_order_of_the_file() => Assert.Equal(
        ["h.yaml:1", "h.yaml:2", "h.yaml:3", "h.yaml:3"],
        MistakesIn("home: h h\nresidents: [{ id: a, room: x }]\nrooms: [{ id: r, position: [1], colour: red }]")
            .Split('\n').Select(line => string.Join(':', line.Split(':')[..2])));

    [Fact]
    public void Aliases_that_multiply_are_refused_before_they_are_expanded()
    {
        var levels = Enumerable.Range(1, 12)
            .Select(level => $"k{level}: &k{level} [{string.Join(", ", Enumerable.Repeat($"*k{level - 1}", 9))}]");

        Assert.Contains("limit of 2,000,000 values", MistakesIn($"k0: &k0 x\n{string.Join('\n', levels)}"));
    }

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("limit of 32 levels", MistakesIn(Start + "rules: " + new string('[', 50) + new string(']', 50)));

    [Fact]
    public void Anchors_and_merge_keys_save_repeating_a_sensor()
    {
        var home =
            HomeFile.Parse(Start + "sensors:\n- &strap { id: a, resident: ada, up: -y, signals: [rr] }\n- { <<: *strap, id: b }", "h.yaml");

        Assert.Equal([("a", Axis.MinusY), ("b", Axis.MinusY)], home.Sensors.Select(sensor => (sensor.Id, sensor.Wearing.Up!.Value)));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    public void A_file_saved_on_Windows_reads_the_same(string encodingName, bool marked)
    {
        using var folder = new ScratchFolder();
        var encoding = Encoding.GetEncoding(encodingName);
        var text = Start.Replace("id: ada", "id: ada, name: Zoë").Replace("\n", "\r\n");

        var home = HomeFile.Load(folder.Write("h.yaml", [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]));

        Assert.Equal("Zoë", home.Residents.Single().Name);
    }

    [Fact]
    public void A_legacy_code_page_is_named_rather_than_guessed()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("h.yaml", Encoding.Latin1.GetBytes(Start.Replace("id: ada", "id: ada, name: Zoë")));

        Assert.Equal(
            $"{path}:3: not UTF-8 text. Save the file as UTF-8.", Assert.Throws<InvalidDataException>(() => HomeFile.Load(path)).Message);
    }

    [Fact]
    public void The_night_follows_the_homes_clocks_when_they_change()
    {
        var home = HomeFile.Parse(Start + "timezone: Europe/London", "h.yaml");
        var dusk = home.Night.NextEdge(new DateTimeOffset(2026, 3, 28, 12, 0, 30, TimeSpan.Zero), home.Zone);

        Assert.Equal(22, dusk.Hour);
        Assert.Equal(TimeSpan.FromHours(8), home.Night.NextEdge(dusk, home.Zone) - dusk);
    }
}
