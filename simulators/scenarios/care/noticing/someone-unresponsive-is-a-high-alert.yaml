home: ../home.yaml
duration: 6m
steps:
  - { at: 3m, sensor: ada-spot, signal: consciousness, send: C }
  - { at: 5m, sensor: ada-spot, signal: consciousness, send: U }
expect:
  - { event: alert.raised, data: { priority: medium }, after: 3m, within: 3s }
  - { event: alert.raised, data: { priority: high }, after: 5m, within: 3s }
