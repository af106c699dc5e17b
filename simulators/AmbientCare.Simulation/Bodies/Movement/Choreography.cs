using System.Numerics;

namespace AmbientCare.Simulation.Bodies.Movement;

/// <summary>Plans the moves that take one person from wherever they are to a new posture.</summary>
internal sealed class Choreography
{
    private const double FeetMetres = 0.9;
    private const double SeatMetres = 0.5;
    private const double BedMetres = 0.62;
    private const double FloorMetres = 0.12;

    private readonly Chance person;
    private readonly Pose standing;
    private readonly Pose seated;
    private readonly Pose onBedEdge;
    private readonly Pose lying;
    private readonly Timeline<Move> moves;
    private int plans;

    public Choreography(Chance person)
    {
        this.person = person;
        standing = Pose.Pitched(person.Between("stoop", 0, 10), FeetMetres, armDegrees: 10);
        seated = Pose.Pitched(-person.Between("recline", 10, 25), SeatMetres, armDegrees: 80);
        onBedEdge = Pose.Pitched(person.Between("slump", -5, 8), BedMetres, armDegrees: 50);
        lying = Pose.Pitched(-person.Between("pillows", 78, 90), BedMetres, armDegrees: 90);
        moves = new(new Move(BodyState.Sitting, Support.Seat, seated, Seconds: 0));
    }

    public Move At(double seconds) => moves.At(seconds);

    /// <summary>Drops whatever was planned and returns the new moves; none if the state is no posture or is already held.</summary>
    public List<Move> Become(BodyState state, double seconds)
    {
        var current = At(seconds);
        var pose = current.PoseAt(seconds);
        List<Move> planned = [];
        foreach (var move in Plan(state, current, person.For(plans++)))
        {
            planned.Add(move with { StartSeconds = seconds, From = pose });
            moves.Set(seconds, planned[^1]);
            (seconds, pose) = (seconds + move.Seconds, move.To);
        }
        return planned;
    }

    private Move[] Plan(BodyState state, Move current, Chance chance) => state switch
    {
        BodyState.Lying or BodyState.Asleep when current.Posture != BodyState.Lying => LieDown(current, chance),
        BodyState.Sitting => Sit(current, chance),
        BodyState.Rising => [.. GetUp(current, chance.Between("pause", 20, 30), chance), Stand()],
        BodyState.Standing => [.. GetUp(current, chance.Between("pause", 2, 4), chance), Stand()],
        BodyState.Walking when current is not Walk =>
            [.. GetUp(current, chance.Between("pause", 2, 4), chance), new Walk(standing, person)],
        BodyState.Fallen => FallDown(current, chance),
        _ => [],
    };

    private Move Stand() => new(BodyState.Standing, Support.Feet, standing, Seconds: 1);

    private Move[] LieDown(Move current, Chance chance)
    {
        var rest = new BedRest(lying, chance.Between("lie back", 3, 4.5), chance);
        return current.Support switch
        {
            Support.Feet => [.. SitDown(Support.Bed, onBedEdge, chance), rest],
            Support.Floor => [.. LeaveFloor(), .. SitDown(Support.Bed, onBedEdge, chance), rest],
            _ => [rest],
        };
    }

    private Move[] Sit(Move current, Chance chance) => current.Support switch
    {
        Support.Bed => [new(BodyState.Sitting, Support.Bed, onBedEdge, chance.Between("sit up", 2, 3))],
        Support.Seat => [new(BodyState.Sitting, Support.Seat, seated, Seconds: 2)],
        Support.Floor => [.. LeaveFloor(), .. SitDown(Support.Seat, seated, chance)],
        _ => SitDown(Support.Seat, seated, chance),
    };

    private static Move[] SitDown(Support support, Pose rest, Chance chance) =>
    [
        new(BodyState.Sitting, Support.Feet, Leaning(rest.HipsMetres, chance), chance.Between("lower", 1.6, 2.2)),
        new(BodyState.Sitting, support, rest, chance.Between("settle", 1.3, 2)),
    ];

    private Move[] GetUp(Move current, double pauseSeconds, Chance chance) => current switch
    {
        { Support: Support.Feet } => [],
        { Support: Support.Floor } => LeaveFloor(),
        { Support: Support.Seat } => StandUp(Support.Seat, SeatMetres, chance),
        { Posture: BodyState.Sitting } => StandUp(Support.Bed, BedMetres, chance),
        _ =>
        [
            new(BodyState.Rising, Support.Bed, onBedEdge, chance.Between("sit up", 2, 3)),
            new(BodyState.Sitting, Support.Bed, onBedEdge, pauseSeconds),
            .. StandUp(Support.Bed, BedMetres, chance),
        ],
    };

    /// <summary>The trunk leans until the weight is over the feet; only then do the hips lift.</summary>
    private Move[] StandUp(Support support, double hipsMetres, Chance chance) =>
    [
        new(BodyState.Rising, support, Leaning(hipsMetres, chance), chance.Between("lean time", 1.2, 1.8)),
        new(BodyState.Rising, Support.Feet, standing, chance.Between("lift", 1.4, 2.2)),
    ];

    private static Pose Leaning(double hipsMetres, Chance chance) =>
        Pose.Pitched(chance.Between("lean", 30, 45), hipsMetres, armDegrees: 45);

    private Move[] LeaveFloor() => [Kneel(), new(BodyState.Rising, Support.Feet, standing, Seconds: 4)];

    private static Move Kneel() => new(BodyState.Rising, Support.Floor, Pose.Pitched(15, 0.6, armDegrees: 30), Seconds: 4);

    /// <summary>
    /// Out of bed it is a roll over the edge. From the floor it is a failed attempt to get up. Else it is in any direction.
    /// </summary>
    private Move[] FallDown(Move current, Chance chance)
    {
        var bounceHz = chance.Between("bounce", 4.5, 6);
        if (current.Posture == BodyState.Lying)
            return [new Fall(lying.Rolled(chance.Between("roll", 150, 180)) with { HipsMetres = FloorMetres }, Seconds: 0.45, bounceHz)];
        var (sin, cos) = MathF.SinCos((float)chance.Between("direction", 0, Math.Tau));
        var sprawled = new Pose(Pose.Turn(new Vector3(cos, 0, sin), chance.Between("sprawl", 78, 95)), FloorMetres, ArmDegrees: 90);
        var seconds = current.Support == Support.Feet ? chance.Between("descent", 0.6, 0.8) : chance.Between("descent", 0.5, 0.6);
        var fall = new Fall(sprawled, seconds, bounceHz);
        return current.Support == Support.Floor ? [Kneel(), fall] : [fall];
    }
}
