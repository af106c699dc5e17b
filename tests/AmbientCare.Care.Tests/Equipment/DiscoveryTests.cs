using System.Text;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Log;

namespace AmbientCare.Care.Tests.Equipment;

public class DiscoveryTests
{
    private const string Home = RobotBench.Rooms + """
        residents: [{ id: ada, name: Ada Byron, room: room-1 }, { id: b.c, room: room-2 }, { id: b_c, room: room-2 }]
        sensors: [{ id: s, resident: ada, signals: [rr, temperature] }]

        """;

    private const string Key = "home-assistant";

    [Theory]
    [InlineData("")]
    [InlineData("home-assistant: false")]
    public void It_is_off_unless_asked_for(string setting) => Assert.DoesNotContain(
        HomeDeciders.Of(HomeFile.Parse(Home + setting, "home.yaml"), new MemoryStore(), new MemoryStore().Load()), plan => plan.Key == Key);

    [Fact]
    public void The_home_and_each_resident_are_a_retained_device_with_an_id_of_its_own()
    {
        var discovery = new Bench(Home + "home-assistant: true", Key);
        Assert.Equal(4, discovery.Messages.DistinctBy(message => message.Topic).Count(message => message.Retained));
        Assert.All(discovery.Messages, message => Assert.Matches("^homeassistant/device/[A-Za-z0-9_-]+/config$", message.Topic));

        var ada = discovery.SentOn("homeassistant/device/ambientcare_h_ada/config").Single();
        Assert.Equal("ambientcare/h/status", ada.GetProperty("availability_topic").GetString());
        Assert.Equal(
            ["presence", "room", "alerts", "high_alert", "stress", "news2", "heart-rate", "temperature"],
            ada.GetProperty("components").EnumerateObject().Select(component => component.Name));
    }

    [Theory]
    [InlineData("true", false)]
    [InlineData("{ names: true }", true)]
    public void Names_are_given_only_if_asked_for(string setting, bool named) => Assert.Equal(
        named,
        new Bench($"{Home}home-assistant: {setting}", Key).Messages
            .Exists(message => Encoding.UTF8.GetString(message.Payload).Contains("Byron")));

    [Fact]
    public void When_Home_Assistant_starts_it_is_sent_config_and_state_again()
    {
        var discovery = new Bench(Home + "home-assistant: { prefix: ha }", Key);
        discovery.Receive("ha/status", "offline");
        discovery.Receive("ha/status", "online");
        Assert.Equal(2, discovery.SentOn("ha/device/ambientcare_h/config").Count);
        Assert.Equal(["resident:ada", "resident:b.c", "resident:b_c", "alerts"], discovery.Handovers.Select(handed => handed.Decider));
    }

    [Theory]
    [InlineData(RobotBench.Rooms + "home-assistant: true", 3)]
    [InlineData(Home, 4)]
    public void What_leaves_the_home_file_is_taken_back(string changed, int removed)
    {
        var discovery = new Bench(Home + "home-assistant: true", Key);
        discovery.Restart(homeYaml: changed);
        Assert.Equal(removed, discovery.Messages.Count(message => message is { Payload: [], Retained: true }));
    }
}
