namespace AmbientCare.Care.Log;

/// <summary>The data of an event whose type and subject say it all.</summary>
internal sealed record NoData
{
    public static NoData Value { get; } = new();
}
