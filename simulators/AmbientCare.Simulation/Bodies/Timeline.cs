namespace AmbientCare.Simulation.Bodies;

/// <summary>A value that changes in steps, by seconds from the body's start. Only the latest changes are kept.</summary>
internal sealed class Timeline<T>(T initial)
{
    private const int MostChanges = 256;

    private readonly List<(double Seconds, T Value)> changes = [(0, initial)];

    /// <summary>Sets the value from then on, in place of whatever was to come later.</summary>
    public void Set(double seconds, T value)
    {
        changes.RemoveAll(change => change.Seconds >= seconds);
        if (changes.Count == MostChanges)
            changes.RemoveAt(0);
        changes.Add((seconds, value));
    }

    public T At(double seconds) => ChangeAt(seconds).Value;

    /// <summary>The change in force. The search starts from the newest, which is nearly always the one.</summary>
    public (double Seconds, T Value) ChangeAt(double seconds)
    {
        var index = changes.Count - 1;
        while (index > 0 && changes[index].Seconds > seconds)
            index--;
        return changes[index];
    }
}
