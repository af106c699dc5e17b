using System.Net.Mime;
using AmbientCare.Care.Log;
using AmbientCare.Contracts;
using CloudNative.CloudEvents.SystemTextJson;

namespace AmbientCare.Care.Tests.Log;

public sealed class EventTests
{
    [Fact]
    public void The_catalog_has_every_event_type() =>
        Assert.Equal(typeof(EventTypes).GetFields().Select(field => (string)field.GetValue(null)!).Order(), EventCatalog.Types.Order());

    [Fact]
    public void The_CloudEvents_SDK_reads_an_event()
    {
        var ours = new Step("h", "d", Bench.Noon, 0)
            .Emit(EventTypes.ResidentFell, new About("ada", "ada", "room-1"), new { ImpactG = 3 }, Bench.Noon.AddHours(-1));

        var theirs = new JsonEventFormatter().DecodeStructuredModeMessage(Wire.Encode(ours), new ContentType(CloudEvent.ContentType), null);

        Assert.True(theirs.IsValid);
        Assert.Equal((ours.Id, ours.Type, "ada", ours.Time), (theirs.Id, theirs.Type, theirs.Subject, theirs.Time));
        Assert.Equal(("room-1", "true"), (theirs["room"], theirs["backlog"]));
    }
}
