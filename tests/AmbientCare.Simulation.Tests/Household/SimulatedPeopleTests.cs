using AmbientCare.Simulation.Scenarios;
using AmbientCare.Simulation.Steps;
using AmbientCare.Simulation.Tests.Scenarios;

namespace AmbientCare.Simulation.Tests.Household;

public sealed class SimulatedPeopleTests
{
    [Fact]
    public void A_bed_reports_as_it_is_unloaded_rather_than_at_its_next_batch()
    {
        var times = Enumerable.Range(0, 5).Select(second => SecondsUntilBedIsLeft(risesAt: 60 + second)).ToList();

        Assert.InRange(times[0], 23, 35);
        Assert.All(times, time => Assert.Equal(times[0], time, tolerance: 0.01));
    }

    [Fact]
    public void A_sent_vital_sign_stands_until_the_residents_health_changes() => Story.Passes("""
        steps:
          - { at: 1m, sensor: ada-thermometer, send: 38.6 }
          - { at: 2m, resident: ada, becomes: lying }
          - { at: 7m, resident: ada, becomes: well }
        expect:
          - { topic: sensors/ada-thermometer/temperature, after: 61s, within: 5m58s, count: 0 }
          - { topic: sensors/ada-thermometer/temperature, payload: { value: { below: 37.5 } }, after: 7m }
        """, "10m");

    [Fact]
    public void A_simulated_stream_gives_way_to_a_sent_reading_for_ten_seconds() => Story.Passes("""
        steps: [{ at: 1m, sensor: ada-strap, signal: rr, send: { values: [800] } }]
        expect:
          - { topic: sensors/ada-strap/rr, after: 1m, within: 9s, count: 1 }
          - { topic: sensors/ada-strap/rr, after: 1m10s, within: 5s }
        """, "2m");

    [Fact]
    public void Sensors_play_their_parts_of_one_recording_and_nothing_simulated()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("beats.txt", string.Concat(Enumerable.Repeat("750\n", 40).Concat(Enumerable.Repeat("1000\n", 30))));

        var scenario = Story.Read($$"""
            steps:
              - { at: 10s, sensor: ada-strap, play: "{{file}}", from: 30s, to: 50 }
              - { at: 10s, sensor: ben-strap, play: "{{file}}" }
            expect:
              - { topic: sensors/ada-strap/rr, payload: { values: 1000 }, after: 11s, within: 19s, count: 20 }
              - { topic: "sensors/ada-strap/#", count: 20 }
              - { topic: sensors/ben-strap/ble-hr, count: 70 }
              - { never: reading.refused }
            """, "80s");

        Story.Passes(ScenarioFile.Parse(scenario.ToYaml(), "again.yaml"));
        Assert.Single(scenario.Steps.OfType<PlayRecording>().Select(step => step.Recording).Distinct());
    }

    [Fact]
    public void A_recording_that_the_sensor_could_not_send_is_a_mistake()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("beats.txt", string.Concat(Enumerable.Repeat("750\n", 40)));

        var problem = Assert.Throws<InvalidDataException>(() => Story.Read($$"""steps: [{ at: 1s, sensor: ada-bed, play: "{{file}}" }]"""));

        Assert.Contains("it holds rr, but ada-bed sends bed", problem.Message);
    }

    [Fact]
    public void Staff_record_doses_and_absences_and_decline_what_they_are_set_to() => Story.Passes("""
        steps:
          - { at: 0s, staff: { decline: 20s } }
          - { at: 10s, resident: ada, dose: paracetamol-500, ago: 1h, by: kim }
          - { at: 1m, sensor: ada-thermometer, send: 38.6 }
          - { at: 1m, sensor: ben-thermometer, send: 38.6 }
          - { at: 2m, resident: ben, becomes: hospital, for: 1m }
          - { at: 4m, resident: ada, rating: 70 }
        expect:
          - { event: medicine.given, data: { source: hand, by: kim, time: "2026-03-02T13:00:10Z" } }
          - { event: medicine.withheld, subject: ada, data: { ground: too-soon } }
          - { event: alert.resolved, subject: ben, data: { outcome: declined }, after: 1m20s, within: 5s }
          - { event: resident.away, subject: ben, data: { presence: hospital } }
          - { event: resident.back, subject: ben, after: 3m, within: 0s }
          - { event: stress.rated, subject: ada }
          - { never: deliver }
          - { never: request.refused }
        """);

    [Fact]
    public void Someone_with_two_buttons_presses_one_and_is_found_where_they_have_gone() => Story.Passes(ScenarioFile.Parse("""
        home:
          home: h
          rooms: [{ id: room-1 }, { id: lounge }]
          residents: [{ id: ada, room: room-1 }]
          sensors: [{ id: pendant, resident: ada, signals: [call, location] }, { id: watch, resident: ada, signals: [call] }]
        duration: 1m
        steps:
          - { at: 10s, resident: ada, moves-to: lounge }
          - { at: 11s, resident: ada, becomes: calling }
        expect:
          - { event: resident.called, room: lounge, after: 11s, within: 0s }
          - { event: resident.called, count: 1 }
        """, "story.yaml"));

    private static double SecondsUntilBedIsLeft(int risesAt)
    {
        var scenario = Story.Read(
            $$"""steps: [{ at: 0s, resident: ben, becomes: lying }, { at: {{risesAt}}s, resident: ben, becomes: rising }]""", "2m");
        var line = Story.Trace(scenario).Split('\n').Single(line => line.Contains("events/resident.left-bed/ben"));
        return System.Text.Json.JsonElement.Parse(line).GetProperty("at").GetDouble() - risesAt;
    }
}
