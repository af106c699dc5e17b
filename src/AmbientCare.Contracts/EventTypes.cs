namespace AmbientCare.Contracts;

/// <summary>The <c>type</c> of every event that the platform publishes.</summary>
public static class EventTypes
{
    public const string StressAssessed = "stress.assessed";
    public const string StressHigh = "stress.high";
    public const string StressEased = "stress.eased";
    public const string RhythmIrregular = "rhythm.irregular";
    public const string RhythmRegular = "rhythm.regular";
}
