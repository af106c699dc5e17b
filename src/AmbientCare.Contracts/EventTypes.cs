namespace AmbientCare.Contracts;

/// <summary>The <c>type</c> of every event that the platform publishes.</summary>
public static class EventTypes
{
    public const string StressAssessed = "stress.assessed";
    public const string StressHigh = "stress.high";
    public const string StressEased = "stress.eased";
    public const string StressDescribed = "stress.described";
    public const string StressRated = "stress.rated";
    public const string ComfortGiven = "comfort.given";
    public const string ComfortAssessed = "comfort.assessed";
    public const string RhythmIrregular = "rhythm.irregular";
    public const string RhythmRegular = "rhythm.regular";
    public const string BaroreflexAssessed = "baroreflex.assessed";
    public const string BaroreflexWeakened = "baroreflex.weakened";
    public const string BaroreflexRecovered = "baroreflex.recovered";
    public const string PressureDropped = "pressure.dropped";
    public const string QrstAssessed = "qrst.assessed";
    public const string QrstUnusual = "qrst.unusual";

    public const string ConditionAssessed = "condition.assessed";
    public const string ConditionObserved = "condition.observed";
    public const string ConditionRecorded = "condition.recorded";
    public const string ConditionWorsened = "condition.worsened";
    public const string ConditionRecovered = "condition.recovered";

    public const string ResidentRising = "resident.rising";
    public const string ResidentFell = "resident.fell";
    public const string ResidentCalled = "resident.called";
    public const string ResidentLeftBed = "resident.left-bed";
    public const string ResidentInBed = "resident.in-bed";
    public const string ResidentMoved = "resident.moved";
    public const string ResidentAway = "resident.away";
    public const string ResidentBack = "resident.back";
    public const string MonitoringPaused = "monitoring.paused";
    public const string MonitoringResumed = "monitoring.resumed";

    public const string StaffCalled = "staff.called";
    public const string DoorOpened = "door.opened";
    public const string DoorClosed = "door.closed";
    public const string RoomOccupied = "room.occupied";
    public const string RoomVacant = "room.vacant";

    public const string SensorSilent = "sensor.silent";
    public const string SensorBack = "sensor.back";
    public const string SensorContactLost = "sensor.contact-lost";
    public const string SensorContactBack = "sensor.contact-back";
    public const string SensorBatteryLow = "sensor.battery-low";
    public const string SensorBatteryOk = "sensor.battery-ok";
    public const string SensorUnusable = "sensor.unusable";
    public const string SensorUsable = "sensor.usable";
    public const string ReadingRefused = "reading.refused";
    public const string RequestRefused = "request.refused";

    public const string DeviceOffline = "device.offline";
    public const string DeviceOnline = "device.online";
    public const string DeviceFaulty = "device.faulty";
    public const string DeviceMended = "device.mended";
    public const string DeviceChanged = "device.changed";
    public const string DeviceBatteryLow = "device.battery-low";
    public const string DeviceBatteryOk = "device.battery-ok";

    public const string RuleFired = "rule.fired";
    public const string RuleUndone = "rule.undone";
    public const string AttentionNeeded = "attention.needed";
    public const string AttentionWithdrawn = "attention.withdrawn";

    public const string AlertRaised = "alert.raised";
    public const string AlertAcknowledged = "alert.acknowledged";
    public const string AlertEscalated = "alert.escalated";
    public const string AlertShelved = "alert.shelved";
    public const string AlertCleared = "alert.cleared";
    public const string AlertResolved = "alert.resolved";

    public const string CommandIssued = "command.issued";
    public const string CommandAccepted = "command.accepted";
    public const string CommandDone = "command.done";
    public const string CommandFailed = "command.failed";
    public const string HandrailStationed = "handrail.stationed";
    public const string HandrailGripped = "handrail.gripped";
    public const string HandrailLacking = "handrail.lacking";
    public const string MedicineGiven = "medicine.given";
    public const string MedicineWithheld = "medicine.withheld";

    public const string WebhookFailing = "webhook.failing";
    public const string WebhookWorking = "webhook.working";
    public const string WebhookDropped = "webhook.dropped";
    public const string PlatformFault = "platform.fault";
    public const string PlatformRecovered = "platform.recovered";
}
