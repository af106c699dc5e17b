using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;
using AmbientCare.Models.Fuzzy;
using AmbientCare.Signals.Qrst;

namespace AmbientCare.Care.Qrst;

/// <summary>A piece of prior knowledge, such as "if the T wave is near −0.4 mV, the beat is abnormal".</summary>
public sealed record PriorRule(string Name, IReadOnlyList<(Landmark Landmark, GaussianSet Set)> Premise, bool Abnormal)
{
    private const string ShippedFile = "qrst-rules.yaml";
    private const int MostRules = 50;

    /// <summary>The rules of a YAML file, or else those of <c>config/qrst-rules.yaml</c>.</summary>
    /// <exception cref="InvalidDataException">The file has mistakes; the message lists them all.</exception>
    public static IReadOnlyList<PriorRule> AllIn(string? path)
    {
        var mistakes = new Mistakes();
        var values = (path is null ? YamlFile.Shipped(ShippedFile, mistakes) : YamlFile.Load(path, mistakes)).AsList();
        if (values.Count > MostRules)
            values[MostRules].Wrong($"There can be at most {MostRules} rules. Remove some.");
        PriorRule[] rules = [.. values.Take(MostRules).Select(Read)];
        mistakes.ThrowIfAny();
        return rules;
    }

    private static PriorRule Read(YamlValue value)
    {
        var fields = value.AsFields("name", "if", "then");
        var landmarks = Enum.GetValues<Landmark>();
        var premise = fields.Required("if", "{ t-wave: { near: -0.4, within: 0.2 } }")?.AsFields([.. landmarks.Select(Wire.NameOf)]);
        if (premise?.Mapping is { Entries: [] } or { IsEmpty: true })
            premise.Mapping.Wrong($"'if' is empty. Name one or more of {string.Join(", ", landmarks.Select(Wire.NameOf))}.");
        var verdict = fields.Required("then", QrstAssessment.Abnormal)
            ?.AsOneOf([QrstAssessment.Normal, QrstAssessment.Abnormal], "a class");
        return new(
            fields.Required("name", "inverted T wave")?.AsText() ?? "",
            [
                .. from landmark in landmarks
                   let set = premise?[Wire.NameOf(landmark)]
                   where set is not null
                   select (landmark, ReadSet(set, largest: landmark == Landmark.QrsWidth ? 250 : 10)),
            ],
            verdict == QrstAssessment.Abnormal);
    }

    private static GaussianSet ReadSet(YamlValue value, double largest)
    {
        var fields = value.AsFields("near", "within");
        return new(
            fields.Required("near", "-0.4")?.AsNumber(-largest, largest) ?? 0,
            fields.Required("within", "0.2")?.AsNumber(largest / 1000, largest) ?? 1);
    }
}
