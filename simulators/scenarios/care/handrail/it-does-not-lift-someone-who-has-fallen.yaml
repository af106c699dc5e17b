home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1, needs: [standing-support] }]
  sensors:
    - { id: belt, resident: ada, worn: waist, up: y, signals: [acc] }
    - { id: seat, resident: ada, signals: [seat] }
  devices: [{ id: rail, kind: handrail, room: room-1 }]
duration: 6m
steps:
  - { at: 0s, sensor: seat, becomes: offline }
  - { at: 10s, resident: ada, becomes: fallen }
  - { at: 30s, device: rail, becomes: gripped }
  - { at: 40s, device: rail, becomes: released }
  - { at: 1m, sensor: seat, signal: seat, send: true }
  - { at: 2m, sensor: seat, signal: seat, send: false }
  - { at: 3m, staff: resolve, subject: ada }
  - { at: 4m, sensor: seat, signal: seat, send: true }
  - { at: 5m, sensor: seat, signal: seat, send: false }
expect:
  - { never: assist, within: 4m }
  - { never: approach, after: 15s, within: 4m }
  - { event: alert.raised, data: { cause: handrail.late }, after: 2m, within: 1s }
  - { command: approach, after: 5m, within: 1s }
