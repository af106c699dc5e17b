using AmbientCare.Care.Detectors;

namespace AmbientCare.Actors.Residents;

/// <summary>Keeps one resident's streams from their detectors until the <see cref="Stagger"/> says that it is their turn.</summary>
internal sealed class HeartTurn(Stagger stagger)
{
    /// <summary>In a crowd, beats overtake earlier pulse. One such reading let through would start its detector out of turn.</summary>
    private static readonly TimeSpan MostOvertaken = TimeSpan.FromSeconds(30);

    private DateTimeOffset lastHeard;
    private (DateTimeOffset From, DateTimeOffset Until) withheld;

    public bool Withholds(DateTimeOffset readingEnd, DateTimeOffset now)
    {
        // A detector that begins anew takes a new turn.
        if (now - lastHeard > HeartDetector.LongestGap)
        {
            var wait = stagger.TakeHeartTurn(now);
            withheld = wait > TimeSpan.Zero ? (readingEnd - MostOvertaken, readingEnd + wait) : default;
        }

        lastHeard = now;
        return readingEnd >= withheld.From && readingEnd < withheld.Until;
    }
}
