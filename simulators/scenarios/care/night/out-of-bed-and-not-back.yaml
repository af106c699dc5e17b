home: ../home.yaml
start: 2026-03-03T02:00:00Z
duration: 40m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ben, becomes: lying }
  - { at: 0s, resident: col, becomes: lying }
  - { at: 2m, resident: ben, becomes: walking }
  - { at: 2m, resident: col, becomes: walking }
  - { at: 12m, resident: col, becomes: lying }
  - { at: 30m, resident: ben, becomes: lying }
expect:
  - { event: alert.raised, subject: ben, data: { cause: resident.left-bed, priority: medium }, after: 22m, within: 20s }
  - { event: alert.resolved, subject: ben, data: { outcome: cleared }, after: 30m, within: 20s }
  - { event: alert.raised, count: 1 }
