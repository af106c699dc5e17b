using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text;
using AmbientCare.Care.Calming;

namespace AmbientCare.Care.Rules;

/// <summary>
/// What a rule with <c>best-of</c> knows of one resident. It takes its options in turn until one is clearly followed by lower stress,
/// and then takes that, but for one time in five, without which it could not learn that this had changed.
/// </summary>
internal sealed record Turns
{
    private const int TriesAnotherEvery = 5;

    /// <summary>The actions that were clearly followed by lower stress, the best first.</summary>
    public ImmutableList<Comfort> Better { get; init; } = [];

    public ImmutableList<Comfort> Worse { get; init; } = [];

    public int Taken { get; init; }

    /// <summary>The latest choice; null for doing nothing.</summary>
    public Comfort? Chosen { get; init; }

    public DateTimeOffset? ChosenAt { get; init; }

    public Turns Knowing(ComfortAssessment assessed)
    {
        Help[] helps = [assessed.Music, assessed.Light, assessed.Visit];
        return this with
        {
            Better = [.. helps.Where(help => help.High < 0).OrderBy(help => help.Effect).Select(help => help.Action)],
            Worse = [.. helps.Where(help => help.Verdict == HelpVerdict.Worsens).Select(help => help.Action)],
        };
    }

    /// <summary>A relapse gets the same again, or the follow-up of the first choice would measure the second.</summary>
    public Turns Next(IReadOnlyList<Comfort?> options, string resident, DateTimeOffset now) =>
        now - ChosenAt < ComfortWatch.FollowedFor && options.Contains(Chosen)
            ? this
            : this with { Chosen = Choose(options, resident), ChosenAt = now, Taken = Taken + 1 };

    /// <summary>The first round goes as listed. Later ones are shuffled, so that no option keeps meeting the same time of day.</summary>
    private static Comfort? InTurn(List<Comfort?> options, int turn, string resident)
    {
        if (options.Count == 0)
            return null;
        var (round, place) = Math.DivRem(turn, options.Count);
        long Lot(Comfort? option) => BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes($"{resident}/{round}/{option}")));
        return round == 0 ? options[place] : options.OrderBy(Lot).ElementAt(place);
    }

    private Comfort? Choose(IReadOnlyList<Comfort?> options, string resident)
    {
        List<Comfort?> harmless = [.. options.Where(option => option is not { } comfort || !Worse.Contains(comfort))];
        if (Better.Cast<Comfort?>().FirstOrDefault(options.Contains) is not { } best)
            return InTurn(harmless, Taken, resident);
        harmless.Remove(best);
        return Taken % TriesAnotherEvery == 0 && harmless.Count > 0 ? InTurn(harmless, Taken / TriesAnotherEvery, resident) : best;
    }
}
