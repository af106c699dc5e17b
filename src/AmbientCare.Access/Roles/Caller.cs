using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Access.Roles;

/// <summary>Who is asking, and what they may do. <paramref name="Account"/> is null where nobody is asked to sign in.</summary>
public sealed record Caller(string? Account, IReadOnlyList<Grant> Grants)
{
    public static Caller Anyone { get; } = new(null, [new(Grant.Every, Role.Administrator), new(Grant.Every, Role.Nurse)]);

    public IEnumerable<Role> RolesIn(string home) => Grants.Where(grant => grant.Covers(home)).Select(grant => grant.Role).Distinct();

    /// <summary>With no <paramref name="home"/>, whether they may in any.</summary>
    public bool May(Permission permission, string? home) =>
        Grants.Any(grant => (home is null || grant.Covers(home)) && grant.Role.Has(permission));

    /// <summary>An event as they may see it, or null. The audit trail is never among the events: it has a route of its own.</summary>
    public CloudEvent? Show(string home, CloudEvent happened)
    {
        if (happened.Type.StartsWith(EventClasses.AuditPrefix, StringComparison.Ordinal))
            return null;
        if (May(Permission.SeeWard, home))
            return happened;
        if (!Grants.Any(grant => grant.Covers(home) && grant.Role == Role.Integrator && grant.Events.Contains(happened.Type)))
            return null;
        return Notes.Without(Wire.Encode(happened)) is { } plain ? Wire.Decode<CloudEvent>(plain) : happened;
    }
}
