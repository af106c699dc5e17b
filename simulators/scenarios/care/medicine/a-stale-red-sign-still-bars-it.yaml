home: ../home.yaml
duration: 5h10m
steps:
  - { at: 0s, sensor: ada-spot, becomes: offline }
  - { at: 1m, sensor: ada-spot, signal: systolic, send: 85 }
  - { at: 5h, sensor: ada-spot, signal: temperature, send: 38.6 }
expect:
  - { event: medicine.withheld, data: { ground: too-ill }, after: 5h }
  - { never: deliver }
