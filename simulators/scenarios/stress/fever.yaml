# A fever quickens the heart, and is not stress.
home: home.yaml
duration: 60m
steps:
  - { at: 15m, resident: ada, becomes: unwell }
expect:
  - { event: stress.assessed, subject: ada, data: { reason: "A fever raises the pulse, which hides stress." }, after: 30m, at-least: 50 }
  - { never: stress.high }
