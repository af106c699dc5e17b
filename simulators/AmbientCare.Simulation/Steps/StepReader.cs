using AmbientCare.Care.Homes;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Steps;

/// <summary>Reads a scenario's steps. The key that names what a step is about decides which others it may have.</summary>
internal sealed class StepReader(Home home, TimeSpan duration)
{
    private static readonly string[] Targets =
        ["resident", "sensor", "device", "staff", "publish", "platform", "broker", "store", "webhook", "messages"];

    private readonly Vocabulary vocabulary = new([home]);
    private readonly PeopleStepReader people = new(home);
    private readonly EquipmentStepReader equipment = new(home);

    public List<ScenarioStep> ReadAll(IReadOnlyList<YamlValue> values)
    {
        List<(YamlValue Value, ScenarioStep Step)> read = [];
        foreach (var value in values)
        {
            if (Read(value) is { } step)
                read.Add((value, step));
        }

        var isRunning = true;
        foreach (var (value, step) in read.Where(one => one.Step is ControlPlatform).OrderBy(one => one.Step.At))
        {
            var act = ((ControlPlatform)step).Act;
            if (isRunning == (act == PlatformAct.Start))
                value.Wrong(isRunning ? "the platform is running by then. Use 'restart'." : "the platform is down by then. Use 'start'.");
            isRunning = act is not (PlatformAct.Crash or PlatformAct.Stop);
        }

        return read.ConvertAll(one => one.Step);
    }

    private DisturbMessages? ReadDisturbance(YamlValue value, TimeSpan at)
    {
        var fault = value.Under("messages")!.AsEnum<MessageFault>("something that befalls messages");
        var fields = value.AsFields(fault switch
        {
            MessageFault.Normal => ["at", "messages", "topic"],
            MessageFault.Lost => ["at", "messages", "topic", "rate"],
            _ => ["at", "messages", "topic", "rate", "by"],
        });
        var (topic, rate) = (vocabulary.Filter(fields["topic"]), fields["rate"]?.AsNumber(0, 1));
        return fault is null ? null : new DisturbMessages(at, fault.Value, topic, rate) { By = fields["by"]?.AsDuration() };
    }

    private static PublishMessage? ReadPublication(YamlValue value, TimeSpan at)
    {
        var fields = value.AsFields("at", "publish", "payload", "retained");
        var (topic, payload) = (TopicFilter.Read(fields["publish"]!, wildcards: false), fields.Required("payload", "{ value: true }"));
        return topic is null || payload is null ? null : new(at, topic, Payload.Read(payload), fields["retained"]?.AsBoolean() ?? false);
    }

    private static T? Only<T>(YamlValue value, string key) where T : struct, Enum =>
        value.AsFields("at", key)[key]!.AsEnum<T>($"a state of the {key}");

    private ScenarioStep? Read(YamlValue value)
    {
        var target = value.ChooseKey(Targets, "a step", "{ at: 5m, resident: ada, becomes: stressed }");
        var at = target is null ? default : ReadTime(value);
        return target switch
        {
            "resident" => people.ReadResident(value, at),
            "staff" => people.ReadStaff(value, at),
            "sensor" => equipment.ReadSensor(value, at),
            "device" => equipment.ReadDevice(value, at),
            "publish" => ReadPublication(value, at),
            "platform" => ReadPlatform(value, at),
            "messages" => ReadDisturbance(value, at),
            "broker" when Only<BrokerState>(value, target) is { } state => new SetBroker(at, state),
            "store" when Only<Health>(value, target) is { } health => new SetStore(at, health),
            "webhook" => ReadReceiver(value.AsFields("at", "webhook", "becomes"), at),
            _ => null,
        };
    }

    private SetReceiver ReadReceiver(YamlFields fields, TimeSpan at) => new(
        at,
        vocabulary.Receiver(fields["webhook"]!) ?? "",
        fields.Required("becomes", "offline")?.AsOneOf(["offline", "online"], "something that a webhook becomes") == "online");

    private TimeSpan ReadTime(YamlValue step)
    {
        var value = step.Under("at");
        var at = value?.AsDuration() ?? default;
        if (value is null)
            step.Wrong("this step lacks 'at'. Add it, as in 'at: 5m'.");
        else if (at > duration)
            value.Wrong($"this is after the scenario ends at {Durations.Format(duration)}. Move it, or lengthen 'duration'.");
        return at;
    }

    private ControlPlatform? ReadPlatform(YamlValue value, TimeSpan at)
    {
        if (value.Under("platform")!.AsEnum<PlatformAct>("something that the platform does") is not { } act)
            return null;
        var fields = value.AsFields(act switch
        {
            PlatformAct.Crash => ["at", "platform", "after-writes"],
            PlatformAct.Stop => ["at", "platform"],
            _ => ["at", "platform", "home"],
        });
        var changed = fields["home"] is { } file ? HomeSource.Read(file) : null;
        if (changed is not null && changed.Home.Id != home.Id)
            fields["home"]!.Wrong($"a {Wire.NameOf(act)} cannot change which home it is. Keep 'home: {home.Id}'.");
        return new ControlPlatform(at, act) { AfterWrites = fields["after-writes"]?.AsInteger(0, 1_000_000), Home = changed };
    }
}
