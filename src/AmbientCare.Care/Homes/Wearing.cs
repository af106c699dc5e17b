namespace AmbientCare.Care.Homes;

public enum BodySite
{
    Chest,
    Waist,
    Wrist,
    Finger,
}

/// <summary>An accelerometer axis with its sign.</summary>
public enum Axis
{
    X,
    Y,
    Z,
    MinusX,
    MinusY,
    MinusZ,
}

/// <summary>Where a sensor is worn, and which of its axes reads +1 g when the wearer stands. Either may be unknown.</summary>
public sealed record Wearing(BodySite? Site = null, Axis? Up = null)
{
    public bool OnTrunk => Site is BodySite.Chest or BodySite.Waist;
}
