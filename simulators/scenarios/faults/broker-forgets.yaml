# The broker restarts with nothing remembered. Devices are usable again, and the retained topics are filled anew.
home: home.yaml
duration: 6m
steps:
  - { at: 30s, device: robot-1, becomes: offline }
  - { at: 1m, broker: wiped }
  - { at: 1m5s, device: robot-1, becomes: online }
  - { at: 1m10s, broker: up }
  - { at: 2m, sensor: ada-thermometer, send: 38.6 }
expect:
  - { topic: status, payload: online, after: 1m10s, within: 2s }
  - { topic: residents/ada/state, after: 1m10s, within: 2s }
  - { topic: alerts, after: 1m10s, within: 2s }
  - { event: device.online, subject: robot-1, after: 1m10s, within: 5s }
  - { command: deliver, device: robot-1, after: 2m, within: 1m }
  - { event: medicine.given, subject: ada, data: { source: robot }, count: 1 }
  - { never: alert.raised, data: { priority: technical } }
