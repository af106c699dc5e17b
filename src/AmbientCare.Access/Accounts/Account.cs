using System.Text.RegularExpressions;
using AmbientCare.Access.Roles;
using AmbientCare.Care.Yaml;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Accounts;

/// <summary>A person or a machine. Names differ by more than case, since phones add capitals.</summary>
public sealed partial record Account(string Name, SecretHash Secret, IReadOnlyList<Grant> Grants, DateTimeOffset Changed)
{
    /// <summary>Its roles as a phrase, such as <c>nurse in willow-house</c>.</summary>
    public string Roles() => string.Join("; ", Grants.Select(grant =>
        $"{Wire.NameOf(grant.Role)} in {(grant.Home == Grant.Every ? "every home" : grant.Home)}"));

    internal static bool IsName(string name) => NamePattern().IsMatch(name);

    internal static void CheckName(string name)
    {
        if (!IsName(name))
        {
            throw new InvalidDataException(
                $"{Spelling.Quote(name)} cannot name an account. Use up to 160 letters, digits, '-', '_', '.' and '@', "
                + "starting with a letter or digit.");
        }
    }

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_.@-]{0,159}\z")]
    private static partial Regex NamePattern();
}
