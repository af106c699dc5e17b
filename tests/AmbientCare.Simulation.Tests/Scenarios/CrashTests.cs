namespace AmbientCare.Simulation.Tests.Scenarios;

/// <summary>The platform dies after each of its writes in turn, for more writes than the work takes.</summary>
public sealed class CrashTests
{
    [Fact]
    public void Wherever_the_platform_dies_in_a_call_there_is_one_alert()
    {
        foreach (var writes in Enumerable.Range(0, 20))
        {
            Story.Passes($$"""
                steps:
                  - { at: 3s, platform: crash, after-writes: {{writes}} }
                  - { at: 3s, resident: ada, becomes: calling }
                  - { at: 4s, platform: start }
                expect:
                  - { event: resident.called, count: 1 }
                  - { event: alert.raised, count: 1 }
                  - { webhook: pager }
                """, "30s");
        }
    }

    [Fact]
    public void Wherever_the_platform_dies_in_a_delivery_there_is_one_dose()
    {
        foreach (var writes in Enumerable.Range(0, 45))
        {
            Story.Passes($$"""
                steps:
                  - { at: 0s, sensor: ada-strap, becomes: offline }
                  - { at: 0s, sensor: ben-strap, becomes: offline }
                  - { at: 3s, platform: crash, after-writes: {{writes}} }
                  - { at: 3s, sensor: ada-thermometer, send: { time: now, value: 38.6 } }
                  - { at: 6s, platform: start }
                expect:
                  - { command: deliver, count: 1 }
                  - { event: medicine.given, data: { source: robot }, count: 1 }
                """, "55s");
        }
    }
}
