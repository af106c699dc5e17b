# A rule that waits 20 minutes keeps counting through a crash and a restart.
home: home.yaml
start: 2026-03-02T23:00:00Z
duration: 30m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ben, becomes: lying }
  - { at: 1m, sensor: ben-bed, send: false }
  - { at: 8m, platform: crash }
  - { at: 9m, platform: start }
  - { at: 15m, platform: restart, home: home.yaml }
expect:
  - { event: alert.raised, subject: ben, data: { cause: resident.left-bed }, after: 21m, within: 1s }
  - { event: alert.raised, count: 1 }
