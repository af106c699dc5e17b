# Only a pressed button gets through: somebody is there to press it. A strap that is still off when they are back is reported.
home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1, needs: [standing-support] }]
  sensors:
    - { id: chest, resident: ada, worn: chest, up: y, signals: [rr, acc] }
    - { id: spot, resident: ada, signals: [temperature, bed, call] }
  devices: [{ id: rail, kind: handrail, room: room-1 }]
start: 2026-03-02T23:00:00Z
duration: 45m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 1m, resident: ada, becomes: hospital, for: 30m }
  - { at: 2m, resident: ada, becomes: rising }
  - { at: 3m, resident: ada, becomes: fallen }
  - { at: 4m, sensor: chest, becomes: offline }
  - { at: 5m, sensor: spot, signal: temperature, send: 34 }
  - { at: 28m, resident: ada, becomes: calling }
expect:
  - { never: alert.raised, within: 27m }
  - { never: approach }
  - { event: alert.raised, data: { cause: resident.called }, after: 28m, within: 1s }
  - { event: resident.back, after: 31m, within: 1s }
  - { event: alert.raised, subject: chest, data: { cause: sensor.silent }, after: 41m, within: 1s }
