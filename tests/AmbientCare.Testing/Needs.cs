using Xunit;

namespace AmbientCare.Testing;

/// <summary>What a test needs besides the SDK.</summary>
[Flags]
public enum Needs
{
    Recordings = 1,
    Mosquitto = 2,
    Npm = 4,
    Chromium = 8,
    Postgres = 16,

    /// <summary>Its signals and its whole loopback range, with <c>strace</c> and <c>unshare</c>.</summary>
    Linux = 256,
    Compose = 512,
    Systemd = 1024,
}

/// <summary>A fact that is skipped, saying why, where something it needs is absent. In CI it runs regardless, and fails.</summary>
public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(Needs needs) => Skip = Prerequisites.ReasonToSkip(needs);
}

/// <inheritdoc cref="FactWithAttribute"/>
public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(Needs needs) => Skip = Prerequisites.ReasonToSkip(needs);
}
