using AmbientCare.Care.Devices;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Vda5050;

/// <summary>
/// An order that has been sent for the command of the same id, and what a robot's state says of it. Medicine that is reported as
/// failed is sent again by another robot, so wherever it might yet be handed over, or have been, the outcome is unknown instead.
/// </summary>
internal sealed record Errand(Order Order, string Action)
{
    public int Copies { get; init; }

    public long LastHeaderId { get; init; }

    /// <summary>The robot's last order, and its count of rejections, before this one was sent; null if it had not been heard.</summary>
    public string? OrderBefore { get; init; }

    public int? RejectionsBefore { get; init; }

    /// <summary>A state has shown this order.</summary>
    public bool Taken { get; init; }

    public bool SeenUnderway { get; init; }

    public bool LastActionBegan { get; init; }

    /// <summary>Why and when the robot was told to cancel it.</summary>
    public string? StoppedBecause { get; init; }

    public DateTimeOffset? StoppedAt { get; init; }

    private string Id => Order.OrderId;

    private string LastAction => Order.ActionId(Id, Action);

    private IEnumerable<OrderAction> Actions => Order.Nodes.SelectMany(node => node.Actions);

    public Errand After(RobotState robot) => robot.OrderId != Id ? this : this with
    {
        Taken = true,
        SeenUnderway = SeenUnderway || robot.IsBusy,
        LastActionBegan = LastActionBegan || RobotState.IsRunning(robot.Actions.GetValueOrDefault(LastAction)),
    };

    /// <summary>A robot drives on after an action fails, and would arrive empty-handed.</summary>
    public string? ReasonToStop(RobotState robot) =>
        robot.OrderId == Id && robot.HasWayToGo ? robot.Breakdown ?? FailedAction(robot) : null;

    /// <summary>Null while the robot shows no sign of it.</summary>
    public Answer? Judge(RobotState robot)
    {
        if (robot.OrderId != Id)
            return Taken ? End(certain: false, "the robot has forgotten the order") : JudgeUntaken(robot);
        if (robot.IsBusy || Actions.Any(action => robot.Actions.GetValueOrDefault(action.ActionId) == "WAITING"))
            return new Answer(Id);

        var (failure, arrived) = (FailedAction(robot), HasArrived(robot));
        var allFinished = Actions.All(action => robot.Actions.GetValueOrDefault(action.ActionId) == "FINISHED");
        if (allFinished && (arrived || Actions.Any(action => action.ActionId == LastAction)))
            return new Answer(Id, CommandOutcome.Done);
        // A robot may name its new order a moment before it lists the nodes.
        if (!SeenUnderway && failure is null && StoppedBecause is null)
            return new Answer(Id);
        return End(StoppedShort(robot), StoppedBecause ?? robot.Breakdown ?? failure ?? "the robot ended the order before it was done");
    }

    /// <summary>Only for medicine does doubt matter.</summary>
    public Answer End(bool certain, string reason) =>
        new(Id, certain || Action != DeviceActions.Deliver ? CommandOutcome.Failed : CommandOutcome.Unknown, reason);

    private Answer? JudgeUntaken(RobotState robot)
    {
        // Another copy may be on its way, and the robot may yet take that one.
        if (robot.Errors.Where(error => error.IsRejection && error.RefersTo("orderId", Id)).ToList() is [.., var latest] rejections)
            return End(Copies == 1 || rejections.Exists(error => error.RefersTo("headerId", $"{LastHeaderId}")), $"it refused ({latest})");
        if (robot.HasAnswered(Order.ActionId(Id, DeviceActions.Cancel)))
            return End(robot.OrderId == (OrderBefore ?? robot.OrderId), "it was called off before the robot took it");
        var unnamed = robot.Errors.Where(error => error.IsRejection).Skip(RejectionsBefore ?? int.MaxValue)
            .LastOrDefault(error => !error.RefersTo("orderId") && !error.RefersTo("topic", "instantActions"));
        return unnamed is null ? null : End(certain: false, $"it refused an order ({unnamed})");
    }

    private string? FailedAction(RobotState robot) =>
        Actions.FirstOrDefault(action => robot.Actions.GetValueOrDefault(action.ActionId) == "FAILED") is { } failed
            ? $"its action {failed.ActionType} failed"
                + (robot.Errors.FirstOrDefault(error => error.RefersTo("actionId", failed.ActionId)) is { } why ? $" ({why})" : "")
            : null;

    /// <summary>A route may pass its own destination on the way to the store.</summary>
    private bool HasArrived(RobotState robot) => Order.Nodes[^1] is var last && robot.LastNodeId == last.NodeId
        && (robot.LastNodeSequenceId == last.SequenceId || Order.Nodes.Count(node => node.NodeId == last.NodeId) == 1);

    /// <summary>
    /// An action that is cancelled while waiting and one that breaks off half done are both FAILED, so the place decides.
    /// </summary>
    private bool StoppedShort(RobotState robot) => !LastActionBegan && robot.Actions.GetValueOrDefault(LastAction) != "FINISHED"
        && Order.Nodes.SkipLast(1).Any(node => node.NodeId == robot.LastNodeId && node.SequenceId == robot.LastNodeSequenceId);
}
