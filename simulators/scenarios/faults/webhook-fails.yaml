# A receiver that is down gets the alert when it is back, and staff hear that it is down.
home: home.yaml
duration: 10m
steps:
  - { at: 30s, webhook: pager, becomes: offline }
  - { at: 1m, resident: ada, becomes: calling }
  - { at: 1m, staff: { acknowledge: 10s } }
  - { at: 4m, webhook: pager, becomes: online }
expect:
  - { webhook: pager, refused: true, at-least: 3 }
  - { event: alert.raised, data: { cause: webhook.failing }, count: 1 }
  - { webhook: pager, payload: { subject: ada }, after: 4m, within: 3m }
  - { event: webhook.working, after: 4m }
