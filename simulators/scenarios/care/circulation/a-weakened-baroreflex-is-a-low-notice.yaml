home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: cuff, resident: ada, worn: finger, signals: [rr, systolic] }]
duration: 3h
steps:
  # Ten minutes are not a sustained fall.
  - { at: 45m, resident: ada, becomes: blunted }
  - { at: 55m, resident: ada, becomes: well }
  - { at: 90m, resident: ada, becomes: blunted }
  - { at: 130m, resident: ada, becomes: well }
expect:
  - { event: baroreflex.weakened, after: 110m, within: 15m }
  - { event: baroreflex.weakened, count: 1 }
  - { event: alert.raised, data: { cause: baroreflex.weakened, priority: low }, count: 1 }
  - { event: baroreflex.recovered, after: 150m }
