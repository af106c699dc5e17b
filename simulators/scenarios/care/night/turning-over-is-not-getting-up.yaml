# Ada was put to bed before anyone marked her back, and her first real rising is still noticed.
home: ../home.yaml
duration: 6m
steps:
  - { at: 0s, sensor: ada-bed, becomes: offline }
  - { at: 0s, resident: ada, becomes: away }
  - { at: 1m, sensor: ada-bed, signal: bed, send: true }
  - { at: 2m, resident: ada, becomes: back }
  - { at: 3m, sensor: ada-bed, signal: bed, send: false }
  - { at: 3m1s, sensor: ada-bed, signal: bed, send: true }
  - { at: 5m, sensor: ada-bed, signal: bed, send: false }
  - { at: 5m5s, sensor: ada-bed, signal: bed, send: true }
expect:
  - { event: resident.rising, count: 1 }
  - { command: approach, after: 5m, within: 2s }
  - { command: cancel, after: 5m5s, within: 1s }
