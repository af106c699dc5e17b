using System.Numerics;
using AmbientCare.Signals.Motion;

namespace AmbientCare.Care.Detectors.Motion;

/// <summary>Finds walking in the trunk's last four seconds, and learns from it which way is up.</summary>
internal sealed class GaitFinder
{
    private const double WindowSeconds = 4;
    private const double LeastVigourG = 0.06;
    private const double RegularityToStart = 0.55;
    private const double RegularityToGoOn = 0.25;
    private const double StillG = 0.025;
    private const int SecondsToLearnUp = 5;

    private double dueSeconds;
    private int secondsWalked;
    private Vector3 uprightG;

    public bool Walking { get; private set; }

    /// <summary>
    /// Gravity's usual direction while walking. It follows a sensor that is put on another way within a minute of walking.
    /// </summary>
    public Vector3? Up => secondsWalked >= SecondsToLearnUp ? Vector3.Normalize(uprightG) : null;

    public void Step(ReadOnlySpan<Frame> frames)
    {
        if (frames[^1].EndSeconds < dueSeconds)
            return;
        dueSeconds = frames[^1].EndSeconds + 1 - Frame.Seconds / 2;
        var latest = frames.Last(1.5);
        var cadence = latest.SpreadG() > StillG ? Cadence.OfLast(frames, WindowSeconds) : default;
        Walking = cadence.VigourG >= LeastVigourG && cadence.Regularity >= (Walking ? RegularityToGoOn : RegularityToStart);
        if (!Walking)
            return;
        secondsWalked = Math.Min(secondsWalked + 1, 20);
        uprightG = Vector3.Lerp(uprightG, latest.MeanG(), 1f / secondsWalked);
    }
}
