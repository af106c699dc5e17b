using AmbientCare.Care.Yaml;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>Reads what a resident has not consented to, and takes it away from the sensors that would measure it.</summary>
internal static class Consent
{
    private static readonly Signal[] NotAboutThem = [Signal.Battery, Signal.Contact];

    /// <summary>Reads <c>{ location: false }</c>. To refuse the pulse is to refuse every signal that it can be counted from.</summary>
    public static IReadOnlyList<Signal> ReadRefusals(YamlValue? value)
    {
        if (value is null)
            return [];
        var signals = Enum.GetValues<Signal>().Except(NotAboutThem).ToList();
        var fields = value.AsFields([.. signals.Select(SignalNames.Name)]);
        var answers = signals.ToDictionary(signal => signal, signal => fields[signal.Name()]?.AsBoolean());
        if (answers[Signal.Call] == false)
            fields["call"]!.Wrong("a pressed button always calls staff. Remove this; to have no button, remove the sensor.");
        bool ShowsARefusedPulse(Signal signal) => signal.HasBeats() && answers[Signal.HeartRate] == false;
        foreach (var signal in signals.Where(signal => ShowsARefusedPulse(signal) && answers[signal] == true))
            fields[signal.Name()]!.Wrong($"'{signal.Name()}' shows the heart rate, which has no consent. Change one of the two.");
        return [.. signals.Where(signal => signal != Signal.Call && (answers[signal] == false || ShowsARefusedPulse(signal)))];
    }

    /// <summary>
    /// A sensor measures its owner, and a door or occupancy sensor measures all who live in its room. An exit is the home's own.
    /// </summary>
    public static Sensor Restrict(Sensor sensor, Resident? owner, IEnumerable<Resident> livingThere)
    {
        bool IsRefused(Signal signal) => !(signal == Signal.Door && sensor.Exit) && (owner?.NoConsent.Contains(signal) == true
            || (signal is Signal.Door or Signal.Occupancy && livingThere.Any(one => one.NoConsent.Contains(signal))));
        if (sensor.Signals.Where(IsRefused).ToList() is not [_, ..] refused)
            return sensor;
        // Nobody need hear of the battery of a sensor that may measure nothing.
        refused = sensor.Signals.Except(refused).Except(NotAboutThem).Any() ? refused : [.. sensor.Signals];
        return sensor with { Signals = [.. sensor.Signals.Except(refused)], NoConsent = refused };
    }
}
