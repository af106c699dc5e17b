using AmbientCare.Contracts;

namespace AmbientCare.Care.Log;

/// <summary>Each class of event is filed apart and has its own retention period. The numbers are stored.</summary>
public enum EventClass
{
    Ordinary = 0,

    /// <summary>A resident's regular assessments, which are nearly all of a log.</summary>
    Routine = 1,
    Audit = 2,
}

public static class EventClasses
{
    public const string AuditPrefix = "audit.";

    /// <summary>The subject of each is its resident.</summary>
    public static IReadOnlyList<string> RoutineTypes { get; } =
        [EventTypes.StressAssessed, EventTypes.StressDescribed, EventTypes.ConditionAssessed];

    public static EventClass Of(string type) =>
        RoutineTypes.Contains(type) ? EventClass.Routine
        : type.StartsWith(AuditPrefix, StringComparison.Ordinal) ? EventClass.Audit
        : EventClass.Ordinary;

    /// <summary>False only if the query admits nothing of this class, so that a store need not look there.</summary>
    public static bool MayAdmit(this LogQuery query, EventClass kind) => (query.Types, kind) switch
    {
        _ when query.Class is { } only && only != kind => false,
        ({ } types, _) => types.Any(type => Of(type) == kind && query.Admits(type)),
        (_, EventClass.Routine) => RoutineTypes.Any(query.Admits),
        (_, EventClass.Audit) => query.Admits(AuditPrefix),
        _ => true,
    };
}
