home: ../home.yaml
duration: 20m
steps:
  - { at: 30s, device: rail-1, becomes: deaf }
  - { at: 1m, sensor: dot-seat, signal: seat, send: false }
  - { at: 9m, device: rail-1, becomes: working }
  - { at: 9m, device: rail-1, becomes: stalled }
  - { at: 10m, sensor: ada-bed, signal: seat, send: false }
expect:
  - { event: alert.raised, subject: dot, data: { cause: handrail.late }, after: 1m, within: 6s }
  - { event: command.failed, data: { action: approach, outcome: expired }, after: 1m30s, within: 1s }
  - { event: alert.raised, subject: ada, data: { cause: handrail.late }, after: 10m, within: 31s }
