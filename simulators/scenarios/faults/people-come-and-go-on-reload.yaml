# Ben leaves the file and returns; a button is heard only while the file has it. A rule added meanwhile fires for what already holds.
home: &both
  home: alder-lodge
  rooms: [{ id: room-1 }, { id: room-2 }]
  residents: [{ id: ada, room: room-1 }, { id: ben, room: room-2 }]
  sensors:
    - { id: garden-door, room: room-1, signals: [door] }
    - { id: ben-button, resident: ben, signals: [call] }
duration: 12m
steps:
  - { at: 30s, sensor: garden-door, send: true }
  - at: 1m
    platform: reload
    home:
      <<: *both
      residents: [{ id: ada, room: room-1 }]
      sensors: [{ id: garden-door, room: room-1, signals: [door] }]
      rules: [{ name: shut-the-door, when: door.opened, do: [{ alert: low, message: "The door is open." }] }]
  - { at: 2m, sensor: ben-button, send: true }
  - { at: 5m, platform: reload, home: *both }
  - { at: 6m, sensor: ben-button, send: true }
expect:
  - { event: alert.raised, data: { rule: shut-the-door }, after: 1m, within: 5s, count: 1 }
  - { event: reading.refused, data: { cause: unknown-sensor }, after: 2m, within: 1s }
  - { event: alert.raised, subject: ben, data: { cause: resident.called }, after: 6m, within: 1s }
  - { event: resident.called, count: 1 }
  - { never: platform.fault }
