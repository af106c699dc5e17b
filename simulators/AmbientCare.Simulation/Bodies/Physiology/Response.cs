namespace AmbientCare.Simulation.Bodies.Physiology;

/// <summary>A level that approaches its latest target exponentially, with one time constant up and another down.</summary>
internal sealed class Response(double riseSeconds, double fallSeconds)
{
    private const double TimeConstantsToSettle = 20;

    private readonly Timeline<(double From, double Target)> aims = new((0, 0));

    public void Aim(double seconds, double target) => aims.Set(seconds, (At(seconds), target));

    public double At(double seconds)
    {
        var (since, (from, target)) = aims.ChangeAt(seconds);
        var elapsed = Math.Max(0, seconds - since) / (target > from ? riseSeconds : fallSeconds);
        return from == target || elapsed > TimeConstantsToSettle ? target : target + (from - target) * Math.Exp(-elapsed);
    }
}
