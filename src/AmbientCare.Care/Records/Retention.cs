using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Records;

/// <summary>How long a home keeps each class of event.</summary>
public sealed record Retention(TimeSpan Assessments, TimeSpan Events, TimeSpan Audit)
{
    public TimeSpan For(EventClass kind) => kind switch { EventClass.Routine => Assessments, EventClass.Audit => Audit, _ => Events };

    internal static Retention Read(YamlValue? value)
    {
        var fields = value?.AsFields("assessments", "events", "audit");
        // With a day as the least, '6m' meant as six months is a mistake, and not the loss of the log.
        TimeSpan Period(string key, int usualDays) => fields?[key]?.AsDuration(TimeSpan.FromDays(1)) ?? TimeSpan.FromDays(usualDays);
        return new Retention(Period("assessments", 14), Period("events", 365), Period("audit", 730));
    }
}
