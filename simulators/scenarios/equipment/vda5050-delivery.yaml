# A VDA 5050 robot misses the first copy of its order, and finishes while the platform is down. The dose is given and counted once.
home:
  home: h
  rooms: [{ id: store, position: [0, 0] }, { id: room-1, position: [8, 3] }]
  routes:
    nodes: [{ id: hall, position: [8, 0] }]
    paths: [[store, hall, room-1]]
  residents:
    - id: ada
      room: room-1
      medicine: [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }]
  sensors: [{ id: ada-spot, resident: ada, signals: [temperature] }]
  devices:
    - id: robot-1
      kind: robot
      room: store
      protocol: vda5050
      manufacturer: acme
      serial: r1
      version: 2.1.0
      actions: { collect: pick, deliver: drop, put-back: drop }
duration: 6m

steps:
  - { at: 55s, messages: lost, topic: uagv/v2/acme/r1/order }
  - { at: 1m, sensor: ada-spot, signal: temperature, send: 38.6 }
  - { at: 75s, messages: normal }
  - { at: 100s, platform: crash }
  - { at: 4m, platform: start }

expect:
  - { topic: uagv/v2/acme/r1/order, payload: { version: 2.1.0, orderUpdateId: 0 }, within: 100s, at-least: 2 }
  - { event: command.accepted, data: { action: deliver }, after: 75s, within: 20s }
  - { event: medicine.given, data: { source: robot }, after: 4m, within: 2s }
  - { event: medicine.given, count: 1 }
  - { command: deliver, count: 1 }
  - { event: command.done, data: { action: return } }
  - { never: alert.raised, data: { priority: [high, medium, technical] } }
