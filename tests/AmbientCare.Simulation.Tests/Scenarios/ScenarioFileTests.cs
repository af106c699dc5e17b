using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Tests.Scenarios;

public sealed class ScenarioFileTests
{
    private const string Everything = """
        start: 2026-07-01 21:58
        seed: -7
        steps:
          - { at: 0s, staff: { acknowledge: 1500ms, decline: 1m }, by: "Kim: nights" }
          - { at: 1s, resident: ada, becomes: on-oxygen }
          - { at: 2s, resident: ben, becomes: hospital, for: 1m }
          - { at: 3s, resident: ada, dose: paracetamol-500, ago: 7h }
          - { at: 4s, resident: ada, rating: { value: 70, time: now-1s } }
          - { at: 5s, sensor: ada-strap, becomes: buffering, noise: 2.5, battery: 40, clock-offset: -20s, clock-drift: 1s }
          - { at: 6s, sensor: ben-strap, send: 16000004 }
          - { at: 7s, sensor: ada-thermometer, send: "38.6", retained: true }
          - { at: 8s, sensor: ada-button, send: true }
          - { at: 9s, device: robot-1, becomes: stalled, battery: 50 }
          - { at: 10s, device: light-1, set: { brightness: 5 } }
          - { at: 11s, staff: shelve, subject: ada, cause: resident.called, for: 1m, note: "true" }
          - { at: 12s, messages: repeated, topic: "#", rate: 0.5, by: 1s }
          - { at: 13s, publish: "a b/c", payload: [1, null, { "x y": é }] }
          - { at: 14s, webhook: pager, becomes: offline }
          - { at: 15s, store: failing }
          - { at: 16s, store: working }
          - { at: 17s, broker: wiped }
          - { at: 18s, broker: up }
          - { at: 30s, platform: crash, after-writes: 2 }
          - { at: 40s, platform: start, home: { home: alder-lodge, rooms: [{ id: room-1, position: [-1, 2.5] }], night: 21:00-06:00 } }
          - { at: 50s, staff: never }
        expect:
          - { event: alert.raised, resident: ada, room: room-1, data: { priority: [high, low], note: null }, at-least: 1, at-most: 3 }
          - { never: set, args: { brightness: { above: 90 } }, rule: calm-the-room, after: 1s, within: 2s }
          - { topic: "devices/+/state", payload: { online: false }, count: 0 }
          - { webhook: pager, refused: true, headers: { Title: null }, at-most: 9 }
          - { order: [{ event: resident.called }, { command: deliver, within: 1m }], after: 1s }
        """;

    [Fact]
    public void A_scenario_written_back_reads_and_runs_the_same()
    {
        var scenario = Story.Read(Everything);

        var again = ScenarioFile.Parse(scenario.ToYaml(), "again.yaml");

        Assert.Equal((22, 5, -7), (again.Steps.Count, again.Expectations.Count, again.Seed));
        Assert.Equal(scenario.ToYaml(), again.ToYaml());
        Assert.Equal(Story.Trace(scenario), Story.Trace(again));
    }

    [Fact]
    public void A_home_written_in_place_is_written_back_in_place()
    {
        var home = HomeSource.Parse(File.ReadAllText(Path.Combine(Story.Folder, "home.yaml")));

        var again = ScenarioFile.Parse(new Scenario(home, TimeSpan.FromMinutes(1)).ToYaml(), "again.yaml").Home;

        Assert.Equal(home.Home.Rooms, again.Rooms);
        Assert.Equal(home.Home.Sensors.Select(one => (one.Id, one.Wearing)), again.Sensors.Select(one => (one.Id, one.Wearing)));
    }

    [Theory]
    [InlineData("2026-07-01 21:58", "2026-07-01T20:58:00Z")]
    [InlineData("2026-07-01T21:58:00Z", "2026-07-01T21:58:00Z")]
    [InlineData("2026-07-01T21:58:00+09:00", "2026-07-01T12:58:00Z")]
    public void A_start_without_an_offset_is_by_the_homes_clock(string written, DateTimeOffset meant) =>
        Assert.Equal(meant, Story.Read($"start: {written}").Start);

