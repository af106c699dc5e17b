home: ../home.yaml
duration: 30m
steps:
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 38.5 }
  - { at: 3m6s, device: robot-1, becomes: offline }
  - { at: 6m, sensor: ada-spot, signal: temperature, send: 37 }
  - { at: 20m, sensor: ada-spot, signal: temperature, send: 38.5 }
expect:
  - { event: medicine.given, data: { source: unknown }, after: 3m36s, within: 2s }
  - { event: alert.raised, subject: ada, data: { cause: medicine.unknown }, after: 3m36s, within: 2s }
  - { event: medicine.withheld, data: { ground: too-soon }, after: 20m }
  - { command: deliver, count: 1 }
