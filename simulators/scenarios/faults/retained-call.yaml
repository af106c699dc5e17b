# Some buttons retain their press. It calls once, however often the broker hands it over again.
home: home.yaml
duration: 6m
steps:
  - { at: 0s, staff: { resolve: 20s } }
  - { at: 1m, sensor: ada-button, send: true, retained: true }
  - { at: 1m, sensor: ben-button, send: { time: now, value: true }, retained: true }
  - { at: 2m, platform: restart }
  - { at: 3m, platform: crash }
  - { at: 3m10s, platform: start }
  - { at: 4m, broker: down }
  - { at: 4m5s, broker: up }
expect:
  - { event: resident.called, subject: ada, count: 1 }
  - { event: resident.called, subject: ben, count: 1 }
  - { never: alert.raised, after: 61s }
