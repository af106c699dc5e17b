using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>What NEWS2 asks of staff, in rising order.</summary>
internal enum Urgency
{
    Routine,

    /// <summary>A score of 1 to 4: a nurse assesses.</summary>
    Assess,

    /// <summary>Three points in one sign: a clinician reviews.</summary>
    Review,

    /// <summary>A score of 5 or 6.</summary>
    Urgent,

    /// <summary>A score of 7 or more.</summary>
    Emergency,
}

/// <summary>
/// The National Early Warning Score 2 (Royal College of Physicians, 2017). Values are rounded as the chart writes them:
/// temperature to a tenth of a degree, the rest to whole numbers.
/// </summary>
internal static class News2
{
    /// <summary>Consciousness is held as its place in this scale.</summary>
    public const string ConsciousnessScale = "ACVPU";

    public static IReadOnlyList<Signal> Signs { get; } =
        [Signal.Respiration, Signal.Spo2, Signal.Oxygen, Signal.Systolic, Signal.HeartRate, Signal.Consciousness, Signal.Temperature];

    public static double AsCharted(Signal sign, double value) =>
        Math.Round(value, sign == Signal.Temperature ? 1 : 0, MidpointRounding.AwayFromZero);

    public static int Points(Signal sign, double value, int spo2Scale = 1, bool onOxygen = false) => (sign, AsCharted(sign, value)) switch
    {
        (Signal.Respiration, var rate) => rate switch { <= 8 => 3, <= 11 => 1, <= 20 => 0, <= 24 => 2, _ => 3 },
        (Signal.Spo2, var percent) when spo2Scale == 1 => percent switch { <= 91 => 3, <= 93 => 2, <= 95 => 1, _ => 0 },
        (Signal.Spo2, >= 93 and var percent) when onOxygen => percent switch { <= 94 => 1, <= 96 => 2, _ => 3 },
        (Signal.Spo2, var percent) => percent switch { <= 83 => 3, <= 85 => 2, <= 87 => 1, _ => 0 },
        (Signal.Oxygen, > 0) => 2,
        (Signal.Systolic, var mmHg) => mmHg switch { <= 90 => 3, <= 100 => 2, <= 110 => 1, <= 219 => 0, _ => 3 },
        (Signal.HeartRate, var pulse) => pulse switch { <= 40 => 3, <= 50 => 1, <= 90 => 0, <= 110 => 1, <= 130 => 2, _ => 3 },
        (Signal.Consciousness, > 0) => 3,
        (Signal.Temperature, var celsius) => celsius switch { <= 35.0 => 3, <= 36.0 => 1, <= 38.0 => 0, <= 39.0 => 1, _ => 2 },
        _ => 0,
    };

    public static Urgency UrgencyOf(int score, bool anySignScoresThree) => score switch
    {
        >= 7 => Urgency.Emergency,
        >= 5 => Urgency.Urgent,
        _ when anySignScoresThree => Urgency.Review,
        >= 1 => Urgency.Assess,
        _ => Urgency.Routine,
    };
}
