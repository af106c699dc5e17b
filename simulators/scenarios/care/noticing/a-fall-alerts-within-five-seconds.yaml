home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: belt, resident: ada, worn: waist, up: -y, signals: [acc] }]
duration: 5m
steps:
  - { at: 10s, resident: ada, becomes: walking }
  - { at: 1m, resident: ada, becomes: fallen }
  - { at: 90s, staff: acknowledge, subject: ada }
  - { at: 3m, resident: ada, becomes: fallen }
expect:
  - { event: alert.raised, data: { priority: high, cause: resident.fell, count: 1 }, after: 1m, within: 5s }
  - { topic: residents/ada/state, payload: { posture: fallen } }
  - { never: resident.in-bed }
  - { event: alert.raised, data: { cause: resident.fell, count: 2, status: open }, after: 3m, within: 10s }
