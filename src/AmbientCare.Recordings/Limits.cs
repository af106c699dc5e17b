namespace AmbientCare.Recordings;

/// <summary>Beyond these a file is taken to be damaged, and refused before anything is allocated for it.</summary>
internal static class Limits
{
    public const int Channels = 1024;
    public const double LowestRateHz = 1e-5;
    public const double HighestRateHz = 1e6;
    public const double Seconds = 366 * 86_400;
    public const double Value = 1e15;
    public const int RecordBytes = 64 << 20;
    public const int LineLength = 1 << 20;

    public static bool AllowsRate(double rateHz) => rateHz is >= LowestRateHz and <= HighestRateHz;
}
