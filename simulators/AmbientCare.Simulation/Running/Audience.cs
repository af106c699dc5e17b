using AmbientCare.Care.Bus;
using AmbientCare.Care.Webhooks;
using AmbientCare.Contracts;

namespace AmbientCare.Simulation.Running;

/// <summary>Tells every observer what happens, with the time, until the run is over.</summary>
internal sealed class Audience(IEnumerable<RunObserver> observers, Topics topics, Func<TimeSpan> elapsed)
{
    private RunObserver[] listening = [.. observers];

    public void Published(BusMessage message, bool byPlatform)
    {
        var publication = new Publication(elapsed(), message, byPlatform, topics);
        foreach (var observer in listening)
            observer.Published(publication);
    }

    public void Delivered(BusMessage message)
    {
        foreach (var observer in listening)
            observer.Delivered(elapsed(), message);
    }

    public void Posted(WebhookPost post, bool taken) => Tell(observer => observer.Posted(elapsed(), post, taken));

    public void Tell(Action<RunObserver> news) => Array.ForEach(listening, news);

    public List<Verdict> Conclude()
    {
        List<Verdict> verdicts = [.. listening.SelectMany(observer => observer.Conclude())];
        listening = [];
        return verdicts;
    }
}
