using AmbientCare.Care.Alerts;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Care.Rules;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Tests.Alerts;

public sealed class LargeHomeTests
{
    private const int Size = 1000;

    private static readonly IEnumerable<int> Everyone = Enumerable.Range(0, Size);

    private static readonly Home Home = HomeFile.Parse(
        $$"""
        home: h
        rooms: [{ id: ward }]
        residents: [{{string.Join(", ", Everyone.Select(i => $"{{ id: r{i}, room: ward }}"))}}]
        sensors: [{{string.Join(", ", Everyone.Select(i => $"{{ id: s{i}, resident: r{i}, signals: [rr] }}"))}}]
        """,
        "home.yaml");

    private readonly Bench desk = new(Home, AlertDesk.Name);

    [Fact]
    public void A_call_among_a_thousand_alerts_stores_one_and_heads_a_list_that_is_cut_short()
    {
        RaiseForEveryone();
        desk.Messages.Clear();

        Ask("r7", Priority.High, EventTypes.ResidentCalled);
        Assert.InRange(desk.BytesStored, 100, 600);
        Assert.Empty(desk.Messages);

        desk.Pass(1);
        var list = Wire.Decode<OpenAlerts>(Assert.Single(desk.Messages).Payload);
        Assert.Equal((200, Size + 1, EventTypes.ResidentCalled), (list.Items.Count, list.Total, list.Items[0].Cause));
    }

    [Fact]
    public void Every_alert_outlives_a_restart_and_escalates_and_a_resolved_one_stays_gone()
    {
        RaiseForEveryone();
        desk.Receive(Home.Topics.AlertRequest(desk.Events[5].DataAs<Alert>().Id, "resolve"), "");

        desk.Restart();
        desk.Pass(3600);

        var escalated = desk.Told(EventTypes.AlertEscalated).Select(one => one.Subject);
        Assert.Equal(Everyone.Where(i => i != 5).Select(i => $"r{i}").Order(), escalated.Order());
    }

    [Fact]
    public void A_dead_gateway_is_one_alert_and_each_of_its_sensors_costs_one_row()
    {
        var rule = new Bench(Home, RuleRunner.KeyOf("report-a-silent-sensor"));
        var silence = new Silence([Signal.Rr], Bench.Noon, "nothing has come from it");
        foreach (var about in Everyone.Select(i => new About($"s{i}", $"r{i}", "ward")))
        {
            rule.Follow(EventTypes.SensorSilent, about, silence);
            desk.Follow(EventTypes.SensorSilent, about, silence);
        }

        Assert.InRange(rule.BytesStored, 100, 600);
        rule.Pass(20);
        foreach (var need in rule.Told(EventTypes.AttentionNeeded))
            desk.Follow(need.Type, About.SameAs(need), need.Data);

        Assert.Equal(Size, rule.Told(EventTypes.AttentionNeeded).Count());
        Assert.InRange(desk.BytesStored, 100, 600);
        Assert.StartsWith($"{Size} sensors stopped together", Assert.Single(desk.Events).DataAs<Alert>().Message);
    }

    private void RaiseForEveryone()
    {
        foreach (var i in Everyone)
            Ask($"r{i}", Priority.Low, EventTypes.ConditionWorsened);
    }

    private void Ask(string resident, Priority priority, string cause) =>
        desk.Follow(EventTypes.AttentionNeeded, resident, new AttentionNeeded(priority, cause, "Go.", "event", "assess-the-unwell"));
}
