using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Simulation.Expectations;

/// <summary>Follows one expectation through a run, and keeps enough of what happened to explain a failure.</summary>
internal abstract class Check(Expectation expectation, Scenario scenario)
{
    protected string Window
    {
        get
        {
            var from = expectation.After ?? TimeSpan.Zero;
            var to = from + expectation.Within is { } end && end < scenario.Duration ? end : scenario.Duration;
            return $"from {Moments.Format(from)} to {Moments.Format(to)}";
        }
    }

    public static Check Of(Expectation expectation, Scenario scenario) =>
        expectation is InOrder order ? new OrderCheck(order, scenario) : new CountCheck((Occurs)expectation, scenario);

    public abstract void Hear(Happening happening);

    public Verdict Conclude() => new($"{(expectation.Place is { } place ? $"line {place.Line}: " : "")}{expectation}", Failure());

    protected abstract string? Failure();
}

internal sealed class CountCheck(Occurs expected, Scenario scenario) : Check(expected, scenario)
{
    private readonly Seeker seeker = new(expected.Sought, scenario.Home.Topics);
    private readonly Surroundings surroundings = new(expected.Sought.About);
    private int count;
    private TimeSpan? tooManyAt;
    private TimeSpan? lastEarly;
    private TimeSpan? firstLate;

    public override void Hear(Happening happening)
    {
        var (found, inWindow) = (seeker.Look(happening), expected.Covers(happening.At));
        if (found == Likeness.Match && inWindow && ++count > expected.AtMost)
            tooManyAt ??= happening.At;
        else if (found == Likeness.Match && happening.At < expected.After)
            lastEarly = happening.At;
        else if (found == Likeness.Match && !inWindow)
            firstLate ??= happening.At;

        // What is missing is looked for from the window's start; what is unwanted, around where it came.
        if (count == expected.AtMost + 1 && found == Likeness.Match && inWindow)
            surroundings.FocusHere();
        else if (expected.AtLeast > 0 && !surroundings.IsFocused && !(happening.At < expected.After))
            surroundings.FocusHere();
        surroundings.Add(happening, found);
    }

    protected override string? Failure()
    {
        if (count >= expected.AtLeast && tooManyAt is null)
            return null;
        var wanted = expected.AtMost == 0 ? "none" : expected.AtLeast == expected.AtMost ? $"exactly {expected.AtLeast}"
            : tooManyAt is null ? $"at least {expected.AtLeast}" : $"at most {expected.AtMost}";
        var hint = tooManyAt is { } excess ? $" The first too many came at {Moments.Format(excess)}."
            : (lastEarly is { } early ? $" One came too early, at {Moments.Format(early)}." : "")
                + (firstLate is { } late ? $" One came too late, at {Moments.Format(late)}." : "");
        return $"Expected {wanted} {Window}, and found {(count == 0 ? "none" : count)}.{hint}\n{surroundings}";
    }
}

internal sealed class OrderCheck(InOrder expected, Scenario scenario) : Check(expected, scenario)
{
    private readonly Seeker[] seekers = [.. expected.Items.Select(item => new Seeker(item.Sought, scenario.Home.Topics))];
    private readonly Surroundings surroundings = new(about: null);

    /// <summary>For each item, every time at which it came with all those before it. The first may be too early for the next.</summary>
    private readonly List<TimeSpan>[] reached = [.. expected.Items.Select(_ => new List<TimeSpan>())];

    public override void Hear(Happening happening)
    {
        if (reached[^1].Count > 0)
            return;
        if (!surroundings.IsFocused && !(happening.At < expected.After))
            surroundings.FocusHere();

        // From the last item back, so that one happening never stands for two.
        var best = Likeness.None;
        for (var i = seekers.Length - 1; i >= 0; i--)
        {
            var found = seekers[i].Look(happening);
            best = found > best ? found : best;
            if (found != Likeness.Match || !expected.Covers(happening.At) || !Follows(i, happening.At))
                continue;
            if (reached[i].Count == 0)
                surroundings.FocusHere();
            reached[i].Add(happening.At);
        }

        surroundings.Add(happening, best);
    }

    protected override string? Failure()
    {
        var missing = Array.FindIndex(reached, times => times.Count == 0);
        var since = missing <= 0 ? "" : $" after {expected.Items[missing - 1]} came at {Moments.Format(reached[missing - 1][0])}";
        return missing < 0 ? null : $"Expected these in order {Window}, but found no {expected.Items[missing]}{since}.\n{surroundings}";
    }

    private bool Follows(int item, TimeSpan at) => item == 0
        ? expected.Items[0].Covers(at - (expected.After ?? TimeSpan.Zero))
        : reached[item - 1].FindLastIndex(before => expected.Items[item].Covers(at - before)) >= 0;
}
