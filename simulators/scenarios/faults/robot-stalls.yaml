# A robot accepts and then gets nowhere. After ten minutes it is called off, and a person is sent.
home: home.yaml
duration: 13m
steps:
  - { at: 1m, sensor: ada-thermometer, send: 38.6 }
  - { at: 1m5s, device: robot-1, becomes: stalled }
expect:
  - { command: cancel, device: robot-1, after: 11m, within: 5s }
  - { event: alert.raised, subject: ada, data: { cause: medicine.unknown }, after: 11m, within: 5s }
  - { command: deliver, count: 1 }
