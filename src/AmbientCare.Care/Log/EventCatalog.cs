using System.Collections.Frozen;
using AmbientCare.Care.Alerts;
using AmbientCare.Care.Baroreflex;
using AmbientCare.Care.Calming;
using AmbientCare.Care.Condition;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Intake;
using AmbientCare.Care.Medicine;
using AmbientCare.Care.Mobility;
using AmbientCare.Care.Multimodal;
using AmbientCare.Care.Qrst;
using AmbientCare.Care.Residents;
using AmbientCare.Care.Rhythm;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Stress;
using AmbientCare.Care.Vda5050;
using AmbientCare.Care.Webhooks;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;
using AmbientCare.Contracts.Devices;
using static AmbientCare.Contracts.EventTypes;

namespace AmbientCare.Care.Log;

/// <summary>
/// A type of event and the shape of its data. One that starts a state of affairs has the type that <paramref name="EndedBy"/> it.
/// </summary>
public sealed record EventKind(string Type, Type Data, string? EndedBy = null);

/// <summary>Every type of event, so that a rule or a scenario that names something else is a mistake rather than silent.</summary>
public static class EventCatalog
{
    public static IReadOnlyList<EventKind> Kinds { get; } =
    [
        .. Of<StressAssessment>(StressAssessed),
        .. Pair<StressAssessment, StressAssessment>(StressHigh, StressEased),
        .. Of<StressDescription>(StressDescribed),
        .. Of<RatingTaken>(StressRated),
        .. Of<ComfortGiven>(EventTypes.ComfortGiven),
        .. Of<ComfortAssessment>(ComfortAssessed),
        .. Pair<RhythmChange, RhythmChange>(RhythmIrregular, RhythmRegular),
        .. Of<BaroreflexAssessment>(BaroreflexAssessed),
        .. Pair<BaroreflexAssessment, BaroreflexAssessment>(BaroreflexWeakened, BaroreflexRecovered),
        .. Of<PressureDrop>(PressureDropped),
        .. Of<QrstNews>(QrstAssessed, QrstUnusual),
        .. Of<ConditionAssessment>(ConditionAssessed),
        .. Of<ObservationSet>(ConditionObserved),
        .. Of<LateObservation>(ConditionRecorded),
        .. Pair<ConditionAssessment, ConditionAssessment>(ConditionWorsened, ConditionRecovered),
        .. Of<Rising>(ResidentRising),
        .. Of<Fall>(ResidentFell),
        .. Of<FromSensor>(ResidentCalled, StaffCalled, ResidentMoved),
        .. Pair<FromSensor, FromSensor>(ResidentLeftBed, ResidentInBed),
        .. Pair<PresenceChange, PresenceChange>(ResidentAway, ResidentBack),
        .. Pair<Pause, Resumption>(MonitoringPaused, MonitoringResumed),
        .. Pair<DoorMoved, DoorMoved>(DoorOpened, DoorClosed),
        .. Pair<FromSensor, FromSensor>(RoomOccupied, RoomVacant),
        .. Pair<Silence, NoData>(SensorSilent, SensorBack),
        .. Pair<NoData, NoData>(SensorContactLost, SensorContactBack),
        .. Pair<BatteryLevel, BatteryLevel>(SensorBatteryLow, SensorBatteryOk),
        .. Pair<Unusable, NoData>(SensorUnusable, SensorUsable),
        .. Of<Refusal>(ReadingRefused),
        .. Of<RequestRefusal>(RequestRefused),
        .. Pair<NoData, NoData>(DeviceOffline, DeviceOnline),
        .. Pair<BatteryLevel, BatteryLevel>(DeviceBatteryLow, DeviceBatteryOk),
        .. Pair<DeviceFault, NoData>(DeviceFaulty, DeviceMended),
        .. Of<DeviceState>(DeviceChanged),
        .. Of<RuleFired>(EventTypes.RuleFired),
        .. Of<RuleUndone>(EventTypes.RuleUndone),
        .. Of<AttentionNeeded>(EventTypes.AttentionNeeded),
        .. Of<AttentionWithdrawn>(EventTypes.AttentionWithdrawn),
        .. Of<Alert>(AlertDesk.News),
        .. Of<DeviceCommand>(CommandIssued),
        .. Of<CommandNews>(CommandAccepted, CommandDone, CommandFailed),
        .. Of<NoData>(HandrailStationed, HandrailGripped, HandrailLacking),
        .. Of<Dose>(MedicineGiven),
        .. Of<Withheld>(MedicineWithheld),
        .. Pair<WebhookNews, WebhookNews>(WebhookFailing, WebhookWorking),
        .. Of<WebhookNews>(WebhookDropped),
        .. Pair<PlatformFault, PlatformFault>(EventTypes.PlatformFault, PlatformRecovered),
    ];

    private static readonly FrozenDictionary<string, EventKind> ByType = Kinds.ToFrozenDictionary(kind => kind.Type);

    public static IEnumerable<string> Types => Kinds.Select(kind => kind.Type);

    /// <summary>The event that ends what this one starts, or that starts anew what this one ends.</summary>
    public static string? EndOf(string type) => ByType[type].EndedBy ?? Kinds.FirstOrDefault(kind => kind.EndedBy == type)?.Type;

    public static IEnumerable<string> DataKeys(string type) =>
        Wire.Options.GetTypeInfo(ByType[type].Data).Properties.Select(property => property.Name);

    /// <summary>Notes a mistake for each key of a <c>data</c> pattern that none of these events has.</summary>
    public static void CheckDataKeys(YamlValue pattern, IReadOnlyList<string> types)
    {
        if (types.Count > 0)
            pattern.AsFields([.. types.SelectMany(DataKeys).Distinct()]);
    }

    private static IEnumerable<EventKind> Of<TData>(params IEnumerable<string> types) =>
        types.Select(type => new EventKind(type, typeof(TData)));

    private static EventKind[] Pair<TStart, TEnd>(string start, string end) => [new(start, typeof(TStart), end), new(end, typeof(TEnd))];
}
