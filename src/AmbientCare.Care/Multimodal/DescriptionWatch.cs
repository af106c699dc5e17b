using System.Collections.Immutable;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Multimodal;

/// <summary>A feature's usual value for one person, and the number of minutes that it rests on.</summary>
internal sealed record RestingValue(double Mean, int Minutes);

/// <summary>Describes a resident's stress each minute by a multimodal model, against a baseline that it learns.</summary>
internal sealed class DescriptionWatch : IWatch
{
    /// <summary>The baseline follows a lasting change, such as new electrodes, over about this long.</summary>
    private const int MemoryMinutes = 6 * 60;

    private const string Learning = "Still learning what is usual for them.";
    private const string Fever = "A fever changes the heart and the skin, which hides stress.";

    private readonly DescriptionPlan? plan;
    private readonly int minutesToLearn;
    private ImmutableSortedDictionary<string, RestingValue>? resting;
    private string? lastAbstention;
    private bool interrupted;

    public DescriptionWatch(Home home, Resident resident, ResidentState saved)
    {
        plan = DescriptionPlan.For(home, resident);
        minutesToLearn = (int)Math.Clamp(Math.Ceiling(home.Stress.LearningTime.TotalMinutes), 1, MemoryMinutes);

        // What was learnt for another model, or from a signal that has lost its consent, is forgotten.
        resting = plan is null ? null : saved.RestingViews?.RemoveRange(saved.RestingViews.Keys.Where(feature => !plan.Uses(feature)));
    }

    public void Take(Finding finding, Turn turn)
    {
        if (finding is not ViewWindow window || plan is null)
            return;

        // Part of this minute was not to be watched.
        if (interrupted)
        {
            interrupted = false;
            return;
        }

        window = plan.Trusted(window) with { Obstacle = turn.State.Condition?.IsFeverish(window.Time) == true ? Fever : window.Obstacle };
        var description = Describe(plan.Model, window);
        if (plan.Model.AgainstBaseline && window.Obstacle is null)
            Learn(plan.Model, window, calm: description.Level != plan.Model.Levels[^1]);
        if (description.Level is not null || description.Reason != lastAbstention)
            turn.Notices.Add(new(EventTypes.StressDescribed, window.Time, description));
        lastAbstention = description.Level is null ? description.Reason : null;
    }

    public void Interrupt(Turn turn) => interrupted = true;

    public ResidentState SaveTo(ResidentState state) => state.RestingViews == resting ? state : state with { RestingViews = resting };

    private StressDescription Describe(MultimodalModel model, ViewWindow window)
    {
        var baseline = Array.ConvertAll(model.Inputs, input =>
            resting?.GetValueOrDefault(input.Feature) is { } usual && usual.Minutes >= minutesToLearn ? usual.Mean : double.NaN);
        var description = Describer.Describe(model, window, baseline);
        return description.Reason == Describer.NoBaseline ? description with { Reason = Learning } : description;
    }

    /// <summary>A stressed minute counts for little even in a young baseline, or an episode would soon pass for the usual.</summary>
    private void Learn(MultimodalModel model, ViewWindow window, bool calm)
    {
        foreach (var (input, value) in model.Inputs.Zip(model.Pick(window.Values)).Where(each => double.IsFinite(each.Second)))
        {
            var before = resting?.GetValueOrDefault(input.Feature) ?? new(value, 0);
            var minutes = calm || before.Minutes < minutesToLearn ? Math.Min(before.Minutes + 1, MemoryMinutes) : before.Minutes;
            var mean = before.Mean + ((value - before.Mean) / (minutes > before.Minutes ? minutes : MemoryMinutes));
            resting = (resting ?? ImmutableSortedDictionary<string, RestingValue>.Empty)
                .SetItem(input.Feature, new(Math.Round(mean, 5), minutes));
        }
    }
}
