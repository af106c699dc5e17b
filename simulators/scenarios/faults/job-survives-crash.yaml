# The platform crashes while a robot is on its way. The reply waits at the broker, and the dose is counted once.
home: home.yaml
duration: 5m
steps:
  - { at: 1m, sensor: ada-thermometer, send: 38.6 }
  - { at: 1m10s, platform: crash }
  - { at: 2m, platform: start }
expect:
  - { topic: status, payload: offline, after: 1m10s, within: 0s }
  - { command: deliver, count: 1 }
  - { event: medicine.given, subject: ada, data: { source: robot }, after: 2m, within: 1s, count: 1 }
  - { command: return, device: robot-1, after: 2m, within: 1s }
  - { never: command.failed }
