namespace AmbientCare.Models.Baroreflex;

/// <summary>A systolic pressure and the interval that answers it. <paramref name="Beat"/> numbers the beats, so that gaps show.</summary>
public readonly record struct BeatPair(int Beat, double SystolicMmHg, double IntervalMs);