    [Theory]
    [InlineData("{ at: 1m, resident: adda, becomes: calm }", "Did you mean 'ada'?")]
    [InlineData("{ at: 1m, resident: ada, becomes: stresed }", "Did you mean 'stressed'?")]
    [InlineData("{ at: 1m, residnet: ada, becomes: calm }", "Did you mean 'resident'?")]
    [InlineData("{ at: 1m, resident: ada }", "needs one of the keys becomes")]
    [InlineData("{ resident: ada, becomes: calm }", "lacks 'at'")]
    [InlineData("{ at: 6m, resident: ada, becomes: calm }", "after the scenario ends at 5m")]
    [InlineData("{ at: 60, resident: ada, becomes: calm }", "is not a duration")]
    [InlineData("{ at: 1m, resident: ada, moves-to: room-2 }", "no simulated sensor with the signal 'location'")]
    [InlineData("{ at: 1m, resident: ada, dose: aspirin }", "is not in ada's care plan")]
    [InlineData("{ at: 1m, sensor: ada-strap, send: 1 }", "lacks 'signal'")]
    [InlineData("{ at: 1m, sensor: ada-button, send: { time: now-5, value: true } }", "Write now, now-5m")]
    [InlineData("{ at: 1m, sensor: ben-strap, send: { hex: 1 } }", "pairs of hex digits")]
    [InlineData("{ at: 1m, sensor: ada-strap, play: absent.edf }", "is not a file")]
    [InlineData("{ at: 1m, device: light-1, becomes: flat }", "is not something that a light becomes")]
    [InlineData("{ at: 1m, device: light-1, set: { volume: 3 } }", "unknown key 'volume'")]
    [InlineData("{ at: 1m, platform: start }", "Use 'restart'")]
    [InlineData("{ at: 1m, platform: restart, home: { home: other } }", "Keep 'home: alder-lodge'")]
    [InlineData("{ at: 1m, messages: lost, topic: devices/robot-9/commands }", "is not a device")]
    [InlineData("{ at: 1m, publish: devices/+/state, payload: 1 }", "has a wildcard")]
    [InlineData("{ at: 1m, webhook: pagre, becomes: offline }", "Did you mean 'pager'?")]
    [InlineData("{ at: 1m, staff: shelve, subject: ada }", "lacks 'for'")]
    [InlineData("calm", "a step needs one of the keys")]
    public void A_wrong_step_is_a_mistake_with_its_line_and_fix(string step, string fix) => AssertMistake($"steps:\n  - {step}", fix);

    [Theory]
    [InlineData("{ never: stress.hihg }", "Did you mean 'stress.high'?")]
    [InlineData("{ never: stress.high, subject: bem }", "Did you mean 'ben'?")]
    [InlineData("{ never: stress.high, subject: ada-strap }", "is not a resident")]
    [InlineData("{ never: deliver, device: light-1 }", "is not an action of light-1")]
    [InlineData("{ never: deliver, subject: robot-1 }", "unknown key 'subject'")]
    [InlineData("{ never: deliver, args: { resident: eve } }", "is not a resident")]
    [InlineData("{ never: alert.raised, data: { priorty: high } }", "Did you mean 'priority'?")]
    [InlineData("{ never: alert.raised, data: { priority: urgent } }", "is not a priority")]
    [InlineData("{ never: alert.raised, data: { cause: resident.fel } }", "Did you mean 'resident.fell'?")]
    [InlineData("{ never: alert.raised, after: 4m, within: 2m }", "past the scenario's end")]
    [InlineData("{ event: alert.raised, after: 6m }", "past the scenario's end")]
    [InlineData("{ event: alert.raised, at-least: 0 }", "cannot fail")]
    [InlineData("{ event: alert.raised, at-least: 3, at-most: 2 }", "cannot hold")]
    [InlineData("{ topic: events/alert.rased/+, count: 0 }", "Did you mean 'alert.raised'?")]
    [InlineData("{ topic: events/alert.raised/adda, count: 0 }", "Did you mean 'ada'?")]
    [InlineData("{ topic: devices/robot-1/command, count: 0 }", "Did you mean 'commands'?")]
    [InlineData("{ order: [{ event: alert.raised }] }", "two or more")]
    public void An_expectation_that_could_pass_in_silence_is_a_mistake(string expectation, string fix) =>
        AssertMistake($"expect:\n  - {expectation}", fix);

    [Fact]
    public void A_home_file_given_as_a_scenario_is_called_that() => Assert.Contains(
        "looks like a home file",
        Assert.Throws<InvalidDataException>(() => ScenarioFile.Load(Path.Combine(Story.Folder, "home.yaml"))).Message);

    private static void AssertMistake(string yaml, string fix)
    {
        var message = Assert.Throws<InvalidDataException>(() => Story.Read(yaml)).Message;

        Assert.Contains("story.yaml:4:", message);
        Assert.Contains(fix, message);
        Assert.DoesNotContain('\n', message);
    }
}
