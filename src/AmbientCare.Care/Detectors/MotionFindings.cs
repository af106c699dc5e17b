namespace AmbientCare.Care.Detectors;

/// <summary>What a sensor on the trunk can tell. <see cref="Sitting"/> is upright and still, so it includes standing.</summary>
public enum Posture
{
    Lying,
    Sitting,
    Walking,
}

/// <summary>What showed that someone is about to stand.</summary>
public enum RisingCue
{
    /// <summary>The trunk came up from lying.</summary>
    SatUp,

    /// <summary>The trunk tipped away from where it had rested in a seat.</summary>
    LeanedForward,
}

/// <summary>
/// Ten seconds of movement, ending at <paramref name="Time"/>. <paramref name="ActivityG"/> is the root mean square of the
/// acceleration about its mean. <paramref name="Rhythmic"/> means sustained, repeating movement such as walking or cycling.
/// </summary>
public sealed record MovementWindow(string Sensor, DateTimeOffset Time, double ActivityG, bool Rhythmic) : Finding(Sensor, Time);

/// <summary>The first posture seen, and each change after it.</summary>
public sealed record PostureFound(string Sensor, DateTimeOffset Time, Posture Posture) : Finding(Sensor, Time);

/// <summary>Someone is about to stand. There is one for each attempt.</summary>
public sealed record RisingFound(string Sensor, DateTimeOffset Time, RisingCue Cue) : Finding(Sensor, Time);

/// <summary>A fall: its peak acceleration, and how far the trunk turned between before and after.</summary>
public sealed record FallFound(string Sensor, DateTimeOffset Time, double ImpactG, double TiltDegrees) : Finding(Sensor, Time);
