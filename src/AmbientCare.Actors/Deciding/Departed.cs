namespace AmbientCare.Actors.Deciding;

/// <summary>
/// Stands in for a decider that has left the home file. It does nothing, and holds the state in case the file regains it.
/// </summary>
internal sealed class Departed(string key, object snapshot) : Decider(key)
{
    public override object Snapshot => snapshot;
}
