home: home.yaml
duration: 10m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ben, becomes: lying }
  - { at: 1m, resident: ada, becomes: standing }
  - { at: 2m, resident: ben, becomes: standing }
  - { at: 4m, resident: ada, becomes: lying }
  - { at: 8m, resident: ben, becomes: lying }
expect:
  - { command: set, device: light, args: { brightness: 60 }, after: 1m, within: 15s }
  - { never: set, after: 3m, within: 5m }
  - { command: set, device: light, args: { brightness: 80 }, after: 8m, within: 20s }
