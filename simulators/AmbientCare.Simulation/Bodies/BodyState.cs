namespace AmbientCare.Simulation.Bodies;

/// <summary>What a simulated person can become. Mood, health and posture are independent of each other.</summary>
public enum BodyState
{
    /// <summary>Ends stress, and also illness as <see cref="Well"/> does.</summary>
    Calm,
    Stressed,

    /// <summary>Ends every illness, and oxygen.</summary>
    Well,

    /// <summary>A mild fever: NEWS2 of 1 to 4.</summary>
    Unwell,

    /// <summary>Septic shock: NEWS2 of 7 or more.</summary>
    Critical,
    Fibrillating,

    /// <summary>The pressure falls by 35 mmHg whenever they are on their feet.</summary>
    Orthostatic,

    /// <summary>The heart answers the pressure a quarter as strongly.</summary>
    Blunted,

    /// <summary>The ECG's T wave turns over and its ST segment sinks.</summary>
    Ischaemic,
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
