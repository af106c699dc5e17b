# Ada leaves while a robot is on its way and her call is open; so do Ben's sensor, a light and a rule. Only the call waits for a person.
home:
  home: h
  rooms: [{ id: depot }, { id: room-1, position: [200, 0] }, { id: room-2 }]
  residents:
    - id: ada
      room: room-1
      medicine: [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }]
    - &ben { id: ben, room: room-2 }
  sensors:
    - { id: button, resident: ada, signals: [call] }
    - { id: strap, resident: ben, signals: [rr] }
    - &door { id: door, room: room-2, signals: [door] }
  devices:
    - &robot { id: robot, kind: robot, room: depot }
    - { id: light, kind: light, room: room-2 }
  rules:
    - standard
    - { name: mind-the-door, when: door.opened, do: [{ alert: low }], undo-on: door.closed }
duration: 15m
steps:
  - { at: 0s, sensor: strap, becomes: offline }
  - { at: 10s, device: light, becomes: offline }
  - { at: 1m, sensor: door, signal: door, send: true }
  - { at: 3m, resident: ada, observations: { temperature: 38.5 } }
  - { at: 3m, resident: ada, becomes: calling }
  - at: 4m
    platform: restart
    home: { home: h, rooms: [{ id: depot }, { id: room-2 }], residents: [*ben], sensors: [*door], devices: [*robot] }
  - { at: 10m, staff: resolve, subject: ada, cause: resident.called }
expect:
  - { event: alert.resolved, subject: strap, data: { outcome: cleared }, after: 4m, within: 1s }
  - { event: alert.resolved, subject: light, after: 4m, within: 1s }
  - { event: alert.resolved, subject: room-2, after: 4m, within: 1s }
  - { event: alert.resolved, subject: ada, data: { cause: condition.worsened }, after: 4m, within: 1s }
  - { order: [{ command: deliver }, { command: cancel }, { command: return }] }
  - { never: medicine.given }
  - { never: alert.resolved, data: { cause: resident.called }, within: 9m }
  - { event: alert.resolved, data: { cause: resident.called, outcome: resolved } }
  - { never: platform.fault }
