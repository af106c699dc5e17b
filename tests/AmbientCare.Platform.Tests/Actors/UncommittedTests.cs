using AmbientCare.Actors.Log;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;

namespace AmbientCare.Platform.Tests.Actors;

public sealed class UncommittedTests
{
    [Fact]
    public void The_repeat_of_an_unstored_call_is_not_acknowledged_however_many_readings_wait()
    {
        var pending = new Uncommitted();
        var written = 0L;
        List<string> acknowledged = [];
        Commit Quiet(string key) => new(key, 0) { Acknowledge = () => acknowledged.Add(key) };
        var called = new Step("h", "button", DateTimeOffset.UnixEpoch, 0).Emit(EventTypes.ResidentCalled, new About("ada", "ada"), new { });
        pending.Add(Quiet("button") with { Events = [called] }, ref written);
        pending.Add(Quiet("button"), ref written);
        for (var i = 0; i < 6_000; i++)
            pending.Add(Quiet("bed"), ref written);

        pending.Lighten();

        Assert.Equal(["bed"], acknowledged.Distinct());
        Assert.Equal(5_000, pending.Acknowledgements.Count());
    }
}
