namespace AmbientCare.Care.Log;

/// <summary>Asks a decider to publish its retained state again.</summary>
internal sealed record ShowAgain : IHandover;
