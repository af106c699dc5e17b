using AmbientCare.Simulation.Running;

namespace AmbientCare.Simulation.Tests.Scenarios;

public sealed class ExpectationTests
{
    private const string Calls = """
        steps:
          - { at: 10s, resident: ada, becomes: calling }
          - { at: 20s, resident: ben, becomes: calling }
          - { at: 30s, resident: ada, becomes: calling }
          - { at: 31s, staff: resolve, subject: ada }
        """;

    [Theory]
    [InlineData("{ event: resident.called, after: 10s, within: 0s }")]
    [InlineData("{ event: resident.called, subject: ada, count: 2 }")]
    [InlineData("{ event: resident.called, room: room-2, at-most: 1 }")]
    [InlineData("{ event: resident.called, after: 30s, within: 1h }")]
    [InlineData("{ never: resident.called, after: 11s, within: 8s }")]
    [InlineData("{ topic: sensors/+/call, payload: { value: true }, count: 3 }")]
    [InlineData("{ order: [{ event: resident.called, subject: ben }, { event: resident.called, subject: ada }] }")]
    [InlineData("{ order: [{ event: resident.called, subject: ada }, { event: alert.resolved, within: 1s }] }")]
    public void What_is_so_passes(string expectation) => Story.Passes($"{Calls}\nexpect: [{expectation}]", "1m");

    [Theory]
    [InlineData("{ event: resident.fell }", "Expected at least 1 from 0s to 1m, and found none.")]
    [InlineData("{ event: resident.called, subject: ben, within: 19s }", "One came too late, at 20s.")]
    [InlineData("{ event: resident.called, subject: ben, after: 21s }", "One came too early, at 20s.")]
    [InlineData("{ event: resident.called, count: 2 }", "found 3. The first too many came at 30s.")]
    [InlineData("{ event: resident.called, at-least: 4 }", "Expected at least 4")]
    [InlineData("{ event: alert.raised, data: { priority: low } }", "10s  alert.raised ada { priority: high")]
    [InlineData("{ never: resident.called, subject: ben }", "20s  step { at: 20s, resident: ben, becomes: calling }")]
    [InlineData("{ command: deliver }", "found none")]
    [InlineData("{ webhook: pager, refused: true }", "post to pager: alert.raised ada")]
    [InlineData("{ order: [{ event: alert.resolved }, { event: resident.called }] }", "found no { event: resident.called } after")]
    [InlineData("{ order: [{ event: resident.called, subject: ben }, { event: resident.called, subject: ben }] }", "came at 20s")]
    [InlineData("{ order: [{ event: resident.called, subject: ben }, { event: alert.resolved, within: 10s }] }", "found no")]
    public void What_is_not_so_fails_and_says_what_happened(string expectation, string told)
    {
        var result = ScenarioRun.Run(Story.Read($"{Calls}\nexpect: [{expectation}]", "1m"));

        Assert.False(result.Passed);
        Assert.Contains("line 8: ", result.Failures);
        Assert.Contains(told, result.Failures);
    }

    [Fact]
    public void An_event_that_is_published_again_counts_once_and_at_its_first_time() => Story.Passes("""
        steps:
          - { at: 10s, store: failing }
          - { at: 10s, resident: ada, becomes: calling }
          - { at: 20s, store: working }
        expect:
          - { topic: events/alert.raised/ada, count: 2 }
          - { event: alert.raised, subject: ada, count: 1 }
          - { never: alert.raised, subject: ada, after: 11s }
        """, "1m");

    [Fact]
    public void Staff_who_are_told_to_answer_an_alert_that_is_not_open_fail_the_scenario()
    {
        var result = ScenarioRun.Run(Story.Read($"{Calls}\n  - {{ at: 40s, staff: acknowledge, subject: ada }}", "1m"));

        Assert.Contains("no such alert. Open: resident.called of ben.", result.Failures);
    }
}
