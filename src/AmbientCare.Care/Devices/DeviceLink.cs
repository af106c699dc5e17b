using System.Collections.Immutable;
using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Devices;

/// <summary>A command that has not ended. It is sent again at <see cref="NextTry"/>, and given up at <paramref name="GiveUpAt"/>.</summary>
internal sealed record OpenCommand(DeviceCommand Command, string? Resident, DateTimeOffset Issued, DateTimeOffset GiveUpAt)
{
    public int Tries { get; init; }

    public DateTimeOffset? NextTry { get; init; }

    public bool Accepted { get; init; }

    public string? Cancels() => Command.Action == DeviceActions.Cancel ? Command.Args["command"].GetString() : null;
}

/// <summary><paramref name="Told"/> is the device's state as last written to the log.</summary>
internal sealed record LinkState(DeviceState Told, bool BatteryLow, ImmutableList<OpenCommand> Open, ProtocolMemory? Protocol = null);

/// <summary>One device: sends its commands until they are answered, sees each to an end, and logs what the device says of itself.</summary>
internal sealed class DeviceLink(Home home, Device device, IDeviceProtocol protocol, LinkState? saved)
    : Decider<LinkState>(KeyOf(device.Id), saved ?? new(new DeviceState { Online = true }, false, []))
{
    private static readonly TimeSpan CancelGrace = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan RetainedStateArrives = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan Overtaking = TimeSpan.FromSeconds(1);

    private readonly RefusalTally refusals = new(new About(device.Id));
    private DateTimeOffset? presumeOnlineAt;
    private DateTimeOffset? saidOfflineAt;
    private DateTimeOffset loadKnownAt;

    public override IEnumerable<string> Filters => protocol.Filters;

    public override IEnumerable<Interest> Interests => [new(EventTypes.CommandIssued, device.Id)];

    public override object Snapshot => State with { Protocol = protocol.Memory };

    public override DateTimeOffset? Deadline =>
        Earliest(presumeOnlineAt, refusals.Deadline, protocol.Deadline, State.Open.Min(open => Earliest(open.GiveUpAt, SendAt(open))));

    public static string KeyOf(string device) => $"device:{device}";

    /// <summary>Someone may have taken hold of a handrail meanwhile, and the broker is about to say so.</summary>
    public override void Start(Step step) => loadKnownAt = device.Kind == DeviceKind.Handrail ? step.Now + Overtaking : default;

    public override void Connected(Step step)
    {
        Start(step);
        // A restarted broker has forgotten the device's last will, and a device of unknown state counts as online.
        // The retained state may reach here just before the news of connecting does.
        presumeOnlineAt = State.Told.Online == false && !(step.Now - saidOfflineAt < Overtaking) ? step.Now + RetainedStateArrives : null;
        Converse(protocol.Connected, step);
        foreach (var open in State.Open.Where(open => open.NextTry > step.Now))
            Update(open with { NextTry = step.Now });
        SendWhatIsDue(step);
    }

    public override void Follow(CloudEvent happened, Step step)
    {
        var issued = new OpenCommand(happened.DataAs<DeviceCommand>(), happened.Resident, step.Now, default) { NextTry = step.Now };
        issued = issued with { GiveUpAt = issued.Command.Expires };
        // A retry of an older setting must never land on top of a newer one.
        foreach (var older in State.Open.Where(_ => !device.Kind.Travels()))
            End(older, CommandOutcome.Cancelled, "a newer command replaced it", step);
        State = State with { Open = State.Open.Add(issued) };

        var target = Find(issued.Cancels());
        if (target is { Tries: 0 })
            End(issued, CommandOutcome.Done, "there was nothing to call off", step);
        else if (target is not null)
            Update(target with { NextTry = null });
        SendWhatIsDue(step);
    }

    public override void Receive(BusMessage message, Step step)
    {
        try
        {
            Converse(exchange => protocol.Receive(message, exchange), step);
            saidOfflineAt = message.Retained && State.Told.Online == false ? step.Now : saidOfflineAt;
            SendWhatIsDue(step);
        }
        catch (RefusedException refused)
        {
            refusals.Count(refused.Cause, refused.Message, device.Id, message.LevelFromEnd(1), step);
        }
    }

    public override void Wake(Step step)
    {
        if (presumeOnlineAt <= step.Now)
            Observe(new DeviceState { Online = true }, step);
        Converse(protocol.Wake, step);
        foreach (var open in State.Open.Where(open => open.GiveUpAt <= step.Now))
            End(open, CommandOutcome.Expired, open.Accepted ? "it was accepted but never finished" : "the device did not answer", step);
        refusals.ReportDue(step);
        SendWhatIsDue(step);
    }

    private void Converse(Action<Exchange> turn, Step step)
    {
        var exchange = new Exchange(step, State.Open);
        turn(exchange);
        if (exchange.State is { } report)
            Observe(report, step);
        foreach (var answer in exchange.Answers)
            Hear(answer, step);
    }

    private OpenCommand? Find(string? id) => State.Open.Find(open => open.Command.Id == id);

    private void Update(OpenCommand changed) =>
        State = State with { Open = State.Open.ConvertAll(open => open.Command.Id == changed.Command.Id ? changed : open) };

    /// <summary>
    /// When a command may next go out: not until the device has had time to drop its last job, and for a handrail,
    /// a journey only while nobody holds it and a lift only while somebody does.
    /// </summary>
    private DateTimeOffset? SendAt(OpenCommand open)
    {
        if (open.NextTry is not { } at || open.Cancels() is not null)
            return open.NextTry;
        if (device.Kind == DeviceKind.Handrail && State.Told.IsLoaded != (open.Command.Action == DeviceActions.Assist))
            return null;
        return State.Open.Where(other => other.Cancels() is not null)
            .Select(cancel => cancel.Accepted ? cancel.GiveUpAt : cancel.Issued + CancelGrace).Append(at).Append(loadKnownAt).Max();
    }

    private void SendWhatIsDue(Step step)
    {
        while (State.Open.Find(open => SendAt(open) <= step.Now && step.Now < open.Command.Expires) is { } open)
        {
            Update(open with { Tries = open.Tries + 1, NextTry = step.Now + CommandTimes.BeforeRetry(open.Tries + 1) });
            // Some protocols cancel whatever is running, so an old cancel must not follow a new job.
            foreach (var cancel in State.Open.Where(other => open.Cancels() is null && other.Cancels() is not null))
                Update(cancel with { NextTry = null });
            Converse(exchange => protocol.Send(open.Command, exchange), step);
        }
    }

    private void Hear(Answer answer, Step step)
    {
        if (Find(answer.Command) is not { } open)
            return;
        if (answer.Outcome is { } outcome)
        {
            End(open, outcome, answer.Reason, step);
        }
        else if (!open.Accepted)
        {
            Update(open with { Accepted = true, NextTry = null, GiveUpAt = step.Now + CommandTimes.ToFinish(open.Command.Action) });
            Announce(EventTypes.CommandAccepted, open, outcome: null, reason: null, step);
        }
    }

    private void End(OpenCommand open, CommandOutcome outcome, string? reason, Step step)
    {
        if (Find(open.Command.Id) is null)
            return;
        State = State with { Open = State.Open.RemoveAll(other => other.Command.Id == open.Command.Id) };
        if (Find(open.Cancels()) is { } target)
            End(target, CommandOutcome.Cancelled, "it was called off", step);
        outcome = open.Tries == 0 && outcome != CommandOutcome.Done ? CommandOutcome.Unsent : outcome;
        Announce(outcome == CommandOutcome.Done ? EventTypes.CommandDone : EventTypes.CommandFailed, open, outcome, reason, step);
    }

    private void Announce(string type, OpenCommand open, CommandOutcome? outcome, string? reason, Step step)
    {
        var (id, action, _, cause, rule, _) = open.Command;
        step.Emit(type, Itself(open.Resident), new CommandNews(id, action, cause, rule, outcome, reason));
    }

    private About Itself(string? resident = null) => new(device.Id, resident, home.FindRoom(State.Told.Room)?.Id ?? device.Room);

    private void Observe(DeviceState report, Step step)
    {
        presumeOnlineAt = report.Online is null ? presumeOnlineAt : null;
        var (before, now) = (State.Told, State.Told.UpdatedBy(report));
        if (now.IsNewsAfter(before))
        {
            State = State with { Told = now };
            step.Emit(EventTypes.DeviceChanged, Itself(), now);
            if (now.Online != before.Online)
                step.Emit(now.Online == true ? EventTypes.DeviceOnline : EventTypes.DeviceOffline, Itself(), NoData.Value);
        }

        if (report.Battery is { } percent && new BatteryLevel(percent) is var level && level.IsLow(State.BatteryLow) != State.BatteryLow)
        {
            State = State with { BatteryLow = !State.BatteryLow };
            step.Emit(State.BatteryLow ? EventTypes.DeviceBatteryLow : EventTypes.DeviceBatteryOk, Itself(), level);
        }
    }
}
