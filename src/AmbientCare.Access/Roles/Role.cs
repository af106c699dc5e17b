using System.Diagnostics.CodeAnalysis;

namespace AmbientCare.Access.Roles;

public enum Role
{
    Administrator,
    Nurse,
    Carer,
    Integrator,
    Device,
    Sensor,
}

/// <summary>What a route or a staff request asks of its caller. Equipment has none of these, only its own topics.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "The suffix was reserved for code access security, which .NET no longer has.")]
public enum Permission
{
    /// <summary>Residents by name, with their vital signs, and the alerts and devices.</summary>
    SeeWard,

    /// <summary>The log, as far as <see cref="Caller.Show"/> allows.</summary>
    ReadEvents,

    /// <summary>Answering alerts, and recording what was seen and done.</summary>
    GiveCare,

    /// <summary>Approving or declining a dose.</summary>
    ApproveMedicine,

    ReadMetrics,

    /// <summary>The audit trail.</summary>
    Administer,
}

public static class RolePermissions
{
    public static bool IsStaff(this Role role) => role is Role.Administrator or Role.Nurse or Role.Carer;

    public static bool Has(this Role role, Permission permission) => permission switch
    {
        Permission.SeeWard or Permission.GiveCare => role.IsStaff(),
        Permission.ReadEvents => role.IsStaff() || role is Role.Integrator,
        Permission.ApproveMedicine => role is Role.Nurse,
        Permission.ReadMetrics => role is Role.Administrator or Role.Integrator,
        Permission.Administer => role is Role.Administrator,
        _ => false,
    };
}
