using AmbientCare.Contracts;
using Column = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace AmbientCare.Care.Calming;

public enum HelpVerdict
{
    TooFew,

    /// <summary>It went so closely with another action, or with a kind of episode, that its own part cannot be told.</summary>
    Entangled,
    NoClearEffect,
    Helps,
    Worsens,
}

/// <summary>
/// Whether one resident's episodes <paramref name="With"/> an action were followed by lower stress than those like them
/// <paramref name="Without"/> it.
/// </summary>
public sealed record Help(Comfort Action, int With, int Without, HelpVerdict Verdict, string Summary)
{
    private const int FewestEpisodes = 4;

    /// <summary>In points of the stress score; below zero is calmer. Where entangled, it ignores the other actions.</summary>
    public double? Effect { get; init; }

    /// <summary>With <see cref="High"/>, the effect's 99 % interval.</summary>
    public double? Low { get; init; }

    public double? High { get; init; }

    /// <summary>One for each action, or null until an episode has been followed up.</summary>
    internal static IReadOnlyList<Help>? In(ComfortState? state) =>
        state is { Episodes: [_, ..] episodes } ? [.. Enum.GetValues<Comfort>().Select(action => Of(action, episodes))] : null;

    internal static Help Of(Comfort action, IReadOnlyList<FollowedEpisode> episodes)
    {
        var with = episodes.Count(episode => episode.Given.Contains(action));
        var help = new Help(action, with, episodes.Count - with, HelpVerdict.TooFew, "");
        if (Math.Min(help.With, help.Without) < FewestEpisodes)
            return help with { Summary = $"Too few to tell: it takes {FewestEpisodes} episodes with it and {FewestEpisodes} without." };

        Column Each(Func<FollowedEpisode, double> value) => Column.Build.DenseOfEnumerable(episodes.Select(value));
        Column Had(Comfort comfort) => Each(episode => episode.Given.Contains(comfort) ? 1 : 0);
        var outcome = Each(episode => episode.After);
        var others = Enum.GetValues<Comfort>().Where(other => other != action && Had(other).Sum() > 0).ToList();

        // Their order stands for a slow change in the person, which an action that was taken up later would otherwise get the credit for.
        Column[] circumstances =
            [Each(episode => episode.Start), Each(episode => episode.Night ? 1 : 0), Column.Build.Dense(episodes.Count, i => i)];
        if (Contrast.Of(outcome, Had(action), [.. circumstances, .. others.Select(Had)]) is { } own)
            return help.Measured(own).Judged();
        if (Contrast.Of(outcome, Had(action), circumstances) is not { } joint)
        {
            const string Unlike = "Cannot tell: the episodes without it were too unlike those with it, in time of day, height or date.";
            return help with { Verdict = HelpVerdict.Entangled, Summary = Unlike };
        }

        return help.Measured(joint).EntangledWith(others);
    }

    private Help Measured(Contrast contrast) => this with
    {
        Effect = Rounded(contrast.Effect),
        Low = Math.Floor(contrast.Effect - contrast.Margin),
        High = Rounded(Math.Ceiling(contrast.Effect + contrast.Margin)),
    };

    /// <summary>Adding zero turns -0 into 0.</summary>
    private static double Rounded(double points) => Math.Round(points) + 0.0;

    private Help Judged() => (High, Low) switch
    {
        ( < 0, _) => this with { Verdict = HelpVerdict.Helps, Summary = $"Stress was {Difference()} than in like episodes without it." },
        (_, > 0) => this with { Verdict = HelpVerdict.Worsens, Summary = $"Stress was {Difference()} than in like episodes without it." },
        _ => this with { Verdict = HelpVerdict.NoClearEffect, Summary = $"No clear effect: stress was {Difference()}." },
    };

    private Help EntangledWith(List<Comfort> others) => this with
    {
        Verdict = HelpVerdict.Entangled,
        Summary = $"Cannot be told apart from {string.Join(" and ", others.Select(Wire.NameOf))}, "
            + $"as it nearly always came with or in place of that. Taking no account of this, stress was {Difference()}.",
    };

    private string Difference() => High < 0 ? $"{-Effect} points lower ({-High} to {-Low})"
        : Low > 0 ? $"{Effect} points higher ({Low} to {High})"
        : $"between {Math.Abs(Low!.Value)} points lower and {High} higher";
}
