using AmbientCare.Care.Detectors;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;
using MathNet.Numerics.Statistics;

namespace AmbientCare.Care.Baroreflex;

/// <summary>A getting up, from its first sign to three minutes after its last.</summary>
/// <param name="RestingMmHg">The pressure before it.</param>
internal sealed record GettingUp(DateTimeOffset Since, DateTimeOffset Until, double RestingMmHg, bool Told = false);

/// <summary>The data of <c>pressure.dropped</c>, in mmHg. <paramref name="Since"/> is when they began to get up.</summary>
internal sealed record PressureDrop(string Sensor, double Resting, double Systolic, double Drop, DateTimeOffset Since);

/// <summary>
/// Finds orthostatic hypotension by the consensus thresholds (Freeman et al., Clinical Autonomic Research 21, 2011): within three minutes
/// of getting up, a systolic drop of 20 mmHg that is sustained, or a brief one of 40. "Sustained" is taken as 15 s, which outlasts the dip
/// that healthy people have.
/// </summary>
internal sealed class OrthostaticWatch(GettingUp? saved) : IWatch
{
    private const double SustainedDropMmHg = 20, BriefDropMmHg = 40;
    private const int SustainedWindows = 3, RestingWindows = 12, FewestRestingWindows = 4;

    private static readonly TimeSpan Watched = TimeSpan.FromMinutes(3), RestingLasts = TimeSpan.FromMinutes(15);

    // Walking raises the pressure, and its settling afterwards is no drop.
    private static readonly TimeSpan AfterExertion = TimeSpan.FromMinutes(1);

    private readonly List<PressureWindow> resting = [];
    private GettingUp? gettingUp = saved;
    private DateTimeOffset? lastCue;
    private DateTimeOffset lastExertion;
    private int lowWindows;

    public void Take(Finding finding, Turn turn)
    {
        switch (finding)
        {
            case MovementWindow { Rhythmic: true }:
                lastExertion = finding.Time;
                break;
            case PostureFound { Posture: not Posture.Lying } now when turn.State.Mobility?.Posture is { } before:
                if (before == Posture.Lying || now.Posture == Posture.Walking)
                    Rise(now.Time);
                break;
            case PressureWindow window:
                if (turn.State.Mobility?.RoseAt is { } rose && rose != lastCue && rose <= window.Time)
                {
                    lastCue = rose;
                    Rise(rose);
                }

                Judge(window, turn.Notices);
                break;
        }
    }

    public void Interrupt(Turn turn)
    {
        gettingUp = null;
        resting.Clear();
    }

    public ResidentState SaveTo(ResidentState state) => state.GettingUp == gettingUp ? state : state with { GettingUp = gettingUp };

    /// <summary>Sitting up, leaving the bed and setting off are one getting up, which is held against the rest before them all.</summary>
    private void Rise(DateTimeOffset time)
    {
        if (gettingUp is not null && time <= gettingUp.Until)
        {
            if (time - gettingUp.Since < RestingLasts && time + Watched > gettingUp.Until)
                gettingUp = gettingUp with { Until = time + Watched };
            return;
        }

        var rest = resting.FindAll(window => window.Time <= time && time - window.Time < RestingLasts);
        if (rest.Count >= FewestRestingWindows)
            (gettingUp, lowWindows) = (new(time, time + Watched, rest.Select(window => window.SystolicMmHg).Median()), 0);
    }

    private void Judge(PressureWindow window, ICollection<Notice> notices)
    {
        if (gettingUp is null || window.Time > gettingUp.Until)
        {
            gettingUp = null;
            if (window.Time - lastExertion > AfterExertion)
                resting.Add(window);
            if (resting.Count > RestingWindows)
                resting.RemoveAt(0);
            return;
        }

        var (before, now) = (Math.Round(gettingUp.RestingMmHg), Math.Round(window.SystolicMmHg));
        lowWindows = before - now >= SustainedDropMmHg ? lowWindows + 1 : 0;
        if (gettingUp.Told || (lowWindows < SustainedWindows && before - now < BriefDropMmHg))
            return;
        gettingUp = gettingUp with { Told = true };
        var drop = new PressureDrop(window.Sensor, before, now, before - now, gettingUp.Since);
        notices.Add(new Notice(EventTypes.PressureDropped, window.Time, drop));
    }
}
