# A day's changes of posture and mood, drawn together into four hours.
home: home.yaml
duration: 4h
steps:
  - { at: 0s, resident: ada, becomes: asleep }
  - { at: 50m, resident: ada, becomes: rising }
  - { at: 51m, resident: ada, becomes: walking }
  - { at: 54m, resident: ada, becomes: asleep }
  - { at: 70m, resident: ada, becomes: sitting }
  - { at: 75m, resident: ada, becomes: walking }
  - { at: 80m, resident: ada, becomes: sitting }
  - { at: 81m, resident: ada, becomes: rising }
  - { at: 83m, resident: ada, becomes: sitting }
  - { at: 130m, resident: ada, becomes: stressed }
  - { at: 145m, resident: ada, becomes: calm }
  - { at: 146m, resident: ada, becomes: rising }
  - { at: 147m, resident: ada, becomes: walking }
  - { at: 155m, resident: ada, becomes: sitting }
  - { at: 200m, resident: ada, becomes: lying }
expect:
  - { never: pressure.dropped }
  - { never: baroreflex.weakened }
  - { never: condition.worsened }
  - { event: baroreflex.assessed, data: { usual: { at-least: 2 } }, after: 220m }
