# The old word that the bed is empty does not get Ada up again, and the door's opening is not lost behind its closing.
home: ../home.yaml
start: 2026-03-03T02:00:00Z
duration: 3m
steps:
  - { at: 0s, sensor: ada-bed, becomes: offline }
  - { at: 1m, sensor: ada-bed, signal: bed, send: { time: now, value: true } }
  - { at: 61s, sensor: ada-bed, signal: bed, send: { time: now-5s, value: false } }
  - { at: 2m, sensor: garden-door, signal: door, send: { time: now, value: false } }
  - { at: 121s, sensor: garden-door, signal: door, send: { time: now-5s, value: true } }
expect:
  - { never: resident.rising }
  - order: [{ event: door.opened }, { event: door.closed }]
  - { event: alert.raised, data: { cause: door.opened }, count: 1 }
