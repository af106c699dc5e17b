home: home.yaml
start: 2026-03-03T03:00:00Z
duration: 10m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ben, becomes: lying }
  - { at: 1m, resident: ada, becomes: standing }
  - { at: 3m, resident: ada, becomes: lying }
  - { at: 5m, resident: ben, becomes: away }
  - { at: 6m, resident: ada, becomes: standing }
expect:
  - { command: set, device: light, args: { brightness: 15 }, after: 1m, within: 15s }
  - { never: set, device: speaker, within: 5m }
  - { command: set, device: light, args: { brightness: 60 }, after: 6m, within: 15s }
  - { command: set, device: speaker, after: 6m, within: 15s }
