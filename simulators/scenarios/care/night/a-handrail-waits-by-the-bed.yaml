home:
  home: h
  night: "22:00-22:30"
  rooms: [{ id: depot }, { id: room-1, position: [40, 0] }, { id: room-2, position: [44, 0] }]
  residents:
    - { id: ada, room: room-1, needs: [handrail-at-night] }
    - { id: ben, room: room-2, needs: [handrail-at-night] }
  sensors: [{ id: bed, resident: ada, signals: [bed] }]
  devices: [{ id: rail, kind: handrail, room: depot }]
start: 2026-03-02T21:55:00Z
duration: 40m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 15m, resident: ada, becomes: rising }
  - { at: 20m, resident: ada, becomes: lying }
expect:
  - { command: approach, args: { room: room-1 }, rule: care-plan, after: 5m, within: 1s }
  - { event: alert.raised, subject: ben, data: { cause: handrail.lacking }, count: 1 }
  - { command: assist, after: 15m, within: 45s }
  - { never: alert.raised, subject: ada }
  - { never: return, within: 34m59s }
  - { command: return, after: 35m, within: 1s }
