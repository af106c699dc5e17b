home: ../home.yaml
duration: 4m
steps:
  - { at: 1m, sensor: dot-seat, signal: seat, send: false }
  - { at: 1m4s, device: rail-1, becomes: gripped }
  - { at: 3m, device: rail-1, becomes: released }
expect:
  - { event: alert.raised, subject: dot, data: { cause: handrail.late }, after: 1m4s, within: 1s }
  - { never: assist }
  - { never: return, within: 2m59s }
  - { command: return, after: 3m, within: 5s }
