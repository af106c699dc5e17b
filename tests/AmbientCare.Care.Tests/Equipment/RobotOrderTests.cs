using AmbientCare.Care.Devices;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Tests.Equipment;

public class RobotOrderTests
{
    [Fact]
    public void A_delivery_collects_follows_the_corridor_and_hands_over()
    {
        var robot = new RobotBench();
        robot.Deliver(room: "room-2");

        Assert.Equal("store:pick a b room-2:drop", robot.Route);
        Assert.Equal([0, 2, 4, 6], robot.Nodes.Select(node => node.GetProperty("sequenceId").GetInt32()));
        Assert.Equal(
            [1, 3, 5], robot.Orders[0].GetProperty("edges").EnumerateArray().Select(edge => edge.GetProperty("sequenceId").GetInt32()));
        Assert.Contains("""{"key":"loadId","value":"aspirin"}""", robot.Orders[0].GetRawText());
        Assert.All(robot.Link.Messages, message => Assert.False(message.Reliable || message.Retained));
    }

    [Fact]
    public void Without_routes_or_actions_it_is_sent_straight_there_on_its_own_map_and_left_time_to_be_unloaded()
    {
        var robot = new RobotBench(keys: "", routes: "");
        robot.Deliver();
        Assert.Equal("store room-1", robot.Route);
        Assert.All(robot.Nodes, node => Assert.Equal("ground", node.GetProperty("nodePosition").GetProperty("mapId").GetString()));

        robot.Report("d", ("room-1", 2), at: (8, 3));
        Assert.Equal(CommandOutcome.Done, robot.Link.EndOf("d")?.Outcome);
        robot.Link.Command("home", "return", new { room = "store" });
        robot.Link.Pass(29);
        Assert.Single(robot.Orders);
        robot.Link.Pass(1);
        Assert.Equal("room-1 store", robot.Route);
    }

    [Fact]
    public void A_lost_order_is_sent_again_unchanged_until_a_state_shows_it()
    {
        var robot = new RobotBench();
        robot.Deliver();
        robot.Link.Pass(3);
        robot.Link.Restart();
        robot.Report("d", moving: true);
        robot.Link.Pass(40);

        Assert.Equal([1, 2, 3], robot.Orders.Select(order => order.GetProperty("headerId").GetInt32()));
        Assert.Single(robot.Orders
            .Select(order => order.GetRawText()[order.GetRawText().IndexOf("orderId", StringComparison.Ordinal)..]).Distinct());
        Assert.Single(robot.Link.Told(EventTypes.CommandAccepted));
    }

    [Fact]
    public void It_is_done_only_once_the_last_action_has_finished()
    {
        var robot = new RobotBench();
        robot.SetOff();
        robot.Report("d", ("room-1", 4), actions: "collect=FINISHED deliver=WAITING");
        robot.Report("d", ("room-1", 4), actions: "collect=FINISHED deliver=RUNNING");
        Assert.Null(robot.Link.EndOf("d"));

        robot.Report("d", ("room-1", 4), actions: "collect=FINISHED deliver=FINISHED");
        Assert.Equal(CommandOutcome.Done, robot.Link.EndOf("d")?.Outcome);
        Assert.Equal("room-1", robot.Link.State().Room);
    }

    [Fact]
    public void A_platform_that_restarts_in_mid_order_asks_how_it_went_and_does_not_order_again()
    {
        var robot = new RobotBench();
        robot.SetOff();
        robot.Link.Restart(downSeconds: 120);
        Assert.Equal(["stateRequest", "stateRequest"], robot.InstantTypes);
        Assert.Equal([1, 2], robot.Instants.Select(sent => sent.GetProperty("headerId").GetInt32()));

        robot.Report("d", ("room-1", 4), actions: "collect=FINISHED deliver=FINISHED");
        Assert.Equal(CommandOutcome.Done, robot.Link.EndOf("d")?.Outcome);
        Assert.Single(robot.Orders);
    }

    [Fact]
    public void After_a_cancellation_it_starts_from_where_it_stands_and_takes_the_medicine_back()
    {
        var robot = new RobotBench();
        robot.SetOff();
        robot.Cancel();
        robot.Link.Command("home", "return", new { room = "store" });
        robot.Report("d", ("a", 2), moving: true, "collect=FINISHED deliver=FAILED cancel=RUNNING", (8, 1));
        robot.Link.Pass(10);
        Assert.Single(robot.Orders);

        robot.Report("d", ("a", 2), actions: "collect=FINISHED deliver=FAILED cancel=FINISHED", at: (8, 2));
        Assert.Equal(CommandOutcome.Done, robot.Link.EndOf("c")?.Outcome);
        Assert.Equal("home.start a store:drop", robot.Route);
        Assert.Equal(2, robot.Nodes.First().GetProperty("nodePosition").GetProperty("y").GetDouble());
    }

