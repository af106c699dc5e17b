namespace AmbientCare.Access.Accounts;

/// <summary>
/// The port to where the accounts are kept, as one versioned JSON document. Any number of processes may use it at once, and each
/// call throws <see cref="IOException"/> if the store fails.
/// </summary>
public interface IAccountStore
{
    /// <summary>Where it is, for messages. It holds no password.</summary>
    string Place { get; }

    /// <summary>A cheap mark that differs after every change.</summary>
    string Stamp();

    /// <summary>Null until the first change.</summary>
    byte[]? Read();

    /// <summary>Replaces the document with what is made of it, durably, while no other process can.</summary>
    void Change(Func<byte[]?, byte[]> change);
}
