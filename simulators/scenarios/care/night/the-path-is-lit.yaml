# Col has a lamp of his own, so the light that he shares with Ben stays off.
home: ../home.yaml
start: 2026-03-03T02:00:00Z
duration: 15m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ben, becomes: lying }
  - { at: 0s, resident: col, becomes: lying }
  - { at: 1m, device: light-1, set: { brightness: 70 } }
  - { at: 2m, resident: col, becomes: walking }
  - { at: 2m, resident: ada, becomes: walking }
  - { at: 10m, resident: col, becomes: lying }
expect:
  - { command: set, device: col-lamp, args: { brightness: 15 }, after: 2m, within: 10s }
  - { command: set, device: col-lamp, args: { brightness: 0 }, after: 10m, within: 20s }
  - { never: set, device: light-2 }
  - { never: set, device: light-1 }
