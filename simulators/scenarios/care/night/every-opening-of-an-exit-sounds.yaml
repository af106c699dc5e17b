# The first arrives late, the second while staff are already looking, and before the third the word that it had closed is lost.
home: ../home.yaml
start: 2026-03-03T02:00:00Z
duration: 10m
steps:
  - { at: 1m, sensor: garden-door, signal: door, send: { time: now-3m, value: true } }
  - { at: 1m, sensor: garden-door, signal: door, send: { time: now-170s, value: false } }
  - { at: 2m, staff: acknowledge, subject: lounge }
  - { at: 4m, sensor: garden-door, signal: door, send: true }
  - { at: 5m, staff: resolve, subject: lounge }
  - { at: 8m, sensor: garden-door, signal: door, send: true }
expect:
  - { event: alert.raised, data: { priority: high }, after: 1m, within: 11s }
  - { event: alert.raised, data: { count: 2 }, after: 4m, within: 1s }
  - { event: alert.raised, after: 8m, within: 1s }
