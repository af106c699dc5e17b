# Carries on from the store that making.yaml left. Each expectation depends on something that it stored.
home: home.yaml
start: 2026-03-02T14:12:10Z
duration: 3m
steps:
  - { at: 0s, device: robot-1, becomes: offline }
  - { at: 2m, sensor: ada-spot, signal: temperature, send: 38.8 }
expect:
  - { event: alert.escalated, subject: ada, data: { cause: resident.called }, within: 3m }
  - { event: medicine.withheld, subject: ada }
  - { event: stress.assessed, subject: ada, data: { score: { at-least: 0 } }, within: 100s }
  - { event: alert.raised, subject: zebedee, data: { cause: medicine.unknown } }
