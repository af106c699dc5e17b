home: ../home.yaml
duration: 20m
steps:
  - { at: 1m, resident: ada, becomes: calling }
  - { at: 90s, staff: shelve, subject: ada, for: 2h }
  - { at: 2m, staff: shelve, subject: ada, for: 10m }
expect:
  - { event: request.refused, after: 90s, within: 1s }
  - { event: alert.shelved, count: 1 }
  - { never: alert.escalated, within: 13m }
  - { event: alert.raised, data: { status: open }, after: 12m, within: 1s }
