namespace AmbientCare.Signals.Beats;

/// <summary>A peak that may be a beat.</summary>
internal struct Candidate
{
    public double Seconds;

    /// <summary>Its place in the <see cref="SampleWindow"/>.</summary>
    public int Place;

    public float Height;

    /// <summary>The log odds that it is a beat, on its looks alone.</summary>
    public float Evidence;

    public bool IsClear;
}
