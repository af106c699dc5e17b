# Unlike being away, a pause clears only the alerts about sensors. Once it is ended early, falls count again.
home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: chest, resident: ada, worn: chest, up: y, signals: [acc] }]
duration: 10m
steps:
  - { at: 0s, sensor: chest, becomes: offline }
  - { at: 1m, resident: ada, observations: { temperature: 38.5 } }
  - { at: 3m, resident: ada, monitoring: paused, for: 8h }
  - { at: 5m, sensor: chest, becomes: online }
  - { at: 6m, resident: ada, monitoring: resumed, by: kim }
  - { at: 8m, resident: ada, becomes: fallen }
expect:
  - { event: alert.resolved, subject: chest, after: 3m, within: 1s }
  - { never: alert.resolved, subject: ada }
  - { event: monitoring.resumed, data: { by: kim }, after: 6m, within: 1s }
  - { event: alert.raised, data: { cause: resident.fell }, after: 8m, within: 10s }
