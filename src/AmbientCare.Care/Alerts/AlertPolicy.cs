using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Contracts.Alerts;

namespace AmbientCare.Care.Alerts;

/// <summary>
/// Who hears of an alert, and when. It climbs one link of the <paramref name="Chain"/> whenever it is not acknowledged, or having
/// been acknowledged is not resolved, within the time for its priority.
/// </summary>
public sealed record AlertPolicy(
    IReadOnlyList<string> Chain,
    IReadOnlyDictionary<Priority, TimeSpan> AnswerWithin,
    IReadOnlyDictionary<Priority, TimeSpan> ResolveWithin,
    TimeSpan LongestShelf)
{
    private static readonly TimeSpan LongestHighShelf = TimeSpan.FromMinutes(15);

    public TimeSpan LongestShelfFor(Priority priority) =>
        priority == Priority.High && LongestHighShelf < LongestShelf ? LongestHighShelf : LongestShelf;

    /// <summary>The link above this one, if any. A link that is no longer in the chain is followed by the first.</summary>
    public string? Above(string link) => Chain.ElementAtOrDefault(Chain.ToList().IndexOf(link) + 1);

    internal static AlertPolicy Read(YamlValue? value)
    {
        var fields = value?.AsFields("chain", "answer-within", "resolve-within", "longest-shelf");
        List<string> chain = [.. (fields?.List("chain") ?? []).Select(link => link.AsId()).OfType<string>()];
        if (fields?["chain"] is { } given && (given.AsList().Count == 0 || chain.Distinct().Count() < chain.Count))
            given.Wrong("'chain' must name each link once, as in [carer, nurse, manager].");
        return new AlertPolicy(
            chain.Count > 0 ? chain : ["carer", "nurse", "manager"],
            ReadTimes(fields?["answer-within"], minutesByPriority: [30, 60, 10, 2]),
            ReadTimes(fields?["resolve-within"], minutesByPriority: [480, 480, 60, 15]),
            fields?["longest-shelf"]?.AsDuration(TimeSpan.FromMinutes(1)) ?? TimeSpan.FromHours(8));
    }

    private static Dictionary<Priority, TimeSpan> ReadTimes(YamlValue? value, int[] minutesByPriority)
    {
        var fields = value?.AsFields([.. Enum.GetValues<Priority>().Select(Wire.NameOf)]);
        return Enum.GetValues<Priority>().ToDictionary(
            priority => priority,
            priority => fields?[Wire.NameOf(priority)]?.AsDuration(TimeSpan.FromSeconds(5))
                ?? TimeSpan.FromMinutes(minutesByPriority[(int)priority]));
    }
}
