home: ../home.yaml
duration: 6m
steps:
  - { at: 3m, sensor: ada-spot, signal: heart-rate, send: 120 }
expect:
  - { event: alert.raised, subject: ada, data: { cause: condition.worsened } }
  - { never: deliver }
