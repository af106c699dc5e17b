# After a crash there is no second learning time, so stress that begins at once is still seen.
home: home.yaml
duration: 25m
steps:
  - { at: 15m, platform: crash }
  - { at: 16m, platform: start }
  - { at: 16m, resident: ada, becomes: stressed }
expect:
  - { event: stress.assessed, subject: ada, data: { score: { at-least: 0 } }, after: 16m, within: 90s }
  - { event: stress.high, subject: ada, after: 16m, within: 6m }
