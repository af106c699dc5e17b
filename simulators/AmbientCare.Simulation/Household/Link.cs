using AmbientCare.Care.Bus;

namespace AmbientCare.Simulation.Household;

/// <summary>
/// One client's connection to the broker, which is heard on the agenda. Like a real client, it keeps its reliable messages while it
/// cannot send them, and lets streams go.
/// </summary>
internal sealed class Link(IBus bus, Agenda agenda, BusClient client) : IAsyncDisposable
{
    private const int MostKept = 100_000;

    private readonly Queue<BusMessage> unsent = [];
    private Line? line;
    private bool hasBeenUp;

    public Action? Connected { get; init; }

    public Action<BusMessage>? Received { get; init; }

    public bool IsUp { get; private set; }

    public void Open()
    {
        if (line is not null)
            return;
        line = new Line(this, agenda);
        line.Session = bus.Connect(client, line);
    }

    /// <summary>The broker publishes its will.</summary>
    public ValueTask DisposeAsync()
    {
        var closing = line?.Session;
        (line, IsUp) = (null, false);
        return closing?.DisposeAsync() ?? ValueTask.CompletedTask;
    }

    public void Publish(BusMessage message)
    {
        if (IsUp && line?.Session is { } session)
            session.Publish(message, message.Reliable ? KeepIfNotTaken(message) : null);
        else if (message.Reliable || !hasBeenUp)
            Keep(message);
    }

    private Action<bool> KeepIfNotTaken(BusMessage message) => taken =>
    {
        if (!taken)
            agenda.Soon(() => Keep(message));
    };

    private void Keep(BusMessage message)
    {
        unsent.Enqueue(message);
        if (unsent.Count > MostKept)
            unsent.Dequeue();
    }

    private void CameUp()
    {
        IsUp = hasBeenUp = true;
        for (var left = unsent.Count; left > 0; left--)
            Publish(unsent.Dequeue());
        Connected?.Invoke();
    }

    private sealed class Line(Link link, Agenda agenda) : IBusListener
    {
        public IBusSession? Session { get; set; }

        public void Connected() => IfStillInUse(link.CameUp);

        public void Disconnected(string reason) => IfStillInUse(() => link.IsUp = false);

        public void Received(BusMessage message, Action acknowledge)
        {
            IfStillInUse(() => link.Received?.Invoke(message));
            acknowledge();
        }

        private void IfStillInUse(Action act) => agenda.Soon(() =>
        {
            if (link.line == this)
                act();
        });
    }
}
