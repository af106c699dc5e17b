using AmbientCare.Care.Bus;

namespace AmbientCare.Simulation.Virtual;

/// <summary>An MQTT broker on virtual time: retained messages, wills, and sessions that keep what was not acknowledged.</summary>
internal sealed class MemoryBroker(VirtualClock clock, MessageFaults faults)
{
    private readonly SortedDictionary<string, BusMessage> retained = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Session> sessions = [];
    private readonly List<Connection> connections = [];
    private TopicTree<Session> subscriptions = new();
    private bool isUp = true;

    /// <summary>A way in for some clients. <paramref name="took"/> hears of each message that the broker takes from them.</summary>
    public IBus Entrance(TimeSpan reconnectsAfter, Action<BusMessage> took) => new Door(this, clock, reconnectsAfter, took);

    /// <summary>A broker that dies publishes nobody's will.</summary>
    public void GoDown(bool forgets)
    {
        isUp = false;
        foreach (var connection in connections)
            connection.Lose();
        if (!forgets)
            return;
        retained.Clear();
        sessions.Clear();
        subscriptions = new();
    }

    public void ComeUp()
    {
        isUp = true;
        foreach (var connection in connections)
            clock.After(connection.ReconnectsAfter, connection.Open);
    }

    private void Take(BusMessage message)
    {
        foreach (var delay in faults.DelaysOf(message.Topic))
        {
            if (delay == TimeSpan.Zero)
                Route(message);
            else
                clock.After(delay, () => Route(message));
        }
    }

    private void Route(BusMessage message)
    {
        if (!isUp)
            return;
        if (message is { Retained: true, Payload.Length: 0 })
            retained.Remove(message.Topic);
        else if (message.Retained)
            retained[message.Topic] = message;

        var live = message.Retained ? message with { Retained = false } : message;
        var receivers = subscriptions.Match(message.Topic);
        for (var i = 0; i < receivers.Count; i++)
        {
            if (receivers.IndexOf(receivers[i]) == i)
                receivers[i].Offer(live);
        }
    }

    private void Attach(Connection connection, BusClient client)
    {
        var earlier = sessions.GetValueOrDefault(client.Id);
        if (earlier is not null)
            Unsubscribe(earlier);
        var session = sessions[client.Id] = new Session(client, connection);
        foreach (var message in client.Persistent ? earlier?.Unacknowledged ?? [] : [])
            session.Offer(message);
        Subscribe(session, client.Filters);
    }

    private void Subscribe(Session session, IReadOnlyList<string> filters)
    {
        var own = new TopicTree<bool>();
        foreach (var filter in filters)
        {
            session.Filters.Add(filter);
            subscriptions.Add(filter, session);
            own.Add(filter, true);
        }

        foreach (var message in retained.Values.Where(message => own.Match(message.Topic).Count > 0))
            session.Offer(message);
    }

    private void Detach(BusClient client)
    {
        var session = sessions[client.Id];
        session.Connection = null;
        if (client.Persistent)
            return;
        Unsubscribe(session);
        sessions.Remove(client.Id);
    }

    private void Unsubscribe(Session session)
    {
        foreach (var filter in session.Filters)
            subscriptions.Remove(filter, session);
    }

    private sealed record Door(MemoryBroker Broker, VirtualClock Clock, TimeSpan ReconnectsAfter, Action<BusMessage> Took) : IBus
    {
        public IBusSession Connect(BusClient client, IBusListener listener)
        {
            var connection = new Connection(Broker, Clock, this, client, listener);
            connection.Begin();
            return connection;
        }
    }

    private sealed class Session(BusClient client, Connection connection)
    {
        public List<string> Filters { get; } = [];

        public Connection? Connection { get; set; } = connection;

        public LinkedList<BusMessage> Unacknowledged { get; } = [];

        public void Offer(BusMessage message)
        {
            if (client.Persistent && message.Reliable)
                Keep(message);
            else
                Connection?.Deliver(message, static () => { });
        }

        private void Keep(BusMessage message)
        {
            var kept = Unacknowledged.AddLast(message);
            Connection?.Deliver(message, () =>
            {
                if (Connection is not null)
                    kept.List?.Remove(kept);
            });
        }
    }

    private sealed class Connection(MemoryBroker broker, VirtualClock clock, Door door, BusClient client, IBusListener listener)
        : IBusSession
    {
        private bool isOpen;
        private bool isClosed;

        public TimeSpan ReconnectsAfter => door.ReconnectsAfter;

        public void Begin()
        {
            broker.connections.Add(this);
            clock.Post(broker.isUp ? Open : () => listener.Disconnected("the broker cannot be reached"));
        }

        public void Open()
        {
            if (isOpen || isClosed || !broker.isUp)
                return;
            isOpen = true;
            broker.Attach(this, client);
            listener.Connected();
        }

        public void Lose()
        {
            if (!isOpen)
                return;
            isOpen = false;
            broker.Detach(client);
            clock.Post(() => listener.Disconnected("the broker closed the connection"));
        }

        public void Deliver(BusMessage message, Action acknowledge) => clock.Post(() =>
        {
            if (isOpen)
                listener.Received(message, acknowledge);
        });

        public void Publish(BusMessage message, Action<bool>? done = null)
        {
            if (isOpen)
            {
                door.Took(message);
                broker.Take(message);
            }

            done?.Invoke(isOpen);
        }

        public void Subscribe(IReadOnlyList<string> filters)
        {
            client = client with { Filters = [.. client.Filters, .. filters] };
            if (isOpen)
                broker.Subscribe(broker.sessions[client.Id], filters);
        }

        public ValueTask DisposeAsync()
        {
            var wasOpen = isOpen;
            (isOpen, isClosed) = (false, true);
            broker.connections.Remove(this);
            if (wasOpen)
                broker.Detach(client);
            if (wasOpen && client.Will is { } will)
            {
                door.Took(will);
                broker.Route(will);
            }

            return ValueTask.CompletedTask;
        }
    }
}
