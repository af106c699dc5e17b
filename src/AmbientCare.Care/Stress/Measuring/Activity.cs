using AmbientCare.Care.Detectors;

namespace AmbientCare.Care.Stress.Measuring;

/// <summary>
/// Says when the body's own work explains the heart: during sustained rhythmic movement, while recovering from it, and just after
/// a change of posture. Fidgeting and gestures are not rhythmic for long, so they hold nothing back.
/// </summary>
internal sealed class Activity(Posture? posture)
{
    private const int SustainedWindows = 3;
    private static readonly TimeSpan SameWindow = TimeSpan.FromSeconds(8);
    private static readonly TimeSpan Lately = TimeSpan.FromSeconds(60);
    private static readonly TimeSpan ShortestRecovery = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan LongestRecovery = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan Settling = TimeSpan.FromSeconds(90);
    private static readonly TimeSpan NewPostureLasts = TimeSpan.FromMinutes(8);

    private readonly List<DateTimeOffset> rhythmic = [];
    private DateTimeOffset? exertionStart;
    private DateTimeOffset exertionEnd;
    private DateTimeOffset lastSensed;
    private DateTimeOffset postureChanged;
    private DateTimeOffset roseOrLay;
    private string? walkingSensor;

    /// <summary>The last posture found; null without a sensor on the trunk.</summary>
    public Posture? Posture { get; private set; } = posture;

    public void Take(MovementWindow window)
    {
        lastSensed = window.Time;
        rhythmic.RemoveAll(time => (window.Time - time).Duration() >= Lately);

        // A second accelerometer on the same person must not count the same ten seconds twice.
        if (!(window.Rhythmic || window.Sensor == walkingSensor) || rhythmic.Exists(time => (window.Time - time).Duration() < SameWindow))
            return;
        rhythmic.Add(window.Time);
        if (rhythmic.Count < SustainedWindows || window.Time < exertionEnd)
            return;
        if (!IsRecovering(window.Time))
            exertionStart = rhythmic[0];
        exertionEnd = window.Time;
    }

    public void Take(PostureFound found)
    {
        if (Posture is not null && Posture != found.Posture)
        {
            postureChanged = found.Time;
            roseOrLay = Posture is Detectors.Posture.Lying || found.Posture is Detectors.Posture.Lying ? found.Time : roseOrLay;
        }

        (Posture, walkingSensor) = (found.Posture, found.Posture is Detectors.Posture.Walking ? found.Sensor : null);
    }

    public string? Obstacle(DateTimeOffset time)
    {
        if (IsRecovering(time))
            return time - exertionEnd < Lately ? "Sustained movement raises the heart rate as stress does." : "Recovering from movement.";
        return time - postureChanged < Settling ? "Settling after a change of posture." : null;
    }

    public bool IsSensed(DateTimeOffset time) => time - lastSensed < Lately;

    public bool HasNewPosture(DateTimeOffset time) => time - roseOrLay < NewPostureLasts;

    /// <summary>The heart is given as long to recover as the exertion lasted, within limits.</summary>
    private bool IsRecovering(DateTimeOffset time) => exertionStart is { } start
        && (time - exertionEnd).Ticks < Math.Clamp((exertionEnd - start).Ticks, ShortestRecovery.Ticks, LongestRecovery.Ticks);
}
