home: ../home.yaml
start: 2026-07-01T21:50:00+01:00
duration: 19m
steps:
  - { at: 5m, sensor: garden-door, signal: door, send: true }
  - { at: 6m, sensor: garden-door, signal: door, send: false }
  - { at: 12m, sensor: bathroom-door, signal: door, send: true }
  - { at: 15m, sensor: garden-door, signal: door, send: true }
expect:
  - { event: alert.raised, subject: lounge, data: { priority: high, cause: door.opened }, after: 15m, within: 1s }
  - { event: alert.raised, count: 1 }
