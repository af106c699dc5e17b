# The platform dies having stored a call and its alert, but before it has acknowledged the one or published the other.
home: home.yaml
duration: 3m
steps:
  - { at: 1m, platform: crash, after-writes: 1 }
  - { at: 1m, resident: ada, becomes: calling }
  - { at: 1m30s, platform: start }
expect:
  - { never: alert.raised, within: 89s }
  - { event: resident.called, subject: ada, count: 1 }
  - { event: alert.raised, subject: ada, after: 1m30s, within: 1s, count: 1 }
  - { webhook: pager, payload: { type: alert.raised }, after: 1m30s, within: 3s }
