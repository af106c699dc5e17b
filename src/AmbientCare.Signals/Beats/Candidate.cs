namespace AmbientCare.Signals.Beats;

/// <summary>A peak that may be a beat. Heights are natural logarithms, so that their differences do not depend on gain.</summary>
internal struct Candidate
{
    public double Seconds;

    /// <summary>Its place in the <see cref="SampleWindow"/>.</summary>
    public int Place;

    public float Height;

    /// <summary>The lowest height close to it.</summary>
    public float Trough;

    /// <summary>Its height over that of a usual beat.</summary>
    public float Level;

    /// <summary>Its height over its surroundings.</summary>
    public float Contrast;

    /// <summary>Its correlation with the mean shape of recent beats.</summary>
    public float Likeness;

    /// <summary>Its best correlation with a beat beside it, once it has been chosen.</summary>
    public float Repetition;

    /// <summary>The log odds that it is a beat, on its looks alone.</summary>
    public float Evidence;

    public bool WasChosen;
}
