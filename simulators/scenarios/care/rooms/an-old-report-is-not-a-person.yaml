# The light's earlier report comes again after the rule has changed it, and later the report of an undo is lost.
# A person who later chooses the rule's own level is believed. Last, a slow command lands on top of its own undo.
home:
  home: alder-lodge
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: ada-button, resident: ada, signals: [call] }]
  devices: [{ id: light-1, kind: light, room: room-1 }]
  rules: [{ name: light-on-call, when: resident.called, do: [{ device: light, action: set, args: { brightness: 100 } }], undo-after: 20s }]
duration: 50m

steps:
  - { at: 10s, messages: repeated, topic: devices/+/state, by: 50s }
  - { at: 20s, device: light-1, set: { brightness: 60 } }
  - { at: 30s, messages: normal }
  - { at: 1m, resident: ada, becomes: calling }

  - { at: 10m, resident: ada, becomes: calling }
  - { at: 10m10s, messages: lost, topic: devices/+/state }
  - { at: 13m, messages: normal }
  - { at: 15m, resident: ada, becomes: calling }

  - { at: 25m, device: light-1, set: { brightness: 100 } }
  - { at: 26m, resident: ada, becomes: calling }

  - { at: 35m, device: light-1, set: { brightness: 20 } }
  - { at: 36m, resident: ada, becomes: calling }
  - { at: 36m5s, messages: late, topic: devices/+/commands, by: 50s }
  - { at: 36m10s, resident: ada, becomes: calling }
  - { at: 36m29s, messages: normal }

expect:
  - { command: set, args: { brightness: 60 }, after: 1m20s, within: 1s }
  - { command: set, args: { brightness: 60 }, after: 15m20s, within: 1s }
  - { command: set, args: { brightness: 100 }, after: 26m20s, within: 1s }
  - { command: set, args: { brightness: 20 }, after: 36m, count: 2 }
