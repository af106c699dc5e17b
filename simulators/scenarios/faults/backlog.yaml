# A strap is out of range through a spell of stress. Its backlog fills the history and changes nothing in the room.
home: home.yaml
duration: 45m
steps:
  - { at: 12m, sensor: ada-strap, becomes: buffering }
  - { at: 13m, resident: ada, becomes: stressed }
  - { at: 20m, resident: ada, becomes: calm }
  - { at: 40m, sensor: ada-strap, becomes: online }
  - { at: 41m, sensor: ada-button, send: { time: now-1h, value: true } }
expect:
  - { topic: events/stress.assessed/ada, payload: { backlog: true }, after: 40m, within: 5s, at-least: 45 }
  - { topic: events/stress.high/ada, payload: { backlog: true } }
  - { never: ease }
  - { never: set }
  # A call is answered however old it is.
  - { event: alert.raised, subject: ada, data: { priority: high }, after: 41m, within: 1s }
