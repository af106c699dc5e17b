# Straps that come off the skin, and a button that runs low, are technical alerts that clear themselves.
home: home.yaml
duration: 6m
steps:
  - { at: 1m, sensor: ada-strap, becomes: loose }
  - { at: 1m, sensor: ben-strap, becomes: loose }
  - { at: 1m, sensor: ada-button, becomes: low }
  - { at: 4m, sensor: ada-strap, becomes: worn }
  - { at: 4m, sensor: ben-strap, becomes: worn }
  - { at: 4m, sensor: ada-button, becomes: charged }
expect:
  - { event: alert.raised, count: 3 }
  - { event: alert.raised, subject: ada-strap, data: { cause: sensor.contact-lost }, after: 1m30s, within: 5s }
  - { event: alert.raised, subject: ben-strap, data: { cause: sensor.contact-lost }, after: 1m30s, within: 2s }
  - { event: alert.raised, subject: ada-button, data: { cause: sensor.battery-low }, after: 1m, within: 0s }
  - { event: alert.resolved, data: { cause: [sensor.contact-lost, sensor.battery-low] }, after: 4m, within: 10s, count: 3 }
