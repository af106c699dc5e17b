namespace AmbientCare.Care.Homes;

/// <summary>Where and how to reach equipment that speaks on another protocol's topics.</summary>
public abstract record ForeignProtocol
{
    /// <summary>The topic that is this equipment's own.</summary>
    public abstract string Topic { get; }
}
