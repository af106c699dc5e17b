home: ../home.yaml
duration: 3m
steps:
  - { at: 1m, sensor: ada-button, signal: call, send: "{ broken" }
  - { at: 2m, publish: sensors/new-pendant/call, payload: true }
expect:
  - { event: alert.raised, subject: ada-button, data: { cause: button.unreadable }, after: 1m, within: 1s }
  - { event: alert.raised, subject: alder-lodge, data: { cause: button.unreadable }, after: 2m, within: 1s }
