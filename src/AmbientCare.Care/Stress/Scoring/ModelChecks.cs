namespace AmbientCare.Care.Stress.Scoring;

/// <summary>What a <see cref="StressModel"/> read from a file must satisfy.</summary>
internal static class ModelChecks
{
    private const int MostRules = 100;

    public static string? Fault(StressModel model)
    {
        if (model.Part(model.Method) is null)
            return "it has no parameters for its own method";
        if (!IsSound(model.Fused) || !IsSound(model.PpgChaos))
            return "a boundary needs one slope for each of its inputs";
        if (!IsSound(model.HrvFuzzy))
            return $"'hrvFuzzy' needs 1 to {MostRules} rules, each with a level and a centre that has a number for each input";
        return model.Population?.Values.Any(norm => norm.Variation <= 0) == true ? "every variation in 'population' must be above 0" : null;
    }

    private static bool IsSound(Boundary? part) =>
        part is null || (part.Inputs.Length > 0 && part.Odds.Slopes.Length == part.Inputs.Length);

    private static bool IsSound(FuzzyStress? part) => part is not { Rules: var (centres, levels), Inputs.Length: var inputs }
        || (inputs > 0 && levels.Length is > 0 and <= MostRules && centres.Length == levels.Length
            && centres.All(centre => centre?.Length == inputs));
}
