home: ../home.yaml
duration: 6m
steps:
  - { at: 1m, sensor: dot-seat, signal: seat, send: false }
expect:
  - { never: assist }
  - { command: return, after: 4m, within: 1m }
