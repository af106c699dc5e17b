using System.Collections.Immutable;
using AmbientCare.Care.Homes;
using AmbientCare.Contracts.Readings;

namespace AmbientCare.Care.Condition;

/// <summary>The latest value of a sign. A <paramref name="Sustained"/> one comes from a continuous signal.</summary>
internal sealed record Observation(string Sensor, double Value, DateTimeOffset Time, bool Sustained);

/// <summary>A sign as charted. For oxygen 1 is yes; for consciousness 0 to 4 stand for A, C, V, P and U.</summary>
internal sealed record ScoredSign(double Value, int Points, DateTimeOffset Time);

/// <summary>The data of <c>condition.recorded</c>: an observation that came after a newer one.</summary>
internal sealed record LateObservation(Signal Sign, double Value);

/// <summary>Something that NEWS2 does not ask about: a <c>limit</c> of the care plan, or <c>drift</c> from the usual.</summary>
internal sealed record Concern(string Kind, Signal Sign);

/// <summary>The data of <c>condition.assessed</c>, <c>condition.worsened</c> and <c>condition.recovered</c>.</summary>
internal sealed record ConditionAssessment
{
    /// <summary>NEWS2 over the signs that are known.</summary>
    public required int Score { get; init; }

    /// <summary>Some signs are missing or stale, so the true score may be higher.</summary>
    public bool Partial => Missing.Count > 0;

    public required IReadOnlyList<Signal> Missing { get; init; }

    public required Urgency Urgency { get; init; }

    /// <summary>The most points that any one sign scores.</summary>
    public int Highest => Signs.Values.Select(sign => sign.Points).DefaultIfEmpty().Max();

    public required ImmutableSortedDictionary<Signal, ScoredSign> Signs { get; init; }

    public string? Consciousness =>
        Signs.TryGetValue(Signal.Consciousness, out var level) ? $"{News2.ConsciousnessScale[(int)level.Value]}" : null;

    public required IReadOnlyList<string> Indications { get; init; }

    public required IReadOnlyList<Concern> Concerns { get; init; }

    /// <summary>The whole of it in a line, for an alert.</summary>
    public string Summary =>
        string.Join(", ", Troubling().Select(Describe).Prepend($"NEWS2 {Score}{(Partial ? " (partial)" : "")}"));

    public static ConditionAssessment Of(
        Resident resident, IReadOnlyDictionary<Signal, Observation> known, IReadOnlyDictionary<Signal, UsualValue> usual, bool stressed)
    {
        var onOxygen = known.GetValueOrDefault(Signal.Oxygen)?.Value > 0;
        var signs = known.ToImmutableSortedDictionary(
            sign => sign.Key,
            sign => new ScoredSign(
                News2.AsCharted(sign.Key, sign.Value.Value), News2.Points(sign.Key, sign.Value.Value, resident.Spo2Scale, onOxygen),
                sign.Value.Time));
        var score = signs.Values.Sum(sign => sign.Points);
        List<string> indications = [.. signs.SelectMany(sign => Condition.Indications.In(sign.Key, sign.Value.Value, stressed))];
        List<Concern> breaches =
        [
            .. resident.Limits.Where(
                limit => signs.GetValueOrDefault(limit.Sign)?.Value is { } value && (value < limit.Min || value > limit.Max))
                .Select(limit => new Concern("limit", limit.Sign)),
        ];
        List<Concern> drifts =
        [
            .. signs.Where(sign => usual.GetValueOrDefault(sign.Key)?.HasDrifted(sign.Key, sign.Value.Time) == true)
                .Select(sign => new Concern("drift", sign.Key)),
        ];

        // A worn sensor sees everyone's pulse pass 90 by day, or their saturation touch 95 asleep. That point counts, but alone it
        // troubles nobody.
        var onlyEveryday = score == 1 && known[signs.Single(sign => sign.Value.Points == 1).Key].Sustained;
        Urgency[] urgencies =
        [
            onlyEveryday ? Urgency.Routine : News2.UrgencyOf(score, signs.Values.Any(sign => sign.Points == 3)),
            breaches.Count > 0 ? Urgency.Review : Urgency.Routine,
            indications.Count + drifts.Count > 0 ? Urgency.Assess : Urgency.Routine,
        ];
        return new ConditionAssessment
        {
            Score = score,
            Missing = [.. News2.Signs.Where(sign => !signs.ContainsKey(sign))],
            Urgency = urgencies.Max(),
            Signs = signs,
            Indications = indications,
            Concerns = [.. breaches, .. drifts],
        };
    }

    /// <summary>The signs that score, indicate a medicine or give concern.</summary>
    public IEnumerable<Signal> Troubling() => Signs.Keys.Where(sign =>
        Signs[sign].Points > 0 || Concerns.Any(concern => concern.Sign == sign)
            || Indications.Any(name => Condition.Indications.SignOf(name) == sign));

    private string Describe(Signal sign)
    {
        var value = Signs[sign].Value;
        var text = sign switch
        {
            Signal.Temperature => $"temperature {value:0.0} °C",
            Signal.Spo2 => $"SpO2 {value} %",
            Signal.HeartRate => $"pulse {value}",
            Signal.Oxygen => "on oxygen",
            Signal.Consciousness => $"consciousness {Consciousness}",
            _ => $"{sign.Name()} {value}",
        };
        return text + string.Concat(Concerns.Where(concern => concern.Sign == sign)
            .Select(concern => concern.Kind == "limit" ? " (outside their limit)" : " (far from their usual)"));
    }
}
