using AmbientCare.Care.Devices;

namespace AmbientCare.Care.Tests.Equipment;

/// <summary>A delivery that has failed goes to another robot, so calling it failed wrongly is a double dose.</summary>
public class RobotCertaintyTests
{
    private readonly RobotBench robot = new();

    private CommandOutcome? Outcome => robot.Link.EndOf("d")?.Outcome;

    [Fact]
    public void Refusing_the_only_copy_is_a_failure()
    {
        robot.Deliver();
        robot.Report(also: RobotBench.Refusal("d", header: 1));
        Assert.Equal(CommandOutcome.Failed, Outcome);
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void Refusing_one_of_two_copies_is_certain_only_for_the_later(int header, bool certain)
    {
        robot.Deliver();
        robot.Link.Pass(2);
        robot.Report(also: RobotBench.Refusal("d", header));
        Assert.Equal(certain ? CommandOutcome.Failed : CommandOutcome.Unknown, Outcome);
    }

    [Fact]
    public void An_old_refusal_says_nothing_of_a_new_order_but_a_new_one_without_a_name_leaves_doubt()
    {
        robot.Deliver();
        robot.Report(also: RobotBench.Refusal("older", header: 1));
        Assert.Null(Outcome);
        robot.Report(also: """{ "errors": [{ "errorType": "validationError", "errorLevel": "WARNING" }] }""");
        Assert.Equal(CommandOutcome.Unknown, Outcome);
    }

    [Fact]
    public void An_order_that_turns_up_after_it_was_given_up_is_cancelled()
    {
        robot.Deliver();
        robot.Report(also: RobotBench.Refusal("d", header: 1));
        robot.Report("d", moving: true);
        robot.Report("d", moving: true);
        Assert.Single(robot.InstantTypes, "cancelOrder");
    }

    [Fact]
    public void A_robot_that_restarts_and_forgets_the_order_leaves_doubt()
    {
        robot.SetOff();
        robot.Report();
        Assert.Equal(CommandOutcome.Unknown, Outcome);
        Assert.Single(robot.Orders);
    }

    [Theory]
    [InlineData("a", 2, "FAILED", "Failed")]
    [InlineData("room-1", 4, "FAILED", "Unknown")]
    [InlineData("elsewhere", 2, "FAILED", "Unknown")]
    [InlineData("room-1", 4, "FINISHED", "Done")]
    public void A_cancelled_delivery_failed_only_if_the_robot_stopped_short(string node, int sequence, string handover, string outcome)
    {
        robot.SetOff();
        robot.Cancel();
        robot.Link.Restart();
        robot.Report("d", (node, sequence), actions: $"collect=FINISHED deliver={handover} cancel=FINISHED");
        Assert.Equal(outcome, $"{Outcome}");
        Assert.Equal(CommandOutcome.Done, robot.Link.EndOf("c")?.Outcome);
    }

    [Fact]
    public void A_handover_that_breaks_off_leaves_doubt()
    {
        robot.SetOff();
        robot.Report("d", ("room-1", 4), actions: "collect=FINISHED deliver=FAILED");
        Assert.Equal(CommandOutcome.Unknown, Outcome);
    }

    [Fact]
    public void An_order_that_the_robot_never_took_can_be_cancelled()
    {
        robot.Deliver();
        robot.Cancel();
        robot.Report();
        Assert.Null(Outcome);

        robot.Report(actions: "d.cancel=FAILED");
        Assert.Equal(CommandOutcome.Failed, Outcome);
        Assert.Equal(CommandOutcome.Done, robot.Link.EndOf("c")?.Outcome);
    }

    [Fact]
    public void Cancelling_what_was_never_sent_does_not_disturb_the_robot()
    {
        robot.Report(also: """{ "safetyState": { "eStop": "NONE", "fieldViolation": true } }""");
        robot.Deliver();
        robot.Cancel();
        robot.Report();
        Assert.Equal(CommandOutcome.Unsent, Outcome);
        Assert.Empty(robot.Orders);
        Assert.DoesNotContain("cancelOrder", robot.InstantTypes);
    }

    [Fact]
    public void A_robot_that_stays_blocked_is_given_up_before_the_command_expires()
    {
        robot.Report(also: """{ "safetyState": { "eStop": "NONE", "fieldViolation": true } }""");
        robot.Deliver();
        robot.Link.Pass(59);
        Assert.Equal((CommandOutcome.Unsent, "something is in its way"), (Outcome, robot.Link.EndOf("d")?.Reason));
    }

    [Fact]
    public void A_robot_that_could_not_collect_is_stopped_before_it_counts_as_failed()
    {
        robot.Deliver();
        robot.Report("d", ("store", 0), moving: true, "collect=FAILED deliver=WAITING");
        Assert.Null(Outcome);
        Assert.Equal("cancelOrder", robot.InstantTypes.Last());

        robot.Report("d", ("store", 0), actions: "collect=FAILED deliver=FAILED cancel=FINISHED");
        Assert.Equal((CommandOutcome.Failed, "its action pick failed"), (Outcome, robot.Link.EndOf("d")?.Reason));
    }

    [Fact]
    public void A_broken_down_robot_that_still_holds_its_order_leaves_doubt()
    {
        robot.SetOff();
        robot.Report(
            "d", ("a", 2), moving: true, "deliver=WAITING", also: """{ "errors": [{ "errorType": "laser", "errorLevel": "FATAL" }] }""");
        robot.Link.Pass(30);
        Assert.Equal(CommandOutcome.Unknown, Outcome);
    }

    [Fact]
    public void Naming_the_order_before_listing_its_nodes_ends_nothing()
    {
        robot.Deliver();
        robot.Report("d", ("store", 0));
        Assert.Null(Outcome);
    }
}
