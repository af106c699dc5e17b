namespace AmbientCare.Platform.Tests.Access;

/// <summary>Its time stands still until it is moved. Its timers are real.</summary>
internal sealed class MovedClock : TimeProvider
{
    public DateTimeOffset Now { get; set; } = DateTimeOffset.UtcNow;

    public override DateTimeOffset GetUtcNow() => Now;
}
