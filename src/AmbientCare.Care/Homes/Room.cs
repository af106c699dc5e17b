namespace AmbientCare.Care.Homes;

public sealed record Room(string Id, Point Position);

/// <summary>Metres on the floor plan.</summary>
public readonly record struct Point(double X, double Y)
{
    public double MetresTo(Point other) => double.Hypot(other.X - X, other.Y - Y);
}
