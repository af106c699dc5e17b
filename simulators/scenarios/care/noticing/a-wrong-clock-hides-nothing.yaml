# Ada's monitor runs ahead, so its readings are refused and staff are told. Ben's is an hour behind, and still alerts.
home: ../home.yaml
duration: 8m
steps:
  - { at: 0s, sensor: ben-spot, becomes: offline }
  - { at: 1m, sensor: ada-spot, clock-offset: 3m }
  - { at: 5m, sensor: ben-spot, signal: systolic, send: { time: now-61m, value: 80 } }
expect:
  - { event: alert.raised, subject: ada-spot, data: { cause: sensor.clock, priority: technical }, count: 1 }
  - { event: alert.raised, subject: ben, data: { priority: medium }, after: 5m, within: 15s }
