# A command and then a reply are lost. The command is repeated under its id, and the robot does the job once.
home: home.yaml
duration: 5m
steps:
  - { at: 50s, messages: lost, topic: devices/+/commands }
  - { at: 50s, messages: lost, topic: devices/+/replies }
  - { at: 1m, sensor: ada-thermometer, send: 38.6 }
  - { at: 1m5s, messages: normal, topic: devices/+/commands }
  - { at: 1m10s, messages: normal }
expect:
  - { topic: devices/robot-1/commands, payload: { action: deliver }, count: 4 }
  - { command: deliver, count: 1 }
  - { event: medicine.given, data: { source: robot }, count: 1 }
  - { never: command.failed }
