# There is no score for the first ten minutes, and then one every 30 s.
home: home.yaml
duration: 16m
expect:
  - { event: stress.assessed, subject: ada, data: { score: null }, within: 9m15s, at-least: 16 }
  - { never: stress.assessed, subject: ada, data: { score: { at-least: 0 } }, within: 9m15s }
  - { event: stress.assessed, subject: ada, data: { level: low }, after: 10m45s, within: 5m, count: 10 }
