home: home.yaml
duration: 5m
steps:
  - { at: 1m, sensor: door, signal: door, send: true }
  - { at: 2m, device: light, set: { brightness: 100 } }
  - { at: 3m, sensor: door, signal: door, send: false }
expect:
  - { never: set, device: light, after: 2m }
  - { command: set, device: blind, args: { open: 100 }, after: 3m }
