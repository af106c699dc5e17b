using System.Text.Json;
using AmbientCare.Care.Rules;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Bodies;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Cli.Demo;

internal sealed record Remark(string Style, string Kind, string Who, string Text);

/// <summary>Puts the demo's steps and events into words, and leaves out the routine ones.</summary>
internal sealed class Commentary
{
    private const double ScoreChangeWorthTelling = 20;

    private readonly Dictionary<string, double?> scoresTold = [];

    public static Remark? On(ScenarioStep step) =>
        step is not ChangeBody change ? null : new("italic", "story", change.Resident, change.State switch
        {
            BodyState.Lying => "is lying in bed",
            BodyState.Rising => "starts to get up, and has weak legs",
            BodyState.Walking => "walks off",
            BodyState.Sitting => "sits down",
            BodyState.Unwell => "is coming down with a fever",
            BodyState.Stressed => "gets upset",
            BodyState.Calm => "calms down",
            BodyState.Fallen => "falls",
            BodyState.Calling => "presses the call button",
            var other => $"is {Wire.NameOf(other)}",
        });

    public Remark? On(CloudEvent happened)
    {
        string Field(string key) => ValueMatcher.Member(happened.Data, key).ToString();
        Remark Noticed(string detail) =>
            new("bold yellow", "noticed", happened.Subject, $"{happened.Type}{(detail == "" ? "" : ": ")}{detail}");

        return happened.Type switch
        {
            EventTypes.StressAssessed => OnScore(happened.Subject, happened.Data.GetProperty("score"), Field("reason")),
            EventTypes.StressHigh or EventTypes.StressEased => Noticed(Field("reason")),
            EventTypes.ConditionWorsened or EventTypes.ConditionRecovered => Noticed(Field("summary")),
            EventTypes.ResidentRising => Noticed(Field("cue").Replace('-', ' ')),
            EventTypes.ResidentFell or EventTypes.ResidentCalled or EventTypes.RhythmIrregular => Noticed(""),
            EventTypes.ReadingRefused or EventTypes.MedicineWithheld => Noticed(Field("reason")),
            EventTypes.CommandIssued => OnCommand(happened.Subject, happened.DataAs<DeviceCommand>()),
            EventTypes.CommandDone => new("green", "done", happened.Subject, Field("action")),
            EventTypes.CommandFailed => new("red", "failed", happened.Subject, $"{Field("action")}: {Field("reason")}"),
            EventTypes.AlertRaised or EventTypes.AlertEscalated => OnAlert(happened.DataAs<Alert>()),
            EventTypes.AlertAcknowledged or EventTypes.AlertResolved =>
                new("grey", "staff", happened.Subject,
                    $"{(Field("outcome") is "" ? Field("status") : Field("outcome"))}: {Field("cause")}"),
            _ => null,
        };
    }

    private static Remark OnCommand(string device, DeviceCommand command)
    {
        var args = string.Join(", ", command.Args.Select(arg => $"{arg.Key} {arg.Value}"));
        return new("bold blue", "command", device, $"{command.Action}{(args == "" ? "" : ": ")}{args} (rule {command.Rule})");
    }

    private static Remark OnAlert(Alert alert) =>
        new(alert.Priority == Priority.High ? "bold red" : "magenta", "alert", alert.Subject,
            $"{Wire.NameOf(alert.Priority)}: {alert.Message}");

    private Remark? OnScore(string resident, JsonElement given, string reason)
    {
        var score = given.ValueKind == JsonValueKind.Number ? given.GetDouble() : (double?)null;
        if (scoresTold.TryGetValue(resident, out var told)
            && (score is null || Math.Abs(score.Value - (told ?? -100)) < ScoreChangeWorthTelling))
        {
            return null;
        }

        scoresTold[resident] = score;
        return new("grey", "stress", resident, score is null ? reason : $"{score:0} of 100. {reason}");
    }
}
