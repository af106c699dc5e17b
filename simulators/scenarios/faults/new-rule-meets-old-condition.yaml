# A rule that is added while a door already stands open still fires for it.
home: &home
  home: alder-lodge
  rooms: [{ id: hall, position: [0, 0] }]
  sensors: [{ id: garden-door, room: hall, signals: [door] }]
duration: 15m
steps:
  - { at: 1m, sensor: garden-door, send: true }
  - at: 5m
    platform: restart
    home:
      <<: *home
      rules:
        - { name: shut-the-door, when: door.opened, for: 2m, do: [{ alert: low, message: "The door is open." }], undo-on: door.closed }
  - { at: 10m, sensor: garden-door, send: false }
expect:
  - { event: alert.raised, subject: hall, data: { rule: shut-the-door }, after: 5m, within: 2m5s, count: 1 }
  - { event: alert.resolved, subject: hall, after: 10m, within: 1s }
