using System.Text.Json.Serialization;

namespace AmbientCare.Contracts.Devices;

/// <summary>What a device says of itself. Whatever it leaves out keeps its last value.</summary>
public sealed record DeviceState
{
    public bool? Online { get; init; }

    /// <summary>False while a robot or handrail takes no jobs: stopped, under manual control or faulty.</summary>
    public bool? Available { get; init; }

    /// <summary>The room that it is in, or last left.</summary>
    public string? Room { get; init; }

    /// <summary>Metres on the floor plan: x, y.</summary>
    public IReadOnlyList<double>? Position { get; init; }

    /// <summary>Per cent.</summary>
    public double? Battery { get; init; }

    /// <summary>Kilograms borne by a handrail.</summary>
    public double? Load { get; init; }

    public bool? Gripped { get; init; }

    /// <summary>A light's level in per cent; 0 is off.</summary>
    public double? Brightness { get; init; }

    /// <summary>A light's colour temperature.</summary>
    public double? Kelvin { get; init; }

    /// <summary>A thermostat's set point.</summary>
    public double? Celsius { get; init; }

    /// <summary>What a speaker plays; <c>nothing</c> when it is silent.</summary>
    public string? Play { get; init; }

    /// <summary>A speaker's volume in per cent.</summary>
    public double? Volume { get; init; }

    /// <summary>How far a blind is open, in per cent.</summary>
    public double? Open { get; init; }

    /// <summary>Someone holds or leans on this handrail, so it must not travel.</summary>
    [JsonIgnore]
    public bool IsLoaded => Gripped == true || Load > 0;
}
