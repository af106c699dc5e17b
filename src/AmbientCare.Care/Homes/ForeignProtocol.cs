namespace AmbientCare.Care.Homes;

/// <summary>Where and how to reach equipment that speaks on another protocol's topics.</summary>
public abstract record ForeignProtocol
{
    /// <summary>The topic that is this equipment's own.</summary>
    public abstract string Topic { get; }

    /// <summary>The topics that the equipment publishes.</summary>
    public abstract IEnumerable<string> Says { get; }

    /// <summary>The topics on which it takes orders.</summary>
    public abstract IEnumerable<string> Hears { get; }

    /// <summary>What connects to the broker for it and others, if it does not itself.</summary>
    public virtual string? Bridge => null;
}
