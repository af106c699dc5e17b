using AmbientCare.Care.Condition;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Homes;

/// <summary>One thing that the platform can watch or do for a resident: by what, or else what is lacking.</summary>
public sealed record Cover(string What, bool IsCovered, string Detail);

/// <summary>What a home's sensors, devices and rules do and do not give one resident, so that nobody trusts what is not there.</summary>
public sealed class Coverage
{
    private const int MostNamed = 6;

    private readonly Home home;
    private readonly Resident resident;
    private readonly List<Sensor> own;

    private Coverage(Home home, Resident resident) => (this.home, this.resident, own) = (home, resident, [.. home.SensorsOf(resident)]);

    public static IEnumerable<Cover> Of(Home home, Resident resident) => new Coverage(home, resident).List();

    private static Cover By(string what, IEnumerable<string> ids, string lack) =>
        ids.Distinct().Take(MostNamed + 1).ToList() is [_, ..] found
            ? new(what, true, string.Join(", ", found.Take(MostNamed)) + (found.Count > MostNamed ? " and others" : ""))
            : new(what, false, lack);

    private IEnumerable<Cover> List()
    {
        var trunk = own.FindAll(sensor => sensor.Signals.Contains(Signal.Acc) && sensor.Wearing.OnTrunk);
        var oriented = trunk.Where(sensor => sensor.Wearing.Up is not null).Select(sensor => sensor.Id).ToList();
        var beats = Sending(signal => signal.HasBeats() && !(signal == Signal.BleHr && resident.NoConsent.Contains(Signal.Rr))).ToList();
        var cords = home.SensorsIn(resident.Room).Where(sensor => sensor is { Resident: null, Emergency: false }
            && sensor.Signals.Contains(Signal.Call));
        var noTrunk = Lack(Signal.Acc, "no accelerometer with 'worn: chest' or 'worn: waist'");
        var noBeats = Lack(Signal.Rr, "no heartbeat sensor");
        var rising = By(
            "rising",
            oriented.Concat(Sending(signal => signal is Signal.Bed or Signal.Seat)),
            trunk.Count > 0
                ? $"give {trunk[0].Id} its 'up' axis; without it, only after they have walked"
                : Lack(Signal.Acc, "no chest, waist, bed or seat sensor"));

        yield return By("calls", Sending(signal => signal == Signal.Call).Concat(cords.Select(sensor => sensor.Id)), "no call button");
        yield return By("falls", trunk.Select(sensor => sensor.Id), noTrunk);
        yield return Condition(hasPulse: beats.Count > 0);
        yield return rising;
        var mats = Sending(signal => signal == Signal.Bed).ToList();
        var bedSensors = mats.Count > 0 ? mats : oriented.Select(id => $"{id}, which cannot tell the bed from the floor");
        yield return Acted(By("out of bed", bedSensors, Lack(Signal.Bed, "no bed, chest or waist sensor")), EventTypes.ResidentLeftBed);
        yield return Acted(By("irregular rhythm", beats, noBeats), EventTypes.RhythmIrregular);
        yield return resident.Pacemaker
            ? new("stress", false, "a paced heart does not show it")
            : Acted(By("stress", beats, noBeats), EventTypes.StressHigh);
        if (own.FindAll(sensor => sensor.Qrst && sensor.Signals.Contains(Signal.Ecg)) is [_, ..] leads)
        {
            yield return resident.Pacemaker
                ? new("QRST shape", false, "a paced beat is always unusual")
                : Acted(new("QRST shape", true, string.Join(", ", leads.Select(sensor => sensor.Id))), EventTypes.QrstUnusual);
        }

        if (resident.Needs.Count > 0)
        {
            yield return rising.IsCovered
                ? Fetched("handrail", DeviceKind.Handrail, DeviceActions.Approach)
                : new("handrail", false, "nothing senses them rising");
        }

        foreach (var prescription in resident.Medicine)
            yield return Medicine(prescription);
        if (resident.NoConsent.Count > 0)
            yield return new("no consent", false, $"{string.Join(", ", resident.NoConsent.Select(SignalNames.Name))}: dropped unread");
    }

    private string Lack(Signal wanted, string otherwise) =>
        resident.NoConsent.Contains(wanted) ? $"no consent to {wanted.Name()}" : otherwise;

    private IEnumerable<string> Sending(Func<Signal, bool> wanted) =>
        own.Where(sensor => sensor.Signals.Any(wanted)).Select(sensor => sensor.Id);

    private bool Measures(Signal sign) => Sending(signal => signal == sign || (sign == Signal.HeartRate && signal.HasBeats())).Any();

    private Cover Acted(Cover sensed, string type) =>
        sensed.IsCovered && !home.Rules.Any(rule => rule.When.Contains(type))
            ? sensed with { IsCovered = false, Detail = $"no rule acts on {type}" }
            : sensed;

    private Cover Condition(bool hasPulse)
    {
        var missing = News2.Signs.Where(sign => !Measures(sign)).Select(SignalNames.Name).ToList();
        return Sending(signal => signal.IsVitalSign() && signal != Signal.HeartRate).Any()
            ? new("illness", true, missing.Count == 0 ? "all of NEWS2" : $"a partial NEWS2, without {string.Join(", ", missing)}")
            : new("illness", false, hasPulse || Measures(Signal.HeartRate) ? "only the pulse is measured" : "no vital sign is measured");
    }

    private Cover Fetched(string what, DeviceKind kind, string action) =>
        home.Rules.Any(rule => rule.Devices.Any(asked => asked.Kind == kind && asked.Action == action))
            ? By(what, home.DevicesOf(kind).Select(device => device.Id),
                $"no {Wire.NameOf(kind)}; staff are called instead")
            : new(what, false, $"no rule asks a {Wire.NameOf(kind)} to {action}");

    private Cover Medicine(Prescription prescription)
    {
        if (!Indications.All.Contains(prescription.For) || !Measures(Indications.SignOf(prescription.For)))
            return new(prescription.Item, false, $"no sensor shows {prescription.For}; doses given by hand are counted");
        var fetched = Fetched(prescription.Item, DeviceKind.Robot, DeviceActions.Deliver);
        var terms = prescription.Approval == Approval.Nurse ? "once a nurse approves" : "as a standing order";
        return fetched.IsCovered ? fetched with { Detail = $"{fetched.Detail}, for {prescription.For}, {terms}" } : fetched;
    }
}
