# It stays one alert, and pressing again does not put off the escalation.
home: ../home.yaml
duration: 6m
steps:
  - { at: 1m, resident: ada, becomes: calling }
  - { at: 2m, resident: ada, becomes: calling }
  - { at: 4m, staff: acknowledge, subject: ada }
  - { at: 5m, resident: ada, becomes: calling }
expect:
  - { event: alert.raised, data: { count: 1 }, count: 1 }
  - { event: alert.raised, data: { count: 2 }, after: 2m, within: 1s }
  - { event: alert.escalated, data: { notify: nurse }, after: 3m, within: 1s }
  - { event: alert.raised, data: { count: 3, status: open, notify: nurse }, after: 5m, within: 1s }
