# Ben's low alert clears when he recovers. Ada's high one waits for a person.
home: ../home.yaml
duration: 45m
steps:
  - { at: 1m, resident: ada, becomes: critical }
  - { at: 1m, sensor: ben-spot, signal: systolic, send: 105 }
  - { at: 10m, resident: ada, becomes: well }
  - { at: 10m, sensor: ben-spot, signal: systolic, send: 125 }
  - { at: 40m, staff: resolve, subject: ada, cause: condition.worsened }
expect:
  - { event: alert.resolved, subject: ben, data: { priority: low, outcome: cleared }, after: 15m, within: 1m }
  - { event: alert.cleared, subject: ada, data: { priority: high } }
  - { never: alert.resolved, subject: ada, data: { priority: high }, within: 39m }
  - { event: alert.resolved, subject: ada, data: { priority: high, outcome: resolved }, after: 40m }
