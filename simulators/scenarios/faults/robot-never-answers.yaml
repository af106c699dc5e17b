# A robot that never acknowledges its job is called off and blocks nothing. It may have given the dose, so a person goes to see.
home: home.yaml
duration: 10m
steps:
  - { at: 0s, staff: { approve: 10s } }
  - { at: 10s, device: robot-1, becomes: deaf }
  - { at: 1m, sensor: ada-thermometer, send: 38.6 }
  - { at: 5m, device: robot-1, becomes: working }
  - { at: 6m, sensor: ben-thermometer, send: 38.6 }
expect:
  - { topic: devices/robot-1/commands, payload: { action: deliver }, after: 1m, within: 1m, at-least: 4 }
  - order:
      - { command: deliver, device: robot-1, args: { resident: ada } }
      - { event: command.failed, subject: robot-1, data: { action: deliver, outcome: expired }, within: 61s }
      - { command: cancel, device: robot-1, within: 1s }
  - { event: alert.raised, subject: ada, data: { cause: medicine.unknown } }
  - { command: deliver, args: { resident: ada }, count: 1 }
  - { command: deliver, device: robot-1, args: { resident: ben }, after: 6m, within: 1m }
  - { event: medicine.given, subject: ben, data: { source: robot } }
