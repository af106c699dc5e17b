home:
  home: h
  rooms: [{ id: room-1 }]
  sensors: [{ id: door, room: room-1, signals: [door] }]
  devices: [{ id: light, kind: light, room: room-1 }]
  rules:
    - { name: loop, when: [door.opened, command.done], do: [{ device: light, action: set, args: { brightness: 10 } }] }
duration: 5m
steps:
  - { at: 1m, sensor: door, signal: door, send: true }
expect:
  - { command: set, count: 31 }
  - { event: alert.raised, data: { cause: rule.runaway, priority: technical }, count: 1 }
