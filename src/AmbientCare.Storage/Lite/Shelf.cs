using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Storage.Lite;

/// <summary>
/// A run of one index that holds, in order, every entry with some type, subject or resident. Its keys are a hash of that name above the
/// sequence number: LiteDB compares numbers much faster than text, and the few strangers that share a hash are sifted out when read.
/// </summary>
internal readonly record struct Shelf(EventClass Class, string Index, long Hash)
{
    private const int SequenceBits = 40;
    private const string ByType = "y";
    private const string BySubject = "s";
    private const string ByResident = "r";

    /// <summary>Each index costs every commit, so assessments have just one: by subject and type together.</summary>
    public static string[] IndexesOf(EventClass kind) => kind == EventClass.Routine ? [BySubject] : [ByType, BySubject, ByResident];

    public static Shelf[] Holding(CloudEvent happened) => EventClasses.Of(happened.Type) switch
    {
        EventClass.Routine => [Routine(happened.Subject, happened.Type)],
        var kind =>
        [
            Named(kind, ByType, happened.Type), Named(kind, BySubject, happened.Subject), Named(kind, ByResident, happened.Resident ?? ""),
        ],
    };

    /// <summary>Shelves that between them hold all that the query admits, with as little else as may be.</summary>
    public static IEnumerable<Shelf> For(LogQuery query) =>
        Enum.GetValues<EventClass>().Where(kind => query.MayAdmit(kind)).SelectMany(kind => For(query, kind)).Distinct();

    public long KeyOf(long sequence) => (Hash << SequenceBits) | sequence;

    private static IEnumerable<Shelf> For(LogQuery query, EventClass kind) => (kind, query) switch
    {
        (EventClass.Routine, _) when (query.Resident ?? query.Subject) is { } resident =>
            EventClasses.RoutineTypes.Where(query.Admits).Select(type => Routine(resident, type)),
        (_, { Resident: { } resident }) => [Named(kind, ByResident, resident)],
        (_, { Subject: { } subject }) => [Named(kind, BySubject, subject)],
        (not EventClass.Routine, { Types: { } types }) =>
            types.Where(type => EventClasses.Of(type) == kind).Select(type => Named(kind, ByType, type)),
        _ => [new Shelf(kind, "_id", 0)],
    };

    private static Shelf Routine(string subject, string type) => Named(EventClass.Routine, BySubject, $"{subject} {type}");

    /// <summary>The top 23 bits of FNV-1a, mixed once more. It is stored, so it must never change.</summary>
    private static Shelf Named(EventClass kind, string index, string name)
    {
        var hash = 2166136261;
        foreach (var letter in name)
            hash = (hash ^ letter) * 16777619;
        return new Shelf(kind, index, (hash * 2654435769) >> 9);
    }
}
