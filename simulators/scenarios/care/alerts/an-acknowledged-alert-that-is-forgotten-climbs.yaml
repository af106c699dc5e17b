home: ../home.yaml
duration: 20m
steps:
  - { at: 1m, resident: ada, becomes: calling }
  - { at: 2m, staff: acknowledge, subject: ada }
  - { at: 16m, staff: acknowledge, subject: ada }
expect:
  - { never: alert.escalated, within: 16m59s }
  - { event: alert.escalated, data: { notify: nurse, status: open }, after: 17m, within: 1s }
