using AmbientCare.Simulation.Tests.Scenarios;

namespace AmbientCare.Simulation.Tests.Household;

/// <summary>The platform is stopped, and the steps command the devices in its place.</summary>
public sealed class SimulatedDeviceTests
{
    [Fact]
    public void A_robot_takes_the_time_that_its_speed_needs_and_does_a_repeated_command_once() => Story.Passes("""
        steps:
          - { at: 0s, platform: stop }
          - { at: 10s, publish: devices/robot-1/commands, payload: &visit { id: a, action: visit, args: { room: room-1 } } }
          - { at: 15s, publish: devices/robot-1/commands, payload: *visit }
          - { at: 50s, publish: devices/robot-1/commands, payload: *visit }
        expect:
          - { topic: devices/robot-1/state, payload: { room: depot, position: 4 }, after: 20s, within: 0s }
          - { topic: devices/robot-1/state, payload: { room: room-1 }, after: 30s, within: 0s }
          - { topic: devices/robot-1/replies, payload: { status: accepted }, count: 2 }
          - { topic: devices/robot-1/replies, payload: { status: done }, after: 40s, within: 10s, count: 2 }
          - { topic: devices/robot-1/replies, count: 4 }
        """);

    [Fact]
    public void A_new_job_replaces_the_present_one_and_a_cancel_fails_its_command_even_before_that_arrives() => Story.Passes("""
        steps:
          - { at: 0s, platform: stop }
          - { at: 10s, publish: devices/robot-1/commands, payload: { id: a, action: visit, args: { room: room-1 } } }
          - { at: 12s, publish: devices/robot-1/commands, payload: { id: b, action: visit, args: { room: room-2 } } }
          - { at: 14s, publish: devices/robot-1/commands, payload: { id: c, action: cancel, args: { command: b } } }
          - { at: 16s, publish: devices/robot-1/commands, payload: { id: e, action: cancel, args: { command: d } } }
          - { at: 18s, publish: devices/robot-1/commands, payload: { id: d, action: visit, args: { room: room-2 } } }
          - { at: 20s, publish: devices/robot-1/commands, payload: "{ broken" }
        expect:
          - order:
              - { topic: devices/robot-1/replies, payload: { id: a, status: failed } }
              - { topic: devices/robot-1/replies, payload: { id: b, status: accepted } }
              - { topic: devices/robot-1/replies, payload: { id: b, status: failed } }
              - { topic: devices/robot-1/replies, payload: { id: c, status: done } }
          - { topic: devices/robot-1/replies, payload: { id: d, status: accepted }, count: 0 }
          - { topic: devices/robot-1/state, payload: { room: [room-1, room-2] }, count: 0 }
        """);

    [Fact]
    public void A_stalled_robot_goes_on_once_it_works_and_an_offline_one_reports_when_it_is_back() => Story.Passes("""
        steps:
          - { at: 0s, platform: stop }
          - { at: 5s, device: robot-1, becomes: stalled }
          - { at: 10s, publish: devices/robot-1/commands, payload: { id: a, action: visit, args: { room: room-1 } } }
          - { at: 1m, device: robot-1, becomes: working }
          - { at: 1m5s, device: robot-1, becomes: offline }
          - { at: 3m, device: robot-1, becomes: online }
        expect:
          - { topic: devices/robot-1/state, after: 1s, within: 59s, count: 0 }
          - { topic: devices/robot-1/state, payload: { online: false }, after: 1m5s, within: 0s }
          - { topic: devices/robot-1/replies, payload: { status: done }, after: 3m, within: 0s }
        """);

    [Fact]
    public void A_battery_runs_flat_on_a_journey_and_charges_in_the_robots_own_room() => Story.Passes("""
        steps:
          - { at: 0s, platform: stop }
          - { at: 1s, device: robot-1, battery: 0.1 }
          - { at: 1s, device: robot-2, battery: 50 }
          - { at: 10s, publish: devices/robot-1/commands, payload: { id: a, action: visit, args: { room: room-2 } } }
        expect:
          - { topic: devices/robot-1/replies, payload: { status: failed, reason: its battery is flat }, after: 20s, within: 2s }
          - { topic: devices/robot-2/state, payload: { battery: 54 }, after: 4m, within: 0s }
        """);

    [Fact]
    public void A_handrail_lifts_only_while_gripped_and_travels_only_while_not() => Story.Passes("""
        steps:
          - { at: 0s, platform: stop }
          - { at: 5s, publish: devices/rail-1/commands, payload: { id: a, action: assist } }
          - { at: 10s, device: rail-1, becomes: gripped }
          - { at: 15s, publish: devices/rail-1/commands, payload: { id: b, action: approach, args: { room: room-1 } } }
          - { at: 20s, publish: devices/rail-1/commands, payload: { id: c, action: assist } }
        expect:
          - { topic: devices/rail-1/replies, payload: { id: a, reason: nobody holds it } }
          - { topic: devices/rail-1/replies, payload: { id: b, reason: it is under load } }
          - { topic: devices/rail-1/replies, payload: { id: c, status: done }, after: 28s, within: 0s }
          - { topic: devices/rail-1/state, payload: { gripped: false }, after: 10s, count: 0 }
        """);

    [Fact]
    public void A_light_goes_off_at_nightfall_and_on_in_the_morning() => Story.Passes("""
        start: 2026-03-02T21:59:00Z
        steps:
          - { at: 0s, platform: stop }
          - { at: 0s, sensor: ada-strap, becomes: flat }
          - { at: 0s, sensor: ben-strap, becomes: flat }
        expect:
          - { topic: devices/light-1/state, payload: { brightness: 0 }, after: 1m, within: 0s }
          - { topic: devices/light-1/state, payload: { brightness: 80 }, after: 9h1m, within: 0s }
        """, "9h2m");
}
