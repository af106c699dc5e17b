home: ../home.yaml
duration: 5m
steps:
  - { at: 2m, device: robot-1, becomes: offline }
  - { at: 2m, device: robot-2, becomes: flat }
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 38.5 }
expect:
  - { never: deliver }
  - { event: alert.raised, subject: ada, data: { cause: job.failed, priority: medium, rule: bring-medicine }, after: 3m, within: 3s }
