# The rhythm turns irregular during an episode. Scoring stops, and the room is restored all the same.
home: home.yaml
duration: 40m
steps:
  - { at: 15m, resident: ada, becomes: stressed }
  - { at: 22m, resident: ada, becomes: fibrillating }
expect:
  - { event: stress.high, subject: ada, count: 1 }
  - { event: stress.assessed, subject: ada, data: { reason: "The heart rhythm is irregular, which hides stress." }, at-least: 25 }
  - { event: stress.eased, subject: ada, data: { score: null }, after: 32m, within: 5m }
  - { command: restore, device: gestures-1, after: 32m, within: 5m }
