# A walk quickens the heart, and is not stress. Scores come back after a rest.
home: home.yaml
duration: 40m
steps:
  - { at: 15m, resident: ada, becomes: walking }
  - { at: 23m, resident: ada, becomes: sitting }
expect:
  - { event: stress.assessed, subject: ada, data: { reason: "Sustained movement raises the heart rate as stress does." }, at-least: 12 }
  - { event: stress.assessed, subject: ada, data: { level: low }, after: 30m }
  - { never: stress.high }
