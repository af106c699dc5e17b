# The robot is stuck where there is no signal, is given up, and hands the dose over 50 minutes later all the same.
# The hour's interval runs from when it is heard from again, not from when it was given up.
home:
  home: alder-lodge
  rooms: [{ id: depot, position: [0, 0] }, { id: room-1, position: [5, 0] }, { id: lounge, position: [18, 0] }]
  residents:
    - id: ada
      room: room-1
      medicine: [{ item: paracetamol-500, for: fever, min-interval: 1h, max-per-day: 4, approval: standing-order }]
  sensors: [{ id: ada-spot, resident: ada, signals: [temperature, call] }]
  devices: [{ id: robot-1, kind: robot, room: depot }, { id: robot-2, kind: robot, room: lounge }]
  rules: [standard, { name: medicine-on-call, when: resident.called, do: [{ device: robot, action: deliver }] }]
duration: 140m

steps:
  - { at: 0s, resident: ada, becomes: unwell }
  - { at: 0s, device: robot-1, becomes: stalled }
  - { at: 8m, device: robot-1, becomes: offline }
  - { at: 58m, device: robot-1, becomes: working }
  - { at: 70m, resident: ada, becomes: calling }
  - { at: 75m, device: robot-1, becomes: online }
  - { at: 100m, resident: ada, becomes: calling }
  - { at: 137m, resident: ada, becomes: calling }

expect:
  - { event: medicine.given, data: { source: unknown }, after: 8m, within: 1m }
  - { event: alert.raised, data: { cause: medicine.withheld }, after: 70m, within: 1s }
  - { never: deliver, after: 8m, within: 128m }
  - { command: deliver, after: 137m, count: 1 }
