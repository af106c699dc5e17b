using AmbientCare.Care.Yaml;

namespace AmbientCare.Care.Rules;

/// <summary>
/// Gathers a home's rules. An item under <c>rules:</c> is a rule, a file of rules, the word <c>standard</c>, or
/// <c>{ without: NAME }</c>. A rule replaces a standard one of the same name.
/// </summary>
internal static class RuleBook
{
    private const string Standard = "standard";

    public static List<Rule> Read(YamlValue? listed, RuleVocabulary vocabulary, Mistakes mistakes)
    {
        var reader = new RuleReader(vocabulary);
        var items = listed?.AsList() ?? [];
        if (listed is { IsEmpty: true })
            listed.Wrong("'rules' is empty. Remove it for the standard rules, or write 'rules: []' for none.");

        var safety = Shipped("safety-rules.yaml", reader, mistakes).ConvertAll(rule => rule with { IsSafety = true });
        var standard = listed is null || items.Any(item => item.Text == Standard) ? Shipped("standard-rules.yaml", reader, mistakes) : [];
        List<Rule> own = [];
        foreach (var value in items.Where(item => item.Text != Standard).SelectMany(item => item.Text is null ? [item] : Included(item)))
        {
            if (value.Entries is [{ Key: "without", Value: var names }])
            {
                var dropped = names.AsList().Select(name => name.AsOneOf(standard.Select(rule => rule.Name), "a standard rule in use"))
                    .ToList();
                standard.RemoveAll(rule => dropped.Contains(rule.Name));
            }
            else if (reader.Read(value) is { } rule)
            {
                if (safety.Concat(own).FirstOrDefault(other => other.Name == rule.Name) is { } taken)
                {
                    value.Wrong(
                        $"there is already a {(taken.IsSafety ? "safety " : "")}rule named '{rule.Name}'. Give this one another name.");
                }

                own.Add(rule);
            }
        }

        return [.. safety, .. standard.Where(rule => !own.Exists(other => other.Name == rule.Name)), .. own];
    }

    private static IReadOnlyList<YamlValue> Included(YamlValue item)
    {
        try
        {
            return item.AsExistingFile() is { } path ? YamlFile.Load(path, item.Mistakes).AsList() : [];
        }
        catch (InvalidDataException problem)
        {
            item.Wrong(problem.Message);
            return [];
        }
    }

    private static List<Rule> Shipped(string name, RuleReader reader, Mistakes mistakes) =>
        [.. YamlFile.Shipped(name, mistakes).AsList().Select(reader.Read).OfType<Rule>()];
}
