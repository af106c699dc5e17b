# With the broker gone, staff are told by webhook. A call made meanwhile arrives once it is back.
home: home.yaml
duration: 10m
steps:
  - { at: 1m, broker: down }
  - { at: 2m, resident: ben, becomes: calling }
  - { at: 5m, broker: up }
expect:
  - { webhook: pager, payload: { type: alert.raised, data: { cause: platform.fault } }, after: 1m, within: 30s }
  - { event: alert.raised, subject: ben, data: { priority: high }, after: 5m, within: 3s, count: 1 }
  - { event: alert.resolved, data: { cause: platform.fault }, after: 5m, within: 3s }
  - { never: alert.raised, data: { cause: sensor.silent } }
