home:
  home: h
  rooms: &rooms [{ id: room-1 }]
  sensors: &sensors [{ id: door, room: room-1, signals: [door] }]
  devices: &devices [{ id: light, kind: light, room: room-1 }]
  rules:
    - { name: dim, when: door.opened, do: [{ device: light, action: set, args: { brightness: 10 } }], undo-on: door.closed }
duration: 5m
steps:
  - { at: 1m, sensor: door, signal: door, send: true }
  - { at: 3m, platform: restart, home: { home: h, rooms: *rooms, sensors: *sensors, devices: *devices, rules: [] } }
expect:
  - { command: set, args: { brightness: 80 }, after: 3m, within: 5s }
