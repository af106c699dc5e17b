home:
  home: h
  rooms: [{ id: depot }, { id: annex, position: [40, 0] }]
  residents: [{ id: ada, room: annex, needs: [standing-support] }]
  sensors: [{ id: seat, resident: ada, signals: [seat] }]
  devices: [{ id: rail, kind: handrail, room: depot }]
duration: 3m
steps:
  - { at: 1m, sensor: seat, signal: seat, send: false }
expect:
  - { event: alert.raised, data: { cause: handrail.late, priority: high }, after: 1m, within: 1s }
  - { command: approach, after: 1m, within: 1s }
  - { event: alert.cleared, after: 2m20s, within: 5s }
