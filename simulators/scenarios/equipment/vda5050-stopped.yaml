# The nearer robot has its emergency stop on, so staff are told and the other goes. Then its reports simply stop.
home:
  home: h
  rooms: [{ id: near, position: [6, 0] }, { id: far, position: [30, 0] }, { id: room-1, position: [8, 3] }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: ada-button, resident: ada, signals: [call] }]
  devices:
    - { id: robot-1, kind: robot, room: near, protocol: vda5050, manufacturer: acme, serial: r1, version: 2.0.0 }
    - { id: robot-2, kind: robot, room: far }
  rules: [{ name: look-in, when: resident.called, do: [{ device: robot, action: visit }] }]
duration: 8m

steps:
  - { at: 10s, device: robot-1, becomes: refusing }
  - { at: 20s, resident: ada, becomes: calling }
  - { at: 2m, device: robot-1, becomes: working }
  - { at: 3m, messages: lost, topic: uagv/v2/acme/r1/state }

expect:
  - { event: alert.raised, subject: robot-1, data: { cause: device.faulty, priority: technical }, after: 10s, within: 1s }
  - { command: visit, device: robot-2, after: 20s, within: 2s }
  - { topic: uagv/v2/acme/r1/order, count: 0 }
  - { event: alert.resolved, subject: robot-1, after: 2m, within: 1s }
  - { event: device.offline, subject: robot-1, after: 3m, within: 90s }
  - { event: alert.raised, subject: robot-1, data: { cause: device.offline } }
