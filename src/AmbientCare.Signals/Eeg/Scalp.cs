namespace AmbientCare.Signals.Eeg;

public enum ScalpRegion
{
    Frontal,
    Temporal,

    /// <summary>From the crown backwards: central, parietal and occipital.</summary>
    Posterior,

    /// <summary>A channel whose name does not say where it is.</summary>
    Unplaced,
}

/// <summary>Where an electrode of the 10–20 or 10–10 system lies.</summary>
public static class Scalp
{
    /// <summary>A pair such as <c>Fp1-F7</c> or <c>C3-A2</c> goes by its first electrode.</summary>
    public static ScalpRegion RegionOf(string channel)
    {
        var electrode = new string([.. channel.TakeWhile(char.IsAsciiLetterOrDigit)]).ToUpperInvariant();
        var row = electrode.TrimEnd("0123456789Z".ToCharArray());
        return (row.Length < electrode.Length ? row : "") switch
        {
            "FP" or "AF" or "F" or "FC" => ScalpRegion.Frontal,
            "FT" or "T" or "TP" => ScalpRegion.Temporal,
            "C" or "CP" or "P" or "PO" or "O" => ScalpRegion.Posterior,
            _ => ScalpRegion.Unplaced,
        };
    }
}
