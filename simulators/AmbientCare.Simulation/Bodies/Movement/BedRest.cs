namespace AmbientCare.Simulation.Bodies.Movement;

/// <summary>Lying down on the back, and from then on turning between back and sides about twice an hour.</summary>
internal sealed record BedRest(Pose To, double Seconds, Chance Chance) : Move(BodyState.Lying, Support.Bed, To, Seconds)
{
    private const double SpellSeconds = 1200;
    private const double TurnSeconds = 4;

    public override Pose PoseAt(double seconds)
    {
        var spell = (long)((seconds - StartSeconds) / SpellSeconds);
        if (spell < 1)
            return base.PoseAt(seconds);
        var turnStart = StartSeconds + spell * SpellSeconds + Chance.Uniform(-spell) * (SpellSeconds - TurnSeconds);
        var turned = Progress(Math.Clamp((seconds - turnStart) / TurnSeconds, 0, 1));
        return To.Rolled(double.Lerp(RollDegrees(spell - 1), RollDegrees(spell), turned));
    }

    private double RollDegrees(long spell) => spell == 0 ? 0 : 80 * (Math.Floor(3 * Chance.Uniform(spell)) - 1);
}
