namespace AmbientCare.Simulation.Bodies.Physiology;

/// <summary>An R peak, with the interval that it ends and the phase of breathing in radians.</summary>
internal readonly record struct Beat(double Seconds, double IntervalSeconds, double BreathPhase, bool Fibrillating)
{
    /// <summary>How far the rhythms of the pressure, which the interval answers, had moved it from its mean.</summary>
    public double SwingMmHg { get; init; }
}

/// <summary>
/// Steps through a body's heartbeats. A beat depends only on the body's seed and on what happened before the beat ahead of it,
/// so every <see cref="Heart"/> of one body gives the same beats, whenever it is asked.
/// </summary>
internal sealed class Heart
{
    private const double RefractorySeconds = 0.3;

    private readonly Constitution person;
    private readonly Condition condition;
    private readonly Chance jitter;
    private readonly Chance premature;
    private readonly Chance depth;
    private readonly Chance mayerPhase;
    private readonly Chance vasomotion;

    public Heart(Body body)
    {
        (person, condition) = (body.Constitution, body.Condition);
        jitter = body.Chance.For("beat jitter");
        premature = body.Chance.For("premature beat");
        depth = body.Chance.For("depth of breath");
        mayerPhase = body.Chance.For("mayer phase");
        vasomotion = body.Chance.For("vasomotion");
        var interval = Math.Round(60 / person.RestingBpm, 3);
        Next = new Beat(Math.Round(interval * body.Chance.Between("first beat", 0.1, 0.9), 3), interval, 0, false);
        Last = Next with { Seconds = Next.Seconds - interval };
    }

    public Beat Last { get; private set; }

    public Beat Next { get; private set; }

    public long Count { get; private set; }

    /// <summary>Moves on by one beat if the next one comes before <paramref name="seconds"/>.</summary>
    public bool BeatsBefore(double seconds)
    {
        if (Next.Seconds >= seconds)
            return false;
        Last = Next;
        Count++;
        var fibrillating = condition.Fibrillating.At(Last.Seconds);
        var mean = 60 / condition.Bpm(Last.Seconds);
        var (sinus, swingMmHg) = SinusInterval(mean);
        var interval = Math.Round(Math.Max(RefractorySeconds, fibrillating ? FibrillatingInterval(mean) : sinus), 3);
        var breaths = interval * condition.BreathsPerMinute(Last.Seconds) / 60;
        Next = new Beat(Last.Seconds + interval, interval, Last.BreathPhase + Math.Tau * breaths, fibrillating) { SwingMmHg = swingMmHg };
        return true;
    }

    /// <summary>From -1 to 1, at a time between <see cref="Last"/> and <see cref="Next"/>.</summary>
    public double Breath(double seconds) =>
        Math.Sin(double.Lerp(Last.BreathPhase, Next.BreathPhase, (seconds - Last.Seconds) / Next.IntervalSeconds));

    /// <summary>The atrioventricular node conducts at random: intervals are independent and skewed to the long side.</summary>
    private double FibrillatingInterval(double mean) => mean * Math.Exp(0.22 * jitter.Bell(Count));

    /// <summary>A faster heart has less vagal tone, which takes away more of the breathing rhythm than of the 0.1 Hz one.</summary>
    private (double Seconds, double SwingMmHg) SinusInterval(double mean)
    {
        if (premature.Uniform(Count) < person.PrematureShare)
            return (0.7 * mean, -15);
        var seconds = Last.Seconds;
        var slowness = mean * person.RestingBpm / 60;
        var vagal = slowness * slowness * (1 - 0.3 * condition.Stress.At(seconds)) * (1 + 0.2 * condition.Sleep.At(seconds));
        var breathingMs = person.BreathingSwingMs * (1 + 0.35 * depth.Wander(seconds / 9)) * Math.Sin(Last.BreathPhase);
        var mayerMs = person.MayerSwingMs * (1 + 0.5 * depth.Wander(-seconds / 25))
            * Math.Sin(Math.Tau * person.MayerHz * seconds + 2.5 * mayerPhase.Wander(seconds / 30));
        var slowMs = 22 * vasomotion.Wander(seconds / 28);
        var answerMs = vagal * (breathingMs + 6 * jitter.Bell(Count)) + slowness * (mayerMs + slowMs);
        var gain = condition.Blunted.At(seconds) ? 0.25 : 1;
        return (mean + gain * answerMs / 1000, (breathingMs + mayerMs + slowMs) / person.BaroreflexMsPerMmHg);
    }
}
