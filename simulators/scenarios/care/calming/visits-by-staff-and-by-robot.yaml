# A visit counts if it begins in an episode's first five minutes, even if it is recorded much later. A later one does not.
home:
  home: h
  stress: { learning-time: 5m }
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }, { id: ben, room: room-1 }]
  sensors: [{ id: ada-strap, resident: ada, signals: [rr] }, { id: ben-strap, resident: ben, signals: [rr] }]
  devices: [{ id: robot, kind: robot, room: room-1 }]
  rules: [{ name: visit, when: stress.high, if: { subject: ben }, do: [{ device: robot, action: visit }] }]
duration: 50m
steps:
  - { at: 15m, resident: ada, becomes: stressed }
  - { at: 15m, resident: ben, becomes: stressed }
  - { at: 30m, resident: ada, comfort: visit }
  - { at: 45m, resident: ada, comfort: visit, ago: 26m, by: kim }
  - { at: 46m, publish: staff/residents/ada/comfort, payload: tea }
expect:
  - { event: comfort.assessed, subject: ben, data: { visit: { with: 1, verdict: too-few } } }
  - { event: comfort.assessed, subject: ada, data: { visit: { with: 0, without: 1 } }, within: 44m }
  - { event: comfort.given, data: { action: visit, by: kim } }
  - { event: comfort.assessed, subject: ada, data: { visit: { with: 1, without: 0 } }, after: 45m, within: 1s }
  - { event: request.refused, after: 46m }
