using System.Text;
using System.Text.Json;
using AmbientCare.Contracts;
using AmbientCare.Simulation.Running;
using AmbientCare.Simulation.Scenarios;

namespace AmbientCare.Cli.Tests.Equipment;

public class LossyRobotTests
{
    private const int Seeds = 60;

    [Fact]
    public void Through_lost_messages_crashes_and_recalls_no_delivery_is_wrongly_called_failed_or_done()
    {
        HashSet<string> seen = [];
        for (var seed = 1; seed <= Seeds; seed++)
        {
            var witness = new Witness();
            Assert.Empty(ScenarioRun.Run(ScenarioFile.Parse(Scenario(seed), "lossy.yaml"), witness).Failures);
            foreach (var (command, outcome) in witness.Outcomes)
            {
                seen.Add(outcome);
                Assert.False(outcome is "failed" or "unsent" && witness.Saw(command, "RUNNING"), $"Seed {seed}: it began to hand over.");
                Assert.False(outcome == "done" && !witness.Saw(command, "FINISHED"), $"Seed {seed}: it never handed over.");
            }
        }

        Assert.Superset(new HashSet<string> { "done", "failed", "unknown" }, seen);
    }

    /// <summary>The order is issued at about 70 s and would be done 30 s later, so the troubles fall before, in and after it.</summary>
    private static string Scenario(int seed)
    {
        var random = new Random(seed);
        var (crash, stop) = (random.Next(60, 130), random.Next(60, 160));
        return $$"""
            home:
              home: h
              rooms: [{ id: store }, { id: room-1, position: [5, 0] }]
              residents:
                - id: ada
                  room: room-1
                  medicine: [{ item: aspirin, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }]
              sensors: [{ id: spot, resident: ada, signals: [temperature] }]
              devices:
                - { id: r, kind: robot, room: store, protocol: vda5050, manufacturer: a, serial: r,
                    actions: { collect: pick, deliver: drop } }
            seed: {{seed}}
            duration: 4m
            steps:
              - { at: 30s, messages: lost, topic: uagv/v2/a/r/+, rate: 0.3 }
              - { at: 60s, sensor: spot, signal: temperature, send: 38.6 }
              - { at: {{random.Next(70, 130)}}s, resident: ada, dose: aspirin }
              - { at: {{crash}}s, platform: crash }
              - { at: {{crash + random.Next(1, 20)}}s, platform: start }
              - { at: {{stop}}s, device: r, becomes: {{(seed % 2 == 0 ? "refusing" : "flat")}} }
              - { at: {{stop + 10}}s, device: r, becomes: {{(seed % 2 == 0 ? "working" : "charged")}} }
            """;
    }

    /// <summary>Hears what the robot really said, whether or not it arrived.</summary>
    private sealed class Witness : RunObserver
    {
        private readonly List<string> states = [];

        public List<(string Command, string Outcome)> Outcomes { get; } = [];

        public bool Saw(string command, string status) =>
            states.Exists(state => state.Contains($"{command}.deliver\",\"actionStatus\":\"{status}"));

        public override void Published(Publication publication)
        {
            var message = publication.Message;
            if (message.Topic == "uagv/v2/a/r/state")
                states.Add(Encoding.UTF8.GetString(message.Payload));
            if (message.LevelFromEnd(2) is not (EventTypes.CommandDone or EventTypes.CommandFailed))
                return;
            var news = JsonElement.Parse(message.Payload).GetProperty("data");
            if (news.GetProperty("action").GetString() == "deliver")
                Outcomes.Add(($"{news.GetProperty("command")}", $"{news.GetProperty("outcome")}"));
        }
    }
}
