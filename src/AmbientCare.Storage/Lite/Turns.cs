namespace AmbientCare.Storage.Lite;

/// <summary>
/// Lets one thread in at a time, and a commit in next: however many others are busy, it waits for one short turn at most. A plain
/// lock would let a reader that leaves and comes straight back keep it out.
/// </summary>
internal sealed class Turns
{
    private readonly Lock others = new();
    private readonly Lock next = new();
    private readonly Lock inside = new();

    public T Urgently<T>(Func<T> work)
    {
        lock (next)
            inside.Enter();
        try
        {
            return work();
        }
        finally
        {
            inside.Exit();
        }
    }

    public T Patiently<T>(Func<T> work)
    {
        lock (others)
            return Urgently(work);
    }

    public void Patiently(Action work) => Patiently(() =>
    {
        work();
        return true;
    });
}
