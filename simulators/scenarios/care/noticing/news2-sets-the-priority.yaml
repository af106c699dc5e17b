# One alert, which sounds again each time that it is worse.
home: ../home.yaml
duration: 12m
steps:
  - { at: 3m, sensor: ada-spot, signal: respiration, send: 22 }
  - { at: 5m, sensor: ada-spot, signal: respiration, send: 26 }
  - { at: 7m, sensor: ada-spot, signal: systolic, send: 98 }
  - { at: 9m, sensor: ada-spot, signal: oxygen, send: true }
  - { at: 9m, sensor: ben-spot, signal: systolic, send: 175 }
expect:
  - { event: condition.assessed, subject: ada, data: { score: 0, partial: false }, within: 3m }
  - { event: alert.raised, subject: ada, data: { priority: low, count: 1 }, after: 3m, within: 3s }
  - { event: alert.raised, subject: ada, data: { priority: medium, count: 2 }, after: 5m, within: 3s }
  - { event: alert.raised, subject: ada, data: { priority: high, count: 3 }, after: 7m, within: 3s }
  - { event: condition.worsened, subject: ada, data: { score: 7, urgency: emergency }, after: 9m, within: 3s }
  - { event: alert.raised, subject: ada, data: { priority: high, count: 4 }, after: 9m, within: 3s }
  - { event: condition.worsened, subject: ben, data: { score: 0, partial: true, urgency: review } }
