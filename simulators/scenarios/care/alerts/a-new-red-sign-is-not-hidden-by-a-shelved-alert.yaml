home: ../home.yaml
duration: 8m
steps:
  - { at: 3m, sensor: ben-spot, signal: systolic, send: 175 }
  - { at: 4m, staff: shelve, subject: ben, for: 8h }
  - { at: 6m, sensor: ben-spot, signal: spo2, send: 82 }
expect:
  - { event: alert.raised, subject: ben, data: { priority: medium, status: open, count: 2 }, after: 6m, within: 3s }
