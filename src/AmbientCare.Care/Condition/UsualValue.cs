using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>
/// A person's own level of one sign: a mean that forgets over about a week. An old person whose temperature is usually 36.2 °C
/// is ill at 37.4 °C, where NEWS2 still gives nothing.
/// </summary>
internal sealed record UsualValue(double Mean, int Count, DateTimeOffset First, DateTimeOffset Last, DateTimeOffset? AdriftSince = null)
{
    private const int FewestSamples = 6;
    private static readonly TimeSpan LearningTime = TimeSpan.FromDays(2);
    private static readonly TimeSpan Memory = TimeSpan.FromDays(7);
    private static readonly TimeSpan SampleSpacing = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan LongestWeight = TimeSpan.FromHours(12);

    public static UsualValue From(double value, DateTimeOffset time) => new(value, 1, time, time);

    public UsualValue With(Signal sign, double value, DateTimeOffset time)
    {
        var adrift = Count >= FewestSamples && time - First >= LearningTime && IsFarOff(sign, value - Mean);
        var next = this with { AdriftSince = adrift ? AdriftSince ?? time : null };
        var gap = time - Last;
        if (gap < SampleSpacing)
            return next;
        var weight = Math.Max(1.0 / (Count + 1), (gap < LongestWeight ? gap : LongestWeight) / Memory);
        return next with { Mean = Mean + (weight * (value - Mean)), Count = Count + 1, Last = time };
    }

    /// <summary>Far from usual at every reading for long enough: two hours for the pulse, which a busy morning raises too.</summary>
    public bool HasDrifted(Signal sign, DateTimeOffset measured) =>
        measured - AdriftSince >= TimeSpan.FromMinutes(sign == Signal.HeartRate ? 120 : 30);

    private static bool IsFarOff(Signal sign, double change) => sign switch
    {
        Signal.Temperature => change >= 1.1,
        Signal.Spo2 => change <= -3,
        Signal.Respiration => change >= 6,
        Signal.HeartRate => Math.Abs(change) >= 25,
        Signal.Systolic => Math.Abs(change) >= 30,
        _ => false,
    };
}
