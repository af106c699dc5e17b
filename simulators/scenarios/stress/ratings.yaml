# Staff keep rating a calm-looking Ada at 65, and her score follows. A reset undoes that.
home: home.yaml
duration: 30m
steps:
  - { at: 5m, resident: ada, rating: 65 }
  - { at: 12m, resident: ada, rating: 65 }
  - { at: 13m, resident: ada, rating: 65 }
  - { at: 14m, resident: ada, rating: 65 }
  - { at: 15m, resident: ada, rating: 65 }
  - { at: 16m, resident: ada, rating: 65 }
  - { at: 17m, resident: ada, rating: 65 }
  - { at: 18m, resident: ada, rating: 65 }
  - { at: 19m, resident: ada, rating: 65 }
  - { at: 25m, resident: ada, rating: { reset: true } }
expect:
  - { event: stress.rated, subject: ada, data: { learnt: false }, after: 5m, within: 5s }
  - { event: stress.rated, subject: ada, data: { learnt: true }, count: 8 }
  - { event: stress.assessed, subject: ada, data: { score: { at-least: 45 } }, after: 20m, within: 5m, at-least: 8 }
  - { event: stress.assessed, subject: ada, data: { score: { below: 45 } }, after: 25m, at-least: 8 }
