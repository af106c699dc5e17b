using Xunit.Abstractions;
using Xunit.Sdk;

namespace AmbientCare.Platform.Tests.Stores;

/// <summary>What the store behind a suite needs besides the SDK.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class StoreNeedsAttribute(Needs needs) : Attribute
{
    public Needs Needs => needs;
}

/// <summary>
/// A fact of a suite that several classes inherit. It is skipped in those whose <see cref="StoreNeedsAttribute"/> is not met.
/// </summary>
[XunitTestCaseDiscoverer("AmbientCare.Platform.Tests.Stores.StoreFactDiscoverer", "AmbientCare.Platform.Tests")]
public sealed class StoreFactAttribute : FactAttribute;

public sealed class StoreFactDiscoverer(IMessageSink sink) : FactDiscoverer(sink)
{
    protected override IXunitTestCase CreateTestCase(
        ITestFrameworkDiscoveryOptions discoveryOptions, ITestMethod testMethod, IAttributeInfo factAttribute)
    {
        var needs = testMethod.TestClass.Class.GetCustomAttributes(typeof(StoreNeedsAttribute)).SingleOrDefault();
        return needs is not null && new FactWithAttribute(needs.GetNamedArgument<Needs>(nameof(Needs))).Skip is { } reason
            ? new XunitSkippedDataRowTestCase(
                DiagnosticMessageSink, discoveryOptions.MethodDisplayOrDefault(), TestMethodDisplayOptions.None, testMethod, reason)
            : base.CreateTestCase(discoveryOptions, testMethod, factAttribute);
    }
}
