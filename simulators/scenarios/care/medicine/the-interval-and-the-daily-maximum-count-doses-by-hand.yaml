home: ../home.yaml
duration: 3h10m
steps:
  - { at: 1m, resident: ada, dose: paracetamol-500, ago: 20m }
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 38.5 }
  - { at: 10m, sensor: ada-spot, signal: temperature, send: 37 }
  - { at: 1h, sensor: ada-spot, signal: temperature, send: 38.5 }
  - { at: 70m, sensor: ada-spot, signal: temperature, send: 37 }
  - { at: 3h, sensor: ada-spot, signal: temperature, send: 38.5 }
expect:
  - { event: medicine.withheld, data: { ground: too-soon }, after: 3m, within: 3s }
  - { event: alert.raised, data: { cause: medicine.withheld }, after: 3m, within: 3s }
  - { command: deliver, after: 1h, within: 3s }
  - { event: medicine.withheld, data: { ground: daily-maximum }, after: 3h, within: 3s }
  - { command: deliver, count: 1 }
