# What is already wrong when the platform starts is acted on: an empty bed at night, and a device that has gone.
home: home.yaml
start: 2026-03-02T23:00:00Z
duration: 25m
steps:
  - { at: 0s, platform: stop }
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 5s, device: light-1, becomes: offline }
  - { at: 30s, platform: start }
expect:
  - { event: alert.raised, subject: light-1, data: { cause: device.offline }, after: 2m30s, within: 5s }
  - { event: alert.raised, subject: ben, data: { cause: resident.left-bed }, after: 20m, within: 35s }
  - { never: alert.raised, subject: ada }
