# Ada is stressed and calms down, gets out of bed, and runs a fever. Nothing happens to Ben.
home: home.yaml
duration: 70m

steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, staff: { acknowledge: 1m } }
  - { at: 20m, resident: ada, becomes: stressed }
  - { at: 32m, resident: ada, becomes: calm }
  - { at: 45m, resident: ada, becomes: rising }
  - { at: 48m, resident: ada, becomes: sitting }
  - { at: 55m, resident: ada, becomes: unwell }

expect:
  # The gesture interface and the room ease, and go back to how they were.
  - { event: stress.high, subject: ada, after: 20m, within: 6m }
  - { command: ease, device: gestures-1, after: 20m, within: 6m }
  - { command: set, device: light-1, args: { brightness: 30 }, after: 20m, within: 6m }
  - { command: restore, device: gestures-1, after: 32m, within: 10m }
  - { command: set, device: light-1, args: { brightness: 80, kelvin: 4000 }, after: 32m, within: 10m }

  # The handrail comes, lifts once it is gripped, and leaves once it is let go.
  - after: 45m
    order:
      - { command: approach, device: rail-1, within: 5s }
      - { topic: devices/rail-1/state, payload: { gripped: true } }
      - { command: assist, device: rail-1, within: 1s }
      - { topic: devices/rail-1/state, payload: { gripped: false } }
      - { command: return, device: rail-1 }

  # The robot brings one dose of what the care plan lists.
  - { command: deliver, device: robot-1, args: { item: paracetamol-500, resident: ada }, after: 55m, count: 1 }
  - { event: medicine.given, subject: ada, count: 1 }

  - { never: stress.high, subject: ben }
  - { never: set, device: light-2 }
  - { never: alert.raised, data: { priority: [high, medium, technical] } }
  - { never: reading.refused }
