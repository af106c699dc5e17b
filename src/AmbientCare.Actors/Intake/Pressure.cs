using AmbientCare.Care.Bus;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Actors.Intake;

/// <summary>How much is waiting in one home's mailboxes, in units of about a kilobyte. The gateway bounds it by shedding.</summary>
internal sealed class Pressure
{
    private long waiting;

    public static int Of(BusMessage message) => 1 + (message.Payload.Length >> 10);

    public static int Of(Reading reading) =>
        1 + (reading is WaveformReading waveform ? (waveform.Length * waveform.Channels.Count) >> 7 : 0);

    public static bool IsForDetectors(Reading reading) => reading is WaveformReading or IntervalReading;

    /// <summary>Pulse, ECG and EEG go first, and motion, which has the falls in it, last of the streams. A call never goes.</summary>
    public bool MustShed(Signal? signal) => Volatile.Read(ref waiting) > signal switch
    {
        Signal.Call => long.MaxValue,
        null or Signal.Ppg or Signal.Ecg or Signal.Eeg => 20_000,
        Signal.Eda or Signal.Rr or Signal.BleHr => 40_000,
        Signal.Acc => 60_000,
        _ => 100_000,
    };

    public void Add(int amount) => Interlocked.Add(ref waiting, amount);

    public void Release(int amount) => Interlocked.Add(ref waiting, -amount);
}
