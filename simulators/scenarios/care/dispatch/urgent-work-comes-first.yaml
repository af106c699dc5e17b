# The visit to the bathroom takes the robot from the routine one, which is then done after all.
home:
  home: h
  rooms: [{ id: depot }, { id: room-1, position: [30, 0] }, { id: bathroom, position: [4, 0] }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: door, room: room-1, signals: [door] }, { id: cord, room: bathroom, signals: [call] }]
  devices: [{ id: robot, kind: robot, room: depot }]
  rules:
    - { name: look-in, when: door.opened, do: [{ device: robot, action: visit, priority: low }] }
    - { name: reassure, when: resident.called, do: [{ device: robot, action: visit, priority: high, args: { say: Help is coming. } }] }
duration: 6m
steps:
  - { at: 1m, sensor: door, signal: door, send: true }
  - { at: 1m20s, sensor: cord, signal: call, send: true }
expect:
  - order:
      - { command: visit, args: { room: room-1 } }
      - { command: cancel, after: 19s, within: 2s }
      - { command: visit, args: { room: bathroom, say: Help is coming. }, within: 3s }
      - { command: visit, args: { room: room-1 } }
      - { command: return }
  - { event: command.done, data: { action: visit }, count: 2 }
