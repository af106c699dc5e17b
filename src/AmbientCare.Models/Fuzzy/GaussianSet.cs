namespace AmbientCare.Models.Fuzzy;

/// <summary>A fuzzy set whose membership is a bell of height 1, with <paramref name="Width"/> as its standard deviation.</summary>
public readonly record struct GaussianSet(double Centre, double Width)
{
    public double Degree(double value) => Math.Exp(LogDegree(value));

    /// <summary>Products of many degrees underflow; sums of these do not.</summary>
    public double LogDegree(double value) => -0.5 * (value - Centre) * (value - Centre) / (Width * Width);

    /// <summary>The slopes of <see cref="LogDegree"/>. Learning moves the width's logarithm, so a width never reaches zero.</summary>
    public (double OverCentre, double OverLogWidth) LogSlopes(double value) => ((value - Centre) / (Width * Width), -2 * LogDegree(value));

    public GaussianSet Moved(double centreBy, double logWidthBy) => new(Centre + centreBy, Width * Math.Exp(logWidthBy));
}
