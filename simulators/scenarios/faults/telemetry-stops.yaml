# A strap that simply stops is a technical alert, which clears when it is back.
home: home.yaml
duration: 8m
steps:
  - { at: 2m, sensor: ada-strap, becomes: offline }
  - { at: 6m, sensor: ada-strap, becomes: online }
expect:
  - { event: sensor.silent, subject: ada-strap, after: 2m50s, within: 15s }
  - { event: alert.raised, subject: ada-strap, data: { priority: technical }, after: 3m, within: 25s }
  - { event: alert.resolved, subject: ada-strap, data: { outcome: cleared }, after: 6m, within: 6s }
  - { event: alert.raised, count: 1 }