    [Fact]
    public void A_robot_between_waypoints_keeps_to_a_one_way_stretch()
    {
        var robot = new RobotBench(routes: "routes: { one-way: [store, room-1, room-2, store] }\n", keys: "");
        robot.Report(at: (9, 3));
        robot.Link.Command("v", "visit", new { room = "room-1" });
        Assert.Equal("v.start room-2 store room-1", robot.Route);
    }

    [Fact]
    public void A_robot_that_gives_no_position_starts_from_its_last_node()
    {
        var robot = new RobotBench();
        robot.Report(last: ("b", 0), also: """{ "agvPosition": null }""");
        robot.Deliver();
        Assert.Equal("b a store:pick a room-1:drop", robot.Route);
    }

    [Fact]
    public void A_charging_robot_is_first_taken_off_its_charger()
    {
        var robot = new RobotBench();
        robot.Report(also: """{ "batteryState": { "batteryCharge": 90, "charging": true } }""");
        robot.Deliver();
        Assert.Equal("stopCharging", robot.InstantTypes.Last());
        Assert.Empty(robot.Orders);

        robot.Report();
        Assert.Single(robot.Orders);
    }

    [Fact]
    public void A_robot_that_has_not_reported_is_asked_and_then_taken_to_be_parked()
    {
        var robot = new RobotBench(reports: false);
        robot.Deliver();
        robot.Link.Pass(4);
        Assert.Empty(robot.Orders);
        robot.Link.Pass(2);
        Assert.Equal("store:pick a room-1:drop", robot.Route);
    }

    [Theory]
    [InlineData("2.0.0", true)]
    [InlineData("2.1", false)]
    public void Only_version_2_0_gets_instant_actions_under_both_keys(string version, bool both)
    {
        var sent = new RobotBench($", version: {version}").Instants[0];
        Assert.Equal(both, sent.TryGetProperty("instantActions", out _));
        Assert.Equal($"{version[..3]}.0", sent.GetProperty("version").GetString());
    }

    [Theory]
    [InlineData("""{ "operatingMode": "MANUAL" }""", false)]
    [InlineData("""{ "operatingMode": "SEMIAUTOMATIC" }""", false)]
    [InlineData("""{ "paused": true }""", false)]
    [InlineData("""{ "orderId": "theirs", "edgeStates": [{}] }""", false)]
    [InlineData("""{ "safetyState": { "eStop": "AUTOACK" } }""", false)]
    [InlineData("""{ "safetyState": { "eStop": "MANUAL" } }""", true)]
    [InlineData("""{ "errors": [{ "errorType": "laser", "errorLevel": "FATAL" }] }""", true)]
    public void An_unfit_robot_gets_no_order_and_staff_hear_of_what_needs_a_person(string state, bool needsAPerson)
    {
        var robot = new RobotBench();
        robot.Report(also: state);
        robot.Deliver();
        Assert.False(robot.Link.State().Available);
        Assert.Empty(robot.Orders);
        Assert.DoesNotContain("cancelOrder", robot.InstantTypes);
        Assert.Equal(CommandOutcome.Unsent, robot.Link.EndOf("d")?.Outcome);

        robot.Link.Restart();
        robot.Report(also: state);
        robot.Report();
        Assert.True(robot.Link.State().Available);
        Assert.Equal(needsAPerson ? 1 : 0, robot.Link.Told(EventTypes.AttentionNeeded).Count());
        Assert.Equal(needsAPerson ? 1 : 0, robot.Link.Told(EventTypes.AttentionWithdrawn).Count());
    }

    [Fact]
    public void A_robot_is_offline_by_its_last_will_or_when_its_states_simply_stop()
    {
        var robot = new RobotBench();
        robot.Connection("CONNECTIONBROKEN");
        Assert.False(robot.Link.State().Online);
        robot.Connection("ONLINE");
        robot.Report();

        robot.Link.Pass(89);
        Assert.True(robot.Link.State().Online);
        robot.Link.Pass(1);
        Assert.False(robot.Link.State().Online);
    }

    [Theory]
    [InlineData("[1]")]
    [InlineData("not json")]
    [InlineData("""{ "orderId": "d", "operatingMode": "AUTOMATIC", "safetyState": { "eStop": "NONE" } }""")]
    [InlineData("""{ "\ud800": 1, "orderId": "\ud800" }""")]
    public void A_state_that_makes_no_sense_is_refused_and_ends_nothing(string state)
    {
        var robot = new RobotBench();
        robot.SetOff();
        robot.Send(state);
        Assert.Single(robot.Link.Told(EventTypes.ReadingRefused));
        Assert.Null(robot.Link.EndOf("d"));
    }
}
