home: ../home.yaml
duration: 3m
steps:
  - { at: 1m, sensor: bathroom-cord, signal: call, send: true }
  - { at: 2m, sensor: lounge-emergency, signal: call, send: true }
expect:
  - { event: alert.raised, subject: bathroom, data: { priority: high, cause: resident.called }, after: 1m, within: 1s }
  - { event: alert.raised, subject: lounge, data: { priority: high, cause: staff.called }, after: 2m, within: 1s }
