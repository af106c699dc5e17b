using System.Collections.Immutable;
using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Rules;

namespace AmbientCare.Care.Rooms;

/// <summary>What a device's new state means. Reports can be late or repeated, so not every change is a person's.</summary>
internal sealed class FixtureReport
{
    /// <summary>How late a report of the platform's own command is still expected.</summary>
    public static readonly TimeSpan LongestDelay = TimeSpan.FromMinutes(5);

    private readonly Fixture before;
    private readonly DateTimeOffset now;
    private readonly List<Setting> reported;

    public FixtureReport(Fixture before, DeviceKind kind, JsonElement state, DateTimeOffset now)
    {
        (this.before, this.now) = (before, now);
        reported = [.. Setting.Of(kind).Where(setting => state.TryGetProperty(setting.Name, out _))];
        After = before with
        {
            Online = ValueMatcher.Member(state, "online").ValueKind != JsonValueKind.False,
            Reported = reported.ToImmutableSortedDictionary(setting => setting.Name, setting => state.GetProperty(setting.Name)),
        };
    }

    public Fixture After { get; }

    /// <summary>A command that had been replaced has landed after all, on top of the newer one.</summary>
    public bool ShowsAStrayCommand => before.Owed is null && now < before.Stray?.Until && IsOurs && !Shows(before.Asked[^1]);

    /// <summary>A person, or an old report. Rules then leave it alone but the undo is still sent, which is right either way.</summary>
    public bool ShowsHowItWas => IsUnwanted && before.IsHeld() && Shows(before.Base);

    public bool ShowsAPersonsChange => IsUnwanted && !IsOurs;

    /// <summary>Someone changed it while no rule held it, so earlier commands no longer explain what it reports.</summary>
    public bool OutdatesWhatWasAsked => Changed.Any() && !IsOurs && before.Base.IsEmpty;

    private IEnumerable<Setting> Changed => reported.Where(setting => Differs(setting, before.Reported));

    /// <summary>While a command is under way, or as the device comes back, a change may be nobody's doing.</summary>
    private bool IsUnwanted => before is { Command: null, Online: true } && Changed.Any(setting => Differs(setting, before.Wanted()));

    private bool IsOurs => before.Asked.Exists(Shows) && (!before.Base.IsEmpty || now - before.AskedAt < LongestDelay);

    private bool Shows(IReadOnlyDictionary<string, JsonElement> asked)
    {
        var expected = before.Reported.SetItems(before.Base).SetItems(asked);
        return !reported.Exists(setting => Differs(setting, expected));
    }

    private bool Differs(Setting setting, ImmutableSortedDictionary<string, JsonElement> from) =>
        from.TryGetValue(setting.Name, out var value) && !setting.Same(value, After.Reported[setting.Name]);
}
