using AmbientCare.Care.Bus;
using AmbientCare.Care.Log;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Simulation.Virtual;

/// <summary>
/// The ports of one run of the platform. A crash cuts them all at once: whatever its actors go on to do reaches nobody.
/// A write is anything that the world outside could notice: a commit, a publication, a post, or an acknowledgement that counts.
/// </summary>
internal sealed class PlatformProcess(IBus bus, IHomeStore store, IWebhookSender webhooks, Action<BusMessage> delivered, Action crashed)
    : IBus, IHomeStore, IWebhookSender
{
    private readonly List<IBusSession> sessions = [];
    private int? writesLeft;
    private bool isDead;

    public void CrashAfter(int writes)
    {
        writesLeft = writes;
        if (writes == 0)
            Crash();
    }

    public IBusSession Connect(BusClient client, IBusListener listener)
    {
        var line = new Line(this, listener, isMain: client.Will is not null);
        if (!isDead)
            sessions.Add(line.Session = bus.Connect(client, line));
        return line;
    }

    public StoredHome Load() => store.Load();

    public void Verify() => store.Verify();

    public IReadOnlyList<LogEntry> Read(LogQuery query) => store.Read(query);

    public void Commit(Batch batch) => Write(() => store.Commit(batch));

    public void Post(WebhookPost post, Action<string?> done) => Write(() => webhooks.Post(post, done));

    private void Write(Action write)
    {
        if (isDead)
            return;
        write();
        if (--writesLeft == 0)
            Crash();
    }

    private void Crash()
    {
        if (isDead)
            return;
        isDead = true;
        foreach (var session in sessions)
            _ = session.DisposeAsync().AsTask();
        crashed();
    }

    private void Deliver(BusMessage message) => delivered(message);

    private sealed class Line(PlatformProcess process, IBusListener listener, bool isMain) : IBusSession, IBusListener
    {
        public IBusSession? Session { get; set; }

        public void Publish(BusMessage message, Action<bool>? done = null) => process.Write(() => Session!.Publish(message, done));

        public void Subscribe(IReadOnlyList<string> filters) => Session?.Subscribe(filters);

        public ValueTask DisposeAsync() => Session?.DisposeAsync() ?? ValueTask.CompletedTask;

        public void Connected() => listener.Connected();

        public void Disconnected(string reason) => listener.Disconnected(reason);

        public void Received(BusMessage message, Action acknowledge)
        {
            // Both of the platform's sessions hear a spot reading, and only the main one, which has the will, takes it.
            if (isMain || !SignalNames.TryParse(message.LevelFromEnd(1), out var signal) || signal.IsStream())
                process.Deliver(message);
            listener.Received(message, isMain ? Counted(acknowledge) : acknowledge);
        }

        private Action Counted(Action acknowledge) => () => process.Write(acknowledge);
    }
}
