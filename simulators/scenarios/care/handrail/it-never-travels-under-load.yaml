# Dot still holds the only rail when Ada gets up, so staff are told at once. It comes as soon as it is let go.
home: ../home.yaml
duration: 20m
steps:
  - { at: 1m, sensor: dot-seat, signal: seat, send: false }
  - { at: 2m, device: rail-1, becomes: gripped }
  - { at: 14m, sensor: ada-bed, signal: seat, send: false }
  - { at: 15m, device: rail-1, becomes: released }
expect:
  - { event: alert.raised, subject: dot, data: { cause: handrail.held }, after: 12m, within: 1m }
  - { event: alert.raised, subject: ada, data: { cause: handrail.late, priority: high }, after: 14m, within: 1s }
  - { never: approach, after: 2m, within: 13m }
  - { command: approach, args: { resident: ada }, after: 15m, within: 1m }
  - { event: alert.resolved, subject: dot, after: 15m, within: 1s }
