using AmbientCare.Care.Bus;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Household.Devices;
using AmbientCare.Simulation.Invariants;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Tests.Invariants;

/// <summary>Each scenario holds with the real platform, and breaks its invariant once the platform is made to misbehave.</summary>
public sealed class InvariantTests
{
    private const string Call = "{ at: 10s, resident: ada, becomes: calling }";
    private const string Fall = "{ at: 30s, resident: ada, becomes: fallen }";
    private const string Fever = "{ at: 1m, sensor: thermometer, send: 38.6 }";
    private const string DimOnCall =
        "{ name: dim, when: resident.called, do: [{ device: light, action: set, args: { brightness: 7 } }], undo-after: 1m }";
    private const string VisitOnCall = "{ name: visit, when: resident.called, do: [{ device: robot, action: visit }] }";

    [Fact]
    public void A_call_that_is_ignored_is_caught() =>
        Breaks(CallsBecomeAlerts.Name, "press of button", Sabotage.DeafTo("/call"), Home("1m", [Call]));

    [Fact]
    public void A_call_that_raises_only_a_low_alert_is_caught() =>
        Breaks(CallsBecomeAlerts.Name, "no high alert", Sabotage.Saying("\"low\"", inPlaceOf: "\"high\""), Home("1m", [Call]));

    [Fact]
    public void A_call_is_owed_an_alert_even_from_someone_away_and_with_a_failing_store() => Breaks(
        CallsBecomeAlerts.Name, "press of button", Sabotage.DeafTo("/call"),
        Home("1m", ["{ at: 1s, resident: ada, becomes: away }", "{ at: 5s, store: failing }", Call]));

    [Fact]
    public void A_retained_press_with_no_time_or_id_is_owed_nothing() => Assert.Empty(Run(
        Home("1m", ["{ at: 5s, sensor: button, send: true, retained: true }", "{ at: 30s, platform: restart }"]), new Sabotage()).Failures);

    [Fact]
    public void A_published_fall_with_no_alert_is_caught() =>
        Breaks(FallsBecomeAlerts.Name, "that was published", Sabotage.SilentAbout("alert.raised"), Home("1m", [Fall], wearsAcc: true));

    [Fact]
    public void A_fall_that_goes_unnoticed_is_caught() =>
        Breaks(FallsBecomeAlerts.Name, "sensor that worked", Sabotage.DeafTo("/acc"), Home("1m", [Fall], wearsAcc: true));

    [Theory]
    [InlineData("{ at: 1s, resident: ada, becomes: away }")]
    [InlineData("{ at: 1s, sensor: chest, becomes: offline }")]
    [InlineData("{ at: 1s, messages: lost, topic: sensors/chest/acc }")]
    public void A_fall_that_could_not_be_seen_is_owed_nothing(string obstacle) =>
        Assert.Empty(Run(Home("1m", [obstacle, Fall], wearsAcc: true), new Sabotage()).Failures);

    [Fact]
    public void A_dose_soon_after_one_given_by_hand_is_caught() => Breaks(
        MedicineKeepsToThePlan.Name, "after a dose by hand", Sabotage.DeafTo("/dose"),
        Home("3m", ["{ at: 5s, resident: ada, dose: paracetamol }", Fever]));

    [Fact]
    public void A_robot_that_is_not_called_off_after_a_dose_by_hand_is_caught() => Breaks(
        MedicineKeepsToThePlan.Name, "after a dose by hand", Sabotage.DeafTo("/dose"),
        Home("3m", [Fever, "{ at: 1m5s, resident: ada, dose: paracetamol }"]));

    [Fact]
    public void A_dose_past_the_daily_maximum_is_caught() => Breaks(
        MedicineKeepsToThePlan.Name, "dose 3 of paracetamol", Sabotage.DeafTo("/dose"),
        Home("3m",
            ["{ at: 5s, resident: ada, dose: paracetamol, ago: 20h }", "{ at: 6s, resident: ada, dose: paracetamol, ago: 10h }", Fever]));

    [Fact]
    public void A_second_dose_from_a_robot_is_caught()
    {
        var hearsFailure = new Sabotage { Hears = message => [Sabotage.Changed(message, "\"done\"", "\"failed\"")] };

        Breaks(MedicineKeepsToThePlan.Name, "after a dose from a robot", hearsFailure, Home("3m", [Fever], robots: 2));
    }

    [Fact]
    public void A_medicine_that_is_not_in_the_care_plan_is_caught() =>
        Breaks(MedicineKeepsToThePlan.Name, "does not list it", Sabotage.Saying("morphine", inPlaceOf: "paracetamol"), Home("3m", [Fever]));

    [Theory]
    [InlineData("while it still held")]
    [InlineData("in the middle of")]
    public void A_second_job_for_a_busy_robot_is_caught(string complaint) =>
        Breaks(OneJobAtATime.Name, complaint, AgainUnderANewId("/commands"), Home("1m", [Call], VisitOnCall));

    [Fact]
    public void A_handrail_sent_off_under_load_is_caught() => Breaks(
        LoadedHandrailsStayPut.Name, "told to approach", Sabotage.DeafTo("rail/state"),
        Home("1m", ["{ at: 1s, device: rail, becomes: gripped }", Call],
            "{ name: fetch, when: resident.called, do: [{ device: rail, action: approach }] }"));

