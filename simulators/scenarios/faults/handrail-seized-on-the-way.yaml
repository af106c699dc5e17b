# Someone takes hold of the handrail in the corridor. It stops, and does not move again until it is let go.
home: home.yaml
duration: 4m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 1m, sensor: ada-bed, send: false }
  - { at: 1m5s, device: rail-1, becomes: gripped }
  - { at: 3m, device: rail-1, becomes: released }
expect:
  - { event: alert.raised, subject: ada, data: { cause: handrail.late }, after: 1m5s, within: 1s }
  - { topic: devices/rail-1/state, after: 1m6s, within: 1m53s, count: 0 }
  - { never: approach, after: 1m5s }
  - { command: return, device: rail-1, after: 3m, within: 3s }
