# She shows as fallen through a pause, for her alert is still open.
home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: chest, resident: ada, worn: chest, up: y, signals: [acc] }]
duration: 4m
steps:
  - { at: 1m, resident: ada, becomes: fallen }
  - { at: 100s, resident: ada, monitoring: paused, for: 8h }
expect:
  - { event: monitoring.paused, after: 100s, within: 1s }
  - { topic: residents/ada/state, payload: { posture: fallen }, after: 100s, within: 1s }
