# Noise is not stress, illness or an irregular rhythm.
home: home.yaml
duration: 30m
steps:
  - { at: 12m, sensor: ada-strap, becomes: noisy }
  - { at: 22m, sensor: ada-strap, becomes: clean }
expect:
  - { never: stress.high }
  - { never: rhythm.irregular }
  - { never: condition.worsened }
  - { event: stress.assessed, subject: ada, data: { score: { below: 60 } }, after: 26m }
