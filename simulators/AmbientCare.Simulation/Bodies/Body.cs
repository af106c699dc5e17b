using AmbientCare.Simulation.Bodies.Movement;
using AmbientCare.Simulation.Bodies.Physiology;

namespace AmbientCare.Simulation.Bodies;

/// <summary>
/// A simulated older person, who starts calm, well and sitting. The body keeps only what has happened to it; each
/// <see cref="BodySensor"/> works its own signals out from that, so nothing is computed that nobody measures.
/// </summary>
public sealed class Body
{
    private double nowSeconds;

    public Body(int seed, DateTimeOffset start)
    {
        Start = start;
        Chance = new Chance(seed).For("body");
        Constitution = new Constitution(Chance);
        Condition = new Condition(Constitution, Chance);
        Moves = new Choreography(Chance.For("movement"));
    }

    public DateTimeOffset Start { get; }

    /// <summary>Where the person is; unknown until the first <see cref="MoveTo"/>.</summary>
    public string? Room { get; private set; }

    /// <summary>Lying, Sitting, Rising, Standing, Walking or Fallen, at the latest time that was sampled or changed.</summary>
    public BodyState Posture => Moves.At(nowSeconds).Posture;

    internal Chance Chance { get; }

    internal Constitution Constitution { get; }

    internal Condition Condition { get; }

    internal Choreography Moves { get; }

    /// <summary>How many times the call button has been pressed.</summary>
    internal Timeline<int> Calls { get; } = new(0);

    public void MoveTo(string room) => Room = room;

    /// <summary>Starts a change. The past stands: a time before the latest change or sample counts as that time.</summary>
    public void Become(BodyState state, DateTimeOffset at)
    {
        Reach(at);
        Condition.Become(state, nowSeconds);
        if (state == BodyState.Calling)
            Calls.Set(nowSeconds, Calls.At(nowSeconds) + 1);
        foreach (var move in Moves.Become(state, nowSeconds))
            Condition.Follow(move.Posture, move.StartSeconds);
    }

    internal void Reach(DateTimeOffset time) => nowSeconds = Math.Max(nowSeconds, SecondsAt(time));

    internal double SecondsAt(DateTimeOffset time) => (time - Start).TotalSeconds;

    internal DateTimeOffset TimeAt(double seconds) => Start.AddTicks((long)Math.Round(seconds * TimeSpan.TicksPerSecond));
}
