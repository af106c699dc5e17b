home: ../home.yaml
duration: 8m
steps:
  - { at: 3m, sensor: ada-spot, signal: spo2, send: 89 }
  - { at: 3m, sensor: ben-spot, signal: spo2, send: 89 }
  - { at: 6m, sensor: ben-spot, signal: spo2, send: 98 }
  - { at: 6m, sensor: ben-spot, signal: oxygen, send: true }
expect:
  - { event: alert.raised, subject: ada, data: { priority: medium }, after: 3m, within: 3s }
  - { never: condition.worsened, subject: ben, within: 6m }
  - { event: condition.worsened, subject: ben, data: { score: 5 }, after: 6m, within: 3s }
