home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: watch, resident: ada, worn: wrist, signals: [ppg] }]
duration: 25m
steps:
  - { at: 2m, sensor: watch, becomes: loose }
  - { at: 21m, sensor: watch, becomes: worn }
expect:
  - { event: alert.raised, data: { cause: sensor.unusable, priority: technical }, after: 17m, within: 3m }
  - { event: alert.resolved, data: { outcome: cleared }, after: 21m }
  - { event: alert.raised, count: 1 }
