using AmbientCare.Care.Bus;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;

namespace AmbientCare.Storage.Offices;

/// <summary>What the command line may do with one home's records, whether or not the home is running.</summary>
public interface IRecordsOffice : ILog, IDisposable
{
    /// <summary>The states and the marks as they stood at one moment.</summary>
    StoredHome Peek();

    /// <summary>
    /// A running platform goes by its own <paramref name="home"/>, <paramref name="broker"/> and clock, where it can be asked.
    /// </summary>
    /// <exception cref="InvalidDataException">They are still in the home file, or nothing is known of them.</exception>
    ErasureReport Erase(Home home, string resident, IBus? broker, DateTimeOffset now);
}

/// <summary>What was erased, and where some of it may <paramref name="Remain"/>.</summary>
public sealed record ErasureReport(int Entries, int States, bool BrokerCleared, IReadOnlyList<string> Remain);
