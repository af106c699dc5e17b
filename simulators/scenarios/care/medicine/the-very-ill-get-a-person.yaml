home: ../home.yaml
duration: 6m
steps:
  - { at: 0s, staff: { approve: 10s } }
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 39.3 }
  - { at: 3m1s, sensor: ada-spot, signal: respiration, send: 23 }
  - { at: 3m1s, sensor: ada-spot, signal: heart-rate, send: 100 }
  - { at: 3m, sensor: ben-spot, signal: temperature, send: 38.3 }
  - { at: 3m, sensor: ben-spot, signal: systolic, send: 88 }
expect:
  - { never: deliver }
  - { event: medicine.withheld, data: { ground: too-ill }, count: 2 }
  - { event: alert.raised, subject: ada, data: { priority: high } }
  - { event: alert.raised, subject: ben, data: { priority: medium, cause: condition.worsened } }
