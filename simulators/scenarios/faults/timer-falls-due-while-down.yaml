# The wait ends while the platform is down. Ben is still up, so staff hear as it starts. Ada went back to bed meanwhile.
home: home.yaml
start: 2026-03-02T23:00:00Z
duration: 30m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ben, becomes: lying }
  - { at: 1m, resident: ada, becomes: standing }
  - { at: 1m, resident: ben, becomes: standing }
  - { at: 15m, platform: crash }
  - { at: 17m, resident: ada, becomes: lying }
  - { at: 25m, platform: start }
expect:
  - { event: alert.raised, subject: ben, data: { cause: resident.left-bed }, after: 25m, within: 5s }
  - { never: alert.raised, subject: ada, data: { cause: resident.left-bed } }
