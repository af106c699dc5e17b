using AmbientCare.Analysis.Manifests;
using AmbientCare.Analysis.Stress;

namespace AmbientCare.Analysis.Tests.Stress;

/// <summary>Interval files and manifests in a scratch folder.</summary>
internal sealed class MadeUpStudy : IDisposable
{
    public const string Header = "subject,file,start,end,label,rating";

    public ScratchFolder Folder { get; } = new();

    public void Dispose() => Folder.Dispose();

    /// <summary>Writes a heart that breathes, and spends so many seconds at each rate.</summary>
    public string Heart(string name, params (double Seconds, double Bpm)[] stretches)
    {
        var (intervals, now, until) = (new List<double>(), 0.0, 0.0);
        foreach (var (seconds, bpm) in stretches)
        {
            for (until += seconds; now < until; now += intervals[^1] / 1000)
                intervals.Add(Math.Round(60000 / bpm * (1 + (0.02 * Math.Sin(1.6 * now)) + (0.02 * Math.Sin(0.6 * now)))));
        }

        return Folder.Write(name, string.Join('\n', intervals));
    }

    /// <summary>The rows of someone who spends a minute each at their baseline, at rest and under stress.</summary>
    public string[] Person(string name, double bpm, double rise)
    {
        Heart($"{name}.txt", (120, bpm), (61, bpm + rise));
        return [$"{name},{name}.txt,0,60,baseline,", $"{name},{name}.txt,60,120,rest,10", $"{name},{name}.txt,120,180,stress,40"];
    }

    public Manifest Read(params string[] rows) => Manifest.Read(Folder.Write("manifest.csv", string.Join('\n', [Header, .. rows])));

    public IReadOnlyList<StressCase> Cases(params string[] rows) => StressCase.AllIn(Read(rows));
}
