using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Multimodal.Features;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Multimodal;

/// <summary>The model that describes one resident, and the signals of theirs that it may use.</summary>
public sealed record DescriptionPlan(MultimodalModel Model, IReadOnlyList<Modality> Signals)
{
    /// <summary>Null if describing is off for them, or they lack the signals. A paced heart is no signal of stress.</summary>
    public static DescriptionPlan? For(Home home, Resident resident)
    {
        if (resident.DescribedBy is not { } shelf)
            return null;
        Modality[] worn =
        [
            .. home.SensorsOf(resident).SelectMany(sensor => sensor.Signals).Select(signal => signal switch
            {
                Signal.Eeg => Modality.Eeg,
                Signal.Eda => Modality.Skin,
                _ => signal.HasBeats() && !resident.Pacemaker ? Modality.Heart : (Modality?)null,
            }).OfType<Modality>(),
        ];
        return shelf.For(worn) is { } model ? new(model, worn) : null;
    }

    internal bool Uses(string feature) =>
        Model.Inputs.Any(input => input.Feature == feature) && Signals.Contains(Feature.Named(feature).Modality);

    internal ViewWindow Trusted(ViewWindow window) =>
        window with { Values = [.. window.Values.Select((value, i) => Signals.Contains(Feature.All[i].Modality) ? value : double.NaN)] };
}
