using AmbientCare.Care.Log;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Roles;

/// <summary>Makes a grant from what was typed, or throws <see cref="InvalidDataException"/> with the fix.</summary>
public static class GrantReader
{
    public static IReadOnlyList<string> RoleNames { get; } = [.. Enum.GetValues<Role>().Select(Wire.NameOf)];

    public static Role ReadRole(string name) => RoleNames.Contains(name)
        ? Enum.Parse<Role>(name, ignoreCase: true)
        : throw new InvalidDataException($"{Spelling.Quote(name)} is not a role. {Spelling.Suggest(name, RoleNames)}");

    public static Grant Read(string home, string roleName, IReadOnlyList<string> speaksFor, IReadOnlyList<string> events)
    {
        var role = ReadRole(roleName);
        if (speaksFor.Prepend(home).FirstOrDefault(id => id != Grant.Every && !Ids.IsValid(id)) is { } bad)
            throw new InvalidDataException($"{Spelling.Quote(bad)} cannot be an id. {Ids.Hint}");
        var mistake = role switch
        {
            not Role.Integrator when events.Count > 0 => "--events is for an integrator. Staff get every event, and equipment gets none.",
            Role.Sensor or Role.Device when speaksFor.Count == 0 => $"Say which {roleName} it is with --for ID, or --for '*' for all.",
            Role.Sensor or Role.Device => null,
            _ when speaksFor.Any(id => id != Grant.HomeAssistant) => $"For this role, --for takes only '{Grant.HomeAssistant}'.",
            _ => null,
        };
        return mistake is null
            ? new Grant(home, role) { For = [.. speaksFor.Distinct()], Events = [.. events.SelectMany(TypesMatching).Distinct()] }
            : throw new InvalidDataException(mistake);
    }

    /// <summary>A pattern stands for today's types, so that a later version gives away nothing that nobody chose to.</summary>
    private static List<string> TypesMatching(string pattern) =>
        EventCatalog.Types.Where(type => pattern.EndsWith('*') ? type.StartsWith(pattern[..^1], StringComparison.Ordinal) : type == pattern)
            .ToList() is { Count: > 0 } types
            ? types
            : throw new InvalidDataException(
                $"{Spelling.Quote(pattern)} is no type of event. {Spelling.Suggest(pattern, EventCatalog.Types)}");
}
