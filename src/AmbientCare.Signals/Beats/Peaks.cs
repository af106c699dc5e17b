namespace AmbientCare.Signals.Beats;

internal static class Peaks
{
    /// <summary>The place of a peak or trough between samples, from the parabola through it and its neighbours.</summary>
    public static double Vertex(ReadOnlySpan<float> trace, int at)
    {
        var bend = (double)trace[at - 1] - 2.0 * trace[at] + trace[at + 1];
        return bend == 0 ? at : at + Math.Clamp(0.5 * (trace[at - 1] - trace[at + 1]) / bend, -1, 1);
    }

    /// <summary>
    /// The height of a usual beat. At 30 bpm or more each hop holds a beat, so its tallest peak is a beat or an artefact;
    /// the second lowest of the four is safe from two artefacts and one pause.
    /// </summary>
    public static float UsualHeight(ReadOnlySpan<Candidate> candidates, SampleWindow window)
    {
        Span<float> tallest = stackalloc float[SampleWindow.Hops];
        foreach (ref readonly var candidate in candidates)
        {
            var hop = Math.Clamp((window.End - 1 - candidate.Place) / window.Hop, 0, tallest.Length - 1);
            tallest[hop] = float.MaxNative(tallest[hop], candidate.Height);
        }
        tallest.Sort();
        return tallest[1] > 0 ? tallest[1] : tallest[^1];
    }
}
