using Akka.Actor;

namespace AmbientCare.Actors.Residents;

/// <summary>
/// Spreads out the residents whose streams begin together, as after a restart. Otherwise thousands of assessments would fall due in the
/// same second of every half minute, with any call or fall behind them.
/// </summary>
internal sealed class Stagger : IExtension
{
    private readonly Dealer forHeart = new();
    private readonly Dealer forMotion = new();

    public static Stagger Of(ActorSystem system) => system.WithExtension<Stagger, Provider>();

    public TimeSpan TakeHeartTurn(DateTimeOffset now) => forHeart.Deal(now);

    public TimeSpan TakeMotionTurn(DateTimeOffset now) => forMotion.Deal(now);

    /// <summary>
    /// The first 160 or so do not wait. The rest are dealt round, since those who come together send together: if they also shared a turn,
    /// each second's assessments would all fall due in the same instant of it.
    /// </summary>
    private sealed class Dealer
    {
        private const int LongestTurnSeconds = 29;

        private static readonly TimeSpan Apart = TimeSpan.FromMilliseconds(6);
        private static readonly TimeSpan Crowd = TimeSpan.FromSeconds(1);

        private readonly Lock gate = new();
        private DateTimeOffset queueEnds;
        private int turnSeconds;

        public TimeSpan Deal(DateTimeOffset now)
        {
            lock (gate)
            {
                queueEnds = (queueEnds > now ? queueEnds : now) + Apart;
                turnSeconds = queueEnds - now < Crowd ? 0 : (turnSeconds % LongestTurnSeconds) + 1;
                return TimeSpan.FromSeconds(turnSeconds);
            }
        }
    }

    private sealed class Provider : ExtensionIdProvider<Stagger>
    {
        public override Stagger CreateExtension(ExtendedActorSystem system) => new();
    }
}
