namespace AmbientCare.Signals.Qrst;

/// <summary>What a textbook would read off a beat, in which prior knowledge is stated. Models store them by order.</summary>
public enum Landmark
{
    /// <summary>The highest point of the QRS complex, in mV.</summary>
    RWave,

    /// <summary>The mean from 100 to 120 ms after the R wave, in mV.</summary>
    StLevel,

    /// <summary>The point furthest from the baseline after that, in mV, with its sign.</summary>
    TWave,

    /// <summary>From the first steep stretch to the last, in ms. It is somewhat shorter than a cardiologist would measure.</summary>
    QrsWidth,
}

public static class Landmarks
{
    private const double QrsEndsBySeconds = 0.14, SteepShare = 0.12;

    public static double Measure(this PrototypeBeat beat, Landmark landmark) => landmark switch
    {
        Landmark.RWave => beat.Between(-1, 0.06).Max(),
        Landmark.StLevel => beat.Between(0.1, 0.12).Average(),
        Landmark.TWave => beat.Between(0.16, 0.42).MaxBy(Math.Abs),
        _ => QrsMilliseconds([.. beat.Between(-1, QrsEndsBySeconds)]),
    };

    private static IEnumerable<double> Between(this PrototypeBeat beat, double fromSeconds, double toSeconds) =>
        beat.Millivolts.Where((_, point) => PrototypeBeat.SecondsAt(point) >= fromSeconds && PrototypeBeat.SecondsAt(point) <= toSeconds);

    private static double QrsMilliseconds(double[] millivolts)
    {
        var steps = millivolts.Zip(millivolts.Skip(1), (one, next) => Math.Abs(next - one)).ToList();
        var steep = SteepShare * steps.Max();
        var (first, last) = (steps.FindIndex(step => step >= steep), steps.FindLastIndex(step => step >= steep));
        return 1000 * (PrototypeBeat.SecondsAt(last + 1) - PrototypeBeat.SecondsAt(first));
    }
}
