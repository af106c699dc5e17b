home: home.yaml
duration: 15m
steps:
  - { at: 30s, device: light, set: { brightness: 55 } }
  - { at: 30s, device: heating, set: { celsius: 19 } }
  - { at: 1m, sensor: door, signal: door, send: true }
  - { at: 3m, sensor: door, signal: door, send: false }
  - { at: 5m, sensor: door, signal: door, send: true }
  - { at: 6m, sensor: door, signal: door, send: false }
  - { at: 12m, sensor: door, signal: door, send: true }
expect:
  - { command: set, rule: set-the-scene, after: 1m, within: 1s, count: 4 }
  - { command: set, device: light, args: { brightness: 55 }, after: 3m, within: 1s }
  - { command: set, device: heating, args: { celsius: 19 }, after: 3m, within: 1s }
  - { command: set, device: speaker, args: { play: nothing }, after: 3m, within: 1s }
  - { command: set, device: blind, args: { open: 100 }, after: 3m, within: 1s }
  - { never: set, after: 4m, within: 7m }
  - { command: set, after: 12m, within: 1s, count: 4 }
