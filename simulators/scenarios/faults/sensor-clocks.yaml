# A clock that drifts a little does no harm. One that is far ahead or behind makes the sensor as good as silent, and staff are told.
home: home.yaml
duration: 30m
steps:
  - { at: 0s, sensor: ada-strap, clock-drift: 10s }
  - { at: 15m, sensor: ada-strap, clock-offset: 5m }
  - { at: 20m, sensor: ada-strap, clock-offset: 0s }
  - { at: 25m, sensor: ada-strap, clock-offset: -10m }
expect:
  - { never: alert.raised, within: 15m }
  - { event: stress.assessed, subject: ada, data: { score: { at-least: 0 } }, after: 10m, within: 5m, at-least: 9 }
  - { event: reading.refused, subject: ada-strap, data: { cause: future }, after: 15m, within: 6s }
  - { event: alert.raised, subject: ada-strap, after: 15m, within: 90s }
  - { event: sensor.back, subject: ada-strap, after: 20m, within: 6s }
  - { event: sensor.silent, subject: ada-strap, data: { reason: it sends only old readings; check its clock }, after: 25m, within: 65s }
