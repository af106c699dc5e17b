# A third of all messages are late, and half come twice. Each thing still happens once.
home: home.yaml
duration: 12m
steps:
  - { at: 0s, messages: late, rate: 0.3, by: 1500ms }
  - { at: 0s, messages: repeated, rate: 0.5, by: 700ms }
  - { at: 1m, resident: ben, becomes: calling }
  - { at: 2m, resident: ada, becomes: unwell }
expect:
  - { event: resident.called, count: 1 }
  - { event: alert.raised, subject: ben, after: 1m, within: 2s, count: 1 }
  - { command: deliver, count: 1 }
  - { event: medicine.given, data: { source: robot }, count: 1 }
  - { never: alert.raised, data: { priority: technical } }
