namespace AmbientCare.Simulation.Bodies.Physiology;

/// <summary>How one person differs from the next: resting values inside NEWS2's normal bands, and how far they react.</summary>
internal sealed class Constitution(Chance chance)
{
    public double RestingBpm { get; } = chance.Between("pulse", 62, 74);

    public double StressBpm { get; } = chance.Between("stress pulse", 13, 20);

    public double WalkingBpm { get; } = chance.Between("walking pulse", 9, 12);

    /// <summary>The amplitude of respiratory sinus arrhythmia at rest.</summary>
    public double BreathingSwingMs { get; } = chance.Between("sinus arrhythmia", 14, 32);

    /// <summary>The amplitude of the baroreflex's rhythm at rest.</summary>
    public double MayerSwingMs { get; } = chance.Between("mayer swing", 12, 26);

    public double MayerHz { get; } = chance.Between("mayer rate", 0.085, 0.11);

    public double BaroreflexMsPerMmHg { get; } = chance.Between("baroreflex", 4, 8);

    public double PrematureShare { get; } = chance.Between("premature beats", 0, 0.001);

    public double BreathsPerMinute { get; } = chance.Between("breathing", 14, 16);

    public double Celsius { get; } = chance.Between("temperature", 36.45, 36.95);

    public double FeverCelsius { get; } = chance.Between("fever", 38.45, 38.8);

    public double Spo2Percent { get; } = chance.Between("saturation", 97, 98.6);

    public double SystolicMmHg { get; } = chance.Between("systolic", 124, 144);

    public double DiastolicMmHg { get; } = chance.Between("diastolic", 68, 84);

    public double SkinMicrosiemens { get; } = chance.Between("skin", 1, 5);

    public double AlphaHz { get; } = chance.Between("alpha", 8.8, 10.6);
}
