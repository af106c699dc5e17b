namespace AmbientCare.Care.Residents;

/// <summary>
/// Something that a watch has noticed, before it is given an id and a subject and becomes an event.
/// <paramref name="Data"/> is a record, published as JSON with camel-case keys and kebab-case enums, without its nulls.
/// </summary>
public sealed record Notice(string Type, DateTimeOffset Time, object Data);
