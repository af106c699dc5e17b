# A robot runs flat on the way. The other takes over, and staff are told of the first.
home: home.yaml
duration: 5m
steps:
  - { at: 1m, sensor: ada-thermometer, send: 38.6 }
  - { at: 1m10s, device: robot-1, becomes: flat }
  - { at: 4m, device: robot-1, becomes: charged }
expect:
  - { command: deliver, device: robot-2, after: 1m10s, within: 1s }
  - { event: medicine.given, data: { source: robot }, count: 1 }
  - { event: alert.raised, subject: robot-1, data: { cause: device.battery-low }, after: 1m10s, within: 1s }
  - { command: return, device: robot-1, after: 4m, within: 1s }
