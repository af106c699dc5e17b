# A nurse gives the dose by hand while the robot is on its way. It is stopped short, so no second dose is counted, and it goes home.
home:
  home: h
  rooms: [{ id: store, position: [0, 0] }, { id: room-1, position: [60, 0] }]
  residents:
    - id: ada
      room: room-1
      medicine: [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }]
  sensors: [{ id: ada-spot, resident: ada, signals: [temperature] }]
  devices:
    - { id: robot-1, kind: robot, room: store, protocol: vda5050, manufacturer: acme, serial: r1, actions: { deliver: drop } }
duration: 5m

steps:
  - { at: 1m, sensor: ada-spot, signal: temperature, send: 38.6 }
  - { at: 2m, resident: ada, dose: paracetamol-500 }

expect:
  - after: 2m
    order:
      - { command: cancel, device: robot-1, within: 1s }
      - { event: command.failed, data: { action: deliver, outcome: failed }, within: 1s }
      - { event: command.done, data: { action: return } }
  - { event: medicine.given, count: 1 }
  - { never: alert.raised, data: { cause: [medicine.unknown, job.failed] } }
