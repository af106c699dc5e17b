using AmbientCare.Care.Detectors;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Qrst;

internal sealed record QrstWindow(string Sensor, DateTimeOffset Time, QrstAssessment Assessment) : Finding(Sensor, Time);

/// <summary>Takes a strip of ECG each minute, and classifies the prototype beat of every five clear ones.</summary>
internal sealed class QrstDetector(string sensor) : IDetector
{
    private const int StripsInAWindow = 5;

    private readonly QrstCollector collector = new(spacingSeconds: 60);

    public void Observe(Reading reading, ICollection<Finding> findings)
    {
        if (reading is not WaveformReading { Signal: Signal.Ecg } ecg)
            return;
        collector.Take(ecg);
        if (collector.Strips >= StripsInAWindow && collector.Finish() is { } beat)
            findings.Add(new QrstWindow(sensor, ecg.End, QrstModel.Default.Assess(beat)));
    }
}
