using System.Text.Json;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Simulation.Steps;
using Settings = System.Collections.Generic.SortedDictionary<string, System.Text.Json.JsonElement>;

namespace AmbientCare.Simulation.Household.Devices;

/// <summary>A light, thermostat, speaker, blind or gesture interface.</summary>
internal sealed class SimulatedFixture : NativeDevice
{
    private const string Brightness = "brightness";
    private static readonly TimeSpan ChangeTakes = TimeSpan.FromMilliseconds(500);

    private readonly Premises premises;
    private readonly Settings settings;
    private readonly JsonElement byDay;

    public SimulatedFixture(Device device, Premises premises) : base(device, premises)
    {
        (this.premises, settings) = (premises, UsualSettings(device.Kind));
        foreach (var (name, value) in device.Usual)
            settings[name] = value;
        settings["online"] = Wire.ToElement(true);
        byDay = settings.GetValueOrDefault(Brightness);
        DayTurns(premises.Home.IsNight(Agenda.Now));
    }

    protected override object State => settings;

    /// <summary>Every setting of a kind of device, as it starts by day.</summary>
    public static Settings UsualSettings(DeviceKind kind) => Wire.Decode<Settings>(kind switch
    {
        DeviceKind.Light => """{ "brightness": 80, "kelvin": 4000 }"""u8,
        DeviceKind.Climate => """{ "celsius": 21 }"""u8,
        DeviceKind.Speaker => """{ "play": "nothing", "volume": 30 }"""u8,
        DeviceKind.Blind => """{ "open": 100 }"""u8,
        _ => "{}"u8,
    });

    public override void Apply(ChangeDevice step)
    {
        base.Apply(step);
        if (step.Set is { } byHand)
            Set(byHand.EnumerateObject().Select(setting => KeyValuePair.Create(setting.Name, setting.Value)));
    }

    /// <summary>Somebody switches the light.</summary>
    public override void DayTurns(bool isNight)
    {
        if (Device.Kind == DeviceKind.Light)
            Set([new(Brightness, isNight ? Wire.ToElement(0) : byDay)]);
    }

    protected override void Begin(DeviceCommand command) => Work(ChangeTakes, () =>
    {
        Set(command.Action == DeviceActions.Set
            ? command.Args.Where(arg => settings.ContainsKey(arg.Key))
            : [new("eased", Wire.ToElement(command.Action == DeviceActions.Ease))]);
        Finish();
        if (ComfortOf(command) is { } comfort)
            premises.Comforted?.Invoke(Device.Room, comfort);
    });

    private static Comfort? ComfortOf(DeviceCommand command) =>
        Arg(command, "play") is not (null or "nothing") ? Comfort.Music
        : command.Args.GetValueOrDefault(Brightness) is { ValueKind: JsonValueKind.Number } level && level.GetDouble() is > 0 and <= 50
            ? Comfort.Light
        : null;

    private void Set(IEnumerable<KeyValuePair<string, JsonElement>> changes)
    {
        foreach (var (name, value) in changes)
            settings[name] = value;
        Report();
    }
}
