using System.Text.Json;
using AmbientCare.Care.Detectors;
using AmbientCare.Care.Log;
using AmbientCare.Care.Residents;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Tests.Circulation;

/// <summary>One watch with a clock, and the resident's state that it is saved in.</summary>
internal sealed class Watched(Func<ResidentState, IWatch> create)
{
    private IWatch watch = create(new ResidentState());

    public DateTimeOffset Now { get; set; } = Bench.Noon;

    public ResidentState State { get; set; } = new();

    public List<Notice> Notices { get; } = [];

    public int Count(string type) => Notices.Count(notice => notice.Type == type);

    public void Take(Finding finding)
    {
        Now = finding.Time > Now ? finding.Time : Now;
        watch.Take(finding, new Turn(new Step("h", "ada", Now, 0), State, "room-1", Notices));
        State = watch.SaveTo(State);
    }

    public void Repeat(int times, TimeSpan every, Func<DateTimeOffset, Finding> finding)
    {
        for (var i = 0; i < times; i++)
            Take(finding(Now + every));
    }

    public void Restart() => watch = create(State = JsonSerializer.Deserialize<ResidentState>(Wire.Encode(State), Wire.Options)!);
}
