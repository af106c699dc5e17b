# A rule's wait and the count towards a silence both run on through reloads of the home file.
home: home.yaml
start: 2026-03-02T23:00:00Z
duration: 25m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ben, becomes: lying }
  - { at: 1m, sensor: ben-bed, send: false }
  - { at: 2m, sensor: ada-strap, becomes: offline }
  - { at: 2m40s, platform: reload }
  - { at: 15m, platform: reload, home: home.yaml }
expect:
  - { event: sensor.silent, subject: ada-strap, after: 2m50s, within: 15s, count: 1 }
  - { event: alert.raised, subject: ben, data: { cause: resident.left-bed }, after: 21m, within: 1s }
  - { event: alert.raised, count: 2 }
  - { never: platform.fault }
