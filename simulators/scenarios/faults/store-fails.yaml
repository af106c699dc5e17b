# On a full disk a call still reaches staff, but no robot is sent until its job can be stored.
home: home.yaml
duration: 6m
steps:
  - { at: 1m, store: failing }
  - { at: 2m, resident: ben, becomes: calling }
  - { at: 2m30s, sensor: ada-thermometer, send: 38.6 }
  - { at: 3m, store: working }
expect:
  - { event: alert.raised, data: { cause: platform.fault }, after: 1m, within: 1m }
  - { event: alert.raised, subject: ben, after: 2m, within: 1s }
  - { event: alert.raised, subject: ben, count: 1 }
  - { webhook: pager, payload: { type: alert.raised, subject: ben }, after: 2m, within: 1s }
  - { never: deliver, within: 2m59s }
  - { command: deliver, after: 3m, within: 20s, count: 1 }
  - { event: platform.recovered, after: 3m, within: 3s }