    [Fact]
    public void A_handrail_that_moves_under_load_is_caught()
    {
        var watch = new InvariantWatch(Home("1m", []));

        watch.Witnessed(TimeSpan.Zero, new StateReached("rail", new DeviceState { Position = [0, 0], Load = 25 }));
        watch.Witnessed(TimeSpan.FromSeconds(2), new StateReached("rail", new DeviceState { Position = [1, 0], Load = 25 }));

        Assert.Equal(LoadedHandrailsStayPut.Name, Assert.Single(watch.Conclude(), verdict => verdict.Failure is not null).Name);
    }

    [Fact]
    public void A_command_that_never_ends_is_caught() => Breaks(
        CommandsEnd.Name, "has not ended", Sabotage.SilentAbout("command.failed"),
        Home("12m", ["{ at: 1s, device: robot-1, becomes: stalled }", Call], VisitOnCall));

    [Fact]
    public void A_command_that_ends_twice_is_caught() =>
        Breaks(CommandsEnd.Name, "second time", AgainUnderANewId("command.done"), Home("1m", [Call], VisitOnCall));

    [Fact]
    public void A_rule_that_outlives_its_time_is_caught() =>
        Breaks(RulesAreUndone.Name, "rule dim is still in force", Sabotage.SilentAbout("rule.undone"), Home("2m", [Call], DimOnCall));

    [Fact]
    public void A_rule_that_outlives_its_cause_is_caught() => Breaks(
        RulesAreUndone.Name, "still in force for chest", Sabotage.SilentAbout("rule.undone"),
        Home("1m", ["{ at: 5s, sensor: chest, becomes: low }", "{ at: 20s, sensor: chest, becomes: charged }"], wearsAcc: true));

    [Fact]
    public void A_room_that_returns_to_the_wrong_light_is_caught() => Breaks(
        RoomsReturn.Name, "brightness 60, not 80", Sabotage.Saying("\"brightness\":60", inPlaceOf: "\"brightness\":80"),
        Home("7m", [Call], DimOnCall));

    [Fact]
    public void A_room_must_return_to_a_change_that_a_person_made_before_the_rule() => Breaks(
        RoomsReturn.Name, "brightness 80, not 55", Sabotage.Saying("\"brightness\":80", inPlaceOf: "\"brightness\":55"),
        Home("7m", ["{ at: 5s, device: light, set: { brightness: 55 } }", Call], DimOnCall));

    [Fact]
    public void A_room_that_a_person_changed_meanwhile_need_not_return() =>
        Assert.Empty(Run(Home("7m", [Call, "{ at: 30s, device: light, set: { brightness: 55 } }"], DimOnCall), new Sabotage()).Failures);

    [Theory]
    [InlineData("resident.called", "press of button")]
    [InlineData("resident.fell", "fall of ada")]
    [InlineData("rule.fired", "fired twice")]
    public void A_repeat_under_a_new_id_is_caught(string type, string complaint) =>
        Breaks(RepeatsKeepTheirIds.Name, complaint, AgainUnderANewId($"events/{type}"), Home("1m", [Call, Fall], wearsAcc: true));

    [Fact]
    public void An_id_that_is_used_for_another_command_is_caught()
    {
        var twoUnderOneId = new Sabotage { Says = message => [message, Sabotage.Changed(message, "\"brightness\":7", "\"brightness\":8")] };

        Breaks(RepeatsKeepTheirIds.Name, "a different command", twoUnderOneId, Home("1m", [Call], DimOnCall));
    }

    private static Sabotage AgainUnderANewId(string topicPart) => new()
    {
        Says = message => message.Topic.Contains(topicPart)
            ? new BusMessage[] { message, Sabotage.Changed(message, "\"id\":\"", "\"id\":\"again-") }
            : [message],
    };

    private static void Breaks(string invariant, string complaint, Sabotage sabotage, Scenario scenario)
    {
        Assert.Empty(Run(scenario, new Sabotage()).Failures);
        Assert.Contains(complaint, Run(scenario, sabotage).Verdicts.Single(verdict => verdict.Name == invariant).Failure);
    }

    private static RunResult Run(Scenario scenario, Sabotage sabotage) =>
        ScenarioRun.Run(scenario, sabotage.Adapt, new InvariantWatch(scenario));

    private static Scenario Home(
        string duration, string[] steps, string? rule = null, bool wearsAcc = false, int robots = 1) => ScenarioFile.Parse($$"""
        home:
          home: test
          rooms: [{ id: depot, position: [0, 0] }, { id: room, position: [6, 0] }]
          residents:
            - id: ada
              room: room
              medicine: [{ item: paracetamol, for: fever, min-interval: 6h, max-per-day: 2, approval: standing-order }]
          sensors:
            - { id: button, resident: ada, signals: [call] }
            - { id: thermometer, resident: ada, signals: [temperature] }
            {{(wearsAcc ? "- { id: chest, resident: ada, worn: chest, up: y, signals: [acc] }" : "")}}
          devices:
            - { id: robot-1, kind: robot, room: depot }
            {{(robots > 1 ? "- { id: robot-2, kind: robot, room: depot }" : "")}}
            - { id: rail, kind: handrail, room: depot }
            - { id: light, kind: light, room: room }
          rules: [standard, {{rule}}]
        duration: {{duration}}
        steps: [{{string.Join(", ", steps)}}]
        """, "test.yaml");
}
