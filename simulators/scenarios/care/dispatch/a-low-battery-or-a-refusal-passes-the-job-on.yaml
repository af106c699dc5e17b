home: ../home.yaml
duration: 10m
steps:
  - { at: 0s, staff: { approve: 1s } }
  - { at: 170s, device: robot-1, battery: 12 }
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 38.5 }
  - { at: 6m, device: robot-1, becomes: charged }
  - { at: 6m, device: robot-1, becomes: refusing }
  - { at: 7m, sensor: ben-spot, signal: temperature, send: 38.5 }
expect:
  - { event: alert.raised, subject: robot-1, data: { cause: device.battery-low } }
  - { command: deliver, device: robot-2, args: { resident: ada }, after: 3m, within: 3s }
  - order:
      - { command: deliver, device: robot-1, args: { resident: ben } }
      - { command: deliver, device: robot-2, args: { resident: ben }, within: 2s }
  - { event: medicine.given, count: 2 }
