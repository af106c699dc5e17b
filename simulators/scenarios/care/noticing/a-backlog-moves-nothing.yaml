# A fever that is over by the end of the backlog is only history. One that still stands goes to a person, and to a robot once it is seen again.
home: ../home.yaml
duration: 12m
steps:
  - { at: 0s, sensor: ada-spot, becomes: offline }
  - { at: 1m, sensor: ada-spot, signal: temperature, send: { time: now-50m, value: 38.8 } }
  - { at: 1m, sensor: ada-spot, signal: temperature, send: { time: now-40m, value: 37.2 } }
  - { at: 1m, sensor: ada-spot, signal: temperature, send: { time: now-30m, value: 37.0 } }
  - { at: 5m, sensor: ada-spot, signal: temperature, send: { time: now-10m, value: 38.8 } }
  - { at: 10m, sensor: ada-spot, signal: temperature, send: 38.8 }
expect:
  - { event: condition.worsened, within: 2m }
  - { event: condition.recovered, within: 2m }
  - { never: alert.raised, within: 5m }
  - { event: alert.raised, subject: ada, data: { priority: low }, after: 5m, within: 15s }
  - { never: deliver, within: 10m }
  - { command: deliver, after: 10m, within: 3s }
