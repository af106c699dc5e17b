namespace AmbientCare.Storage;

/// <summary>One version covers the tables of every store, the backup archive, and the JSON of every event and state in them.</summary>
internal static class StoreFormat
{
    public const int Current = 1;

    public static void Require(int found, string place)
    {
        if (found > Current)
            throw new InvalidDataException($"{place} has format {found}, and this version reads up to {Current}. Use a newer AmbientCare.");
    }
}
