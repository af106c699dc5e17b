using System.Collections.Immutable;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Baroreflex;

/// <summary>A geometric mean, in ms/mmHg, of all the windows at first and in the end of about the last week's.</summary>
internal sealed record UsualSensitivity(double Mean, int Windows)
{
    private const int FewestWindows = 6, WindowsInAWeek = 2016;

    public double? Known() => Windows >= FewestWindows ? Mean : null;

    /// <summary>An unusual window counts as little as any ever does, so that a fall takes days to become the usual.</summary>
    public UsualSensitivity With(double sensitivity, bool unusual) => new(
        Mean * Math.Pow(sensitivity / Mean, 1.0 / (unusual ? WindowsInAWeek : Windows + 1)),
        unusual ? Windows : Math.Min(Windows + 1, WindowsInAWeek));
}

/// <summary>The reflex is stronger lying down, so each posture has its own usual. One that is not known counts as upright.</summary>
internal sealed record BaroreflexState(UsualSensitivity? Lying = null, UsualSensitivity? Upright = null, bool Weak = false)
{
    /// <summary>The latest windows, each as a share of the usual.</summary>
    public ImmutableList<double> Shares { get; init; } = [];

    public DateTimeOffset? LastWindow { get; init; }
}

/// <summary>The data of <c>baroreflex.*</c>. <paramref name="Usual"/> is absent while it is being learnt.</summary>
internal sealed record BaroreflexAssessment(string Sensor, double Sensitivity, double? Usual, int Sequences, double Delta);

/// <summary>Learns a resident's baroreflex sensitivity at rest, and tells when it has stayed under half of that for half an hour.</summary>
internal sealed class BaroreflexWatch(Resident resident, BaroreflexState? saved) : IWatch
{
    private const int WindowsJudged = 6, WindowsThatDecide = 5;
    private const double WeakShare = 0.5, RecoveredShare = 0.7, LeastSensitivity = 0.1;

    private static readonly TimeSpan Stale = TimeSpan.FromHours(2);

    private BaroreflexState? state = saved;
    private DateTimeOffset lastUnrest;

    public void Take(Finding finding, Turn turn)
    {
        if (finding is MovementWindow { Rhythmic: true } or PostureFound)
            lastUnrest = finding.Time;
        if (finding is BaroreflexWindow window && !resident.Pacemaker && window.Time - lastUnrest >= BaroreflexWindow.Length)
            state = Judge(state ?? new(), window, turn);
    }

    public ResidentState SaveTo(ResidentState resident) => resident.Baroreflex == state ? resident : resident with { Baroreflex = state };

    private static BaroreflexState Judge(BaroreflexState state, BaroreflexWindow window, Turn turn)
    {
        var (lying, sensitivity) = (turn.State.Mobility?.Posture == Posture.Lying, Math.Max(window.Sensitivity, LeastSensitivity));
        var usual = lying ? state.Lying : state.Upright;
        var known = usual?.Known();
        var assessment = new BaroreflexAssessment(
            window.Sensor,
            Math.Round(window.Sensitivity, 1),
            known is { } mean ? Math.Round(mean, 1) : null,
            window.Sequences,
            Math.Round(window.Delta, 2));
        turn.Notices.Add(new Notice(EventTypes.BaroreflexAssessed, window.Time, assessment));

        usual = usual?.With(sensitivity, unusual: state.Weak || sensitivity / known < WeakShare) ?? new(sensitivity, 1);
        state = lying ? state with { Lying = usual } : state with { Upright = usual };
        if (sensitivity / known is not { } share)
            return state;

        var earlier = window.Time - state.LastWindow < Stale ? state.Shares.TakeLast(WindowsJudged - 1) : [];
        state = state with { Shares = [.. earlier, Math.Round(share, 3)], LastWindow = window.Time };
        bool Turns(double each) => state.Weak ? each >= RecoveredShare : each < WeakShare;
        if (state.Shares.Count < WindowsJudged || state.Shares.Count(Turns) < WindowsThatDecide || !Turns(share))
            return state;
        turn.Notices.Add(new Notice(state.Weak ? EventTypes.BaroreflexRecovered : EventTypes.BaroreflexWeakened, window.Time, assessment));
        return state with { Weak = !state.Weak };
    }
}
