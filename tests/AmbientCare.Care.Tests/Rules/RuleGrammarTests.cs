using System.Text.Json;
using AmbientCare.Care.Homes;
using AmbientCare.Care.Rules;
using AmbientCare.Care.Tests.Homes;
using AmbientCare.Contracts;

namespace AmbientCare.Care.Tests.Rules;

public sealed class RuleGrammarTests
{
    private const string Start = """
        home: h
        timezone: Asia/Tokyo
        rooms: [{ id: room-1 }, { id: lounge }]
        residents: [{ id: ada, room: room-1, needs: [standing-support], attributes: { age: 91, likes: [jazz] } }]
        rules:

        """;

    [Theory]
    [InlineData("{ between: 20:30-21:30 }", true)]
    [InlineData("{ between: 11:30-12:30 }", false)]
    [InlineData("{ between: 21:00-06:00 }", true)]
    [InlineData("{ between: 06:00-21:00 }", false)]
    [InlineData("{ between: night }", false)]
    [InlineData("{ room: lounge }", true)]
    [InlineData("{ room: own }", false)]
    [InlineData("{ subject: [h, ada] }", true)]
    [InlineData("{ resident: { needs: standing-support, room: room-1 } }", true)]
    [InlineData("{ resident: { needs: handrail-at-night } }", false)]
    [InlineData("{ resident: { age: { at-least: 90 }, likes: jazz } }", true)]
    [InlineData("{ data: { score: { above: 70, at-most: 80 } } }", true)]
    [InlineData("{ data: { score: { below: 80 } } }", false)]
    [InlineData("{ data: { score: 80.0, level: [medium, high] } }", true)]
    [InlineData("{ data: { reason: null } }", true)]
    [InlineData("{ data: { methods: { hrvFuzzy: { score: { above: 0 } } } } }", false)]
    [InlineData("{ room: lounge, between: night }", false)]
    [InlineData("{ and: [{ room: lounge }, { not: { between: night } }] }", true)]
    [InlineData("{ or: [{ room: own }, { between: night }] }", false)]
    [InlineData("{ not: { or: [{ room: own }, { room: lounge }] } }", false)]
    public void A_condition_holds_or_not_for_Ada_scoring_80_in_the_lounge_at_nine_in_the_evening(string condition, bool holds)
    {
        var home = HomeFile.Parse(Start + $"- {{ name: r, when: stress.high, if: {condition}, do: [{{ alert: low }}] }}", "h.yaml");
        var happened = new CloudEvent
        {
            Id = "1",
            Source = "/",
            Type = EventTypes.StressHigh,
            Subject = "ada",
            Resident = "ada",
            Room = "lounge",
            Time = Bench.Noon,
            Data = JsonElement.Parse("""{"score": 80, "level": "high"}"""),
        };

        Assert.Equal(holds, home.Rules[^1].Condition(new Situation(home, happened, Bench.Noon)));
    }

    [Theory]
    [InlineData("when: stress.hihg, do: [{ alert: low }]", "Did you mean 'stress.high'?")]
    [InlineData("when: rule.fired, do: [{ alert: low }]", "is not an event that rules follow")]
    [InlineData("when: stress.high, do: []", "'do' is empty")]
    [InlineData("when: stress.high, do: [{ alert: high }]", "too soft a signal")]
    [InlineData("when: stress.high, do: [{ alert: low, message: '{data.scor}' }]", "Did you mean 'data.score'?")]
    [InlineData("when: stress.high, do: [{ device: handrail, action: assist }]", "not something that a rule can ask of a handrail")]
    [InlineData("when: stress.high, do: [{ device: robot, action: visit, args: { item: pills } }]", "unknown key 'item'")]
    [InlineData("when: stress.high, do: [{ device: climate, action: set, args: { celsius: 40 } }]", "from 16 to 28")]
    [InlineData("when: stress.high, do: [{ device: light, action: set }]", "lacks 'args'")]
    [InlineData("when: stress.high, if: { data: { scor: 1 } }, do: [{ alert: low }]", "Did you mean 'score'?")]
    [InlineData("when: stress.high, if: { data: { score: '>= 70' } }, do: [{ alert: low }]", "{ at-least: 70 }")]
    [InlineData("when: stress.high, if: { data: { score: { atleast: 70 } } }, do: [{ alert: low }]", "Did you mean 'at-least'?")]
    [InlineData("when: stress.high, if: { resident: { like: jazz } }, do: [{ alert: low }]", "Did you mean 'likes'?")]
    [InlineData("when: stress.high, until: stress.eased, do: [{ alert: low }]", "Add 'for'")]
    public void A_rule_that_could_never_work_as_meant_is_a_mistake(string rule, string expected)
    {
        var mistake = Assert.Single(HomeFileTests.MistakesIn(Start + $"- {{ name: r, {rule} }}").Split('\n'));

        Assert.StartsWith("h.yaml:6:", mistake);
        Assert.Contains(expected, mistake);
    }

    [Fact]
    public void A_home_with_rules_of_its_own_keeps_the_safety_rules_and_cannot_replace_them()
    {
        var rules = HomeFile.Parse(Start + "  []", "h.yaml").Rules;

        Assert.All(rules, rule => Assert.True(rule.IsSafety));
        Assert.Contains(rules, rule => rule.When.Contains(EventTypes.ResidentCalled));
        Assert.Contains("already a safety rule",
            HomeFileTests.MistakesIn(Start + "- { name: answer-a-call, when: door.opened, do: [{ alert: low }] }"));
    }

    [Fact]
    public void A_home_can_keep_the_standard_rules_but_drop_one_and_replace_another_from_a_file()
    {
        using var folder = new ScratchFolder();
        folder.Write("ours.yaml", "- { name: calm-the-room, when: door.opened, do: [{ alert: low }] }");

        var rules = HomeFile.Load(folder.Write("h.yaml", Start + "- standard\n- without: watch-the-exits\n- ours.yaml"))
            .Rules.ToDictionary(rule => rule.Name);

        Assert.Contains("bring-medicine", rules);
        Assert.DoesNotContain("watch-the-exits", rules);
        Assert.Equal([EventTypes.DoorOpened], rules["calm-the-room"].When);
    }
}
