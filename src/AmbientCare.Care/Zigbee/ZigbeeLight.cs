using System.Text.Json;
using AmbientCare.Care.Devices;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Zigbee;

/// <summary>A lamp: <c>state</c>, <c>brightness</c> from 0 to 254, and <c>color_temp</c> in mired.</summary>
internal sealed class ZigbeeLight(ZigbeeAddress address) : ZigbeeProtocol(address)
{
    private const double FullLevel = 254;
    private const double FadeSeconds = 1;

    private bool hasNoDimmer;

    protected override string KeyToGet => "state";

    protected override IReadOnlyDictionary<string, object> Encode(DeviceCommand command)
    {
        var percent = Argument(command, Setting.Brightness);
        OrderedDictionary<string, object> set = [];
        if (percent is not null)
            set["state"] = percent > 0 ? "ON" : "OFF";
        if (percent > 0)
            set["brightness"] = Math.Max(1, (int)Math.Round(percent.Value / 100 * FullLevel));
        // A colour would wake some lamps that are being put out.
        if (percent != 0 && Argument(command, "kelvin") is { } kelvin)
            set["color_temp"] = (int)Math.Round(1e6 / kelvin);
        set["transition"] = FadeSeconds;
        return set;
    }

    /// <summary>A lamp that is off still reports the level that it would come on at, and a plain switch reports none.</summary>
    protected override DeviceState Decode(JsonElement json)
    {
        var (state, level) = (json.At("state").Text()?.ToUpperInvariant(), json.At("brightness").Number());
        hasNoDimmer = level is null;
        return new DeviceState
        {
            Brightness = state == "OFF" ? 0
                : level is not null ? Math.Clamp(Math.Round(level.Value / FullLevel * 100), 1, 100)
                : state == "ON" ? 100 : null,
            Kelvin = json.At("color_temp").Number() is { } mired and >= 1 ? Math.Round(1e5 / mired) * 10 : null,
        };
    }

    /// <summary>
    /// A lamp may have no dimmer, or not reach the colour. Once it has been told twice, the nearest that it gives will do.
    /// </summary>
    protected override bool Confirms(DeviceState state, OpenCommand open)
    {
        var (percent, kelvin, toldTwice) = (Argument(open.Command, Setting.Brightness), Argument(open.Command, "kelvin"), open.Tries > 1);
        if (state.Brightness is not { } shown)
            return false;
        if (percent == 0)
            return shown == 0;
        var levelFits = percent is not { } wanted || (shown > 0 && Math.Abs(shown - wanted) <= 2) || (hasNoDimmer && shown > 0);
        return levelFits && (toldTwice || !(Math.Abs((1e6 / kelvin) - (1e6 / state.Kelvin) ?? 0) > 5));
    }
}
