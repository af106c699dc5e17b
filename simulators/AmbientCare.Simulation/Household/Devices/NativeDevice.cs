using System.Text.Json;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Steps;

namespace AmbientCare.Simulation.Household.Devices;

/// <summary>A device on the platform's own topics. It does one job at a time, and never the same command twice.</summary>
internal abstract class NativeDevice : ISimulatedDevice
{
    private const int RepliesRemembered = 256;

    private readonly OrderedDictionary<string, DeviceReply> replies = [];
    private readonly Topics topics;
    private readonly Link link;
    private readonly Premises premises;
    private DeviceCondition fault = DeviceCondition.Working;
    private Action? stalledWork;

    protected NativeDevice(Device device, Premises premises)
    {
        (Device, Agenda, topics, this.premises) = (device, premises.Agenda, premises.Home.Topics, premises);
        var will = StateMessage(new DeviceState { Online = false });
        var client = premises.Client($"device-{device.Id}", topics.Commands(device.Id)) with { Will = will };
        link = new Link(premises.Bus, Agenda, client) { Connected = Report, Received = Hear };
        link.Open();
    }

    protected Device Device { get; }

    protected Agenda Agenda { get; }

    protected DeviceCommand? Job { get; private set; }

    protected abstract object State { get; }

    public virtual void Apply(ChangeDevice step)
    {
        switch (step.Becomes)
        {
            case DeviceCondition.Offline:
                _ = link.DisposeAsync().AsTask();
                break;
            case DeviceCondition.Online:
                link.Open();
                break;
            case DeviceCondition.Stalled or DeviceCondition.Refusing or DeviceCondition.Deaf or DeviceCondition.Working:
                (fault, var held, stalledWork) = (step.Becomes.Value, stalledWork, null);
                held?.Invoke();
                break;
        }
    }

    public virtual void DayTurns(bool isNight)
    {
    }

    public ValueTask DisposeAsync() => link.DisposeAsync();

    protected static string? Arg(DeviceCommand command, string name) =>
        command.Args.TryGetValue(name, out var value) ? value.ToString() : null;

    /// <summary>Why it cannot take this command, if it cannot.</summary>
    protected virtual string? Objection(DeviceCommand command) => null;

    protected abstract void Begin(DeviceCommand command);

    /// <summary>Goes on with the present job after a while, unless that has ended by then. A stall holds it up.</summary>
    protected void Work(TimeSpan takes, Action next)
    {
        var job = Job;
        Agenda.After(takes, () =>
        {
            if (!ReferenceEquals(Job, job))
                return;
            if (fault == DeviceCondition.Stalled)
                stalledWork = () => Work(takes, next);
            else
                next();
        });
    }

    protected void Finish() => End(ReplyStatus.Done, reason: null);

    protected void Abandon(string reason) => End(ReplyStatus.Failed, reason);

    protected void Report()
    {
        premises.Witness?.Invoke(new StateReached(Device.Id, State));
        if (link.IsUp)
            link.Publish(StateMessage(State));
    }

    private BusMessage StateMessage(object state) => new(topics.DeviceState(Device.Id), Wire.Encode(state)) { Retained = true };

    private void End(ReplyStatus status, string? reason)
    {
        if (Job is not { } job)
            return;
        premises.Witness?.Invoke(new JobEnded(Device.Id, job, status == ReplyStatus.Done));
        Reply(new DeviceReply(job.Id, status, reason));
        (Job, stalledWork) = (null, null);
    }

    private void Reply(DeviceReply reply)
    {
        replies[reply.Id] = reply;
        if (replies.Count > RepliesRemembered)
            replies.RemoveAt(0);
        link.Publish(new BusMessage(topics.Replies(Device.Id), Wire.Encode(reply)));
    }

    private void Hear(BusMessage message)
    {
        try
        {
            if (fault != DeviceCondition.Deaf && Wire.Decode<DeviceCommand>(message.Payload) is { Id: not null } command)
                Obey(command with { Args = command.Args ?? new Dictionary<string, JsonElement>() });
        }
        catch (JsonException)
        {
            // What has no id cannot be answered.
        }
    }

    private void Obey(DeviceCommand command)
    {
        if (replies.TryGetValue(command.Id, out var last))
        {
            Reply(last);
        }
        else if (Refusal(command) is { } reason)
        {
            Reply(new DeviceReply(command.Id, ReplyStatus.Failed, reason));
        }
        else if (command.Action == DeviceActions.Cancel)
        {
            CallOff(Arg(command, "command") ?? Job?.Id);
            Reply(new DeviceReply(command.Id, ReplyStatus.Done));
        }
        else
        {
            premises.Witness?.Invoke(new JobBegun(Device.Id, command, Job));
            Abandon("a newer command replaced it");
            Job = command;
            Reply(new DeviceReply(command.Id, ReplyStatus.Accepted));
            Begin(command);
        }
    }

    private string? Refusal(DeviceCommand command) =>
        command.Expires != default && command.Expires < Agenda.Now ? "it has expired"
        : !Device.Kind.Actions().Contains(command.Action) ? "it has no such action"
        : command.Action == DeviceActions.Cancel ? null
        : fault == DeviceCondition.Refusing ? "it has a fault"
        : Objection(command);

    /// <summary>A command that it has not heard of may still be on its way, and will find that it has already failed.</summary>
    private void CallOff(string? id)
    {
        if (id == Job?.Id)
            Abandon("it was called off");
        else if (id is not null)
            Reply(replies.GetValueOrDefault(id) ?? new DeviceReply(id, ReplyStatus.Failed, "it was called off"));
    }
}
