namespace AmbientCare.Simulation.Bodies;

/// <summary>What a simulated person can become. Mood, health and posture are independent of each other.</summary>
public enum BodyState
{
    /// <summary>Ends stress, and also illness as <see cref="Well"/> does.</summary>
    Calm,
    Stressed,

    /// <summary>Ends fever, shock, fibrillation, confusion and oxygen.</summary>
    Well,

    /// <summary>A mild fever: NEWS2 of 1 to 4.</summary>
    Unwell,

    /// <summary>Septic shock: NEWS2 of 7 or more.</summary>
    Critical,
    Fibrillating,
    Confused,
    OnOxygen,
    Lying,

    /// <summary>Lying and asleep, until another posture, stress or a call.</summary>
    Asleep,
    Sitting,

    /// <summary>Gets up as a frail person does, with a pause on the edge of the bed, and then stands.</summary>
    Rising,
    Standing,
    Walking,
    Fallen,

    /// <summary>Presses the call button once.</summary>
    Calling,
}
