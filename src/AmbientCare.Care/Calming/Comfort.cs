using AmbientCare.Care.Homes;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Staff;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Devices;

namespace AmbientCare.Care.Calming;

/// <summary>Something done to calm a resident.</summary>
public enum Comfort
{
    Music,
    Light,
    Visit,
}

/// <summary>The data of <c>comfort.given</c>: a member of staff did this, starting at <paramref name="Began"/>.</summary>
internal sealed record ComfortGiven(Comfort Action, DateTimeOffset Began, string? By)
{
    public static ComfortGiven Read(StaffRequest request, DateTimeOffset now)
    {
        var (word, known) = (request.Text("action") ?? request.Text("value") ?? "", Enum.GetValues<Comfort>().ToDictionary(Wire.NameOf));
        return known.TryGetValue(word, out var action)
            ? new ComfortGiven(action, request.PastTime(now), request.By)
            : throw new InvalidDataException($"{Spelling.Quote(word)} is not a calming 'action'. {Spelling.Suggest(word, known.Keys)}");
    }
}

internal static class Comforts
{
    /// <summary>The comfort that an action would be, if it were taken for someone who is stressed.</summary>
    public static Comfort? AsComfort(this DeviceAction action) => action switch
    {
        { Kind: DeviceKind.Speaker } when action.Args.TryGetValue(Setting.Play, out var play) && play.GetString() != Setting.Silence =>
            Comfort.Music,
        { Kind: DeviceKind.Light } => Comfort.Light,
        { Kind: DeviceKind.Robot, Action: DeviceActions.Visit } => Comfort.Visit,
        _ => null,
    };

    /// <summary>Only what a rule does about stress counts: a path that is lit at night is no attempt to calm anyone.</summary>
    public static Comfort? DoneBy(Rule? rule, Device? device, string action) =>
        rule?.When.Any(type => type is EventTypes.StressHigh or EventTypes.StressAssessed) == true
            ? rule.Devices.Concat(rule.BestOf.OfType<DeviceAction>()).Where(asked => asked.Kind == device?.Kind && asked.Action == action)
                .Select(AsComfort).FirstOrDefault(comfort => comfort is not null)
            : null;
}
