home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: spot, resident: ada, signals: [temperature] }]
duration: 62h
steps:
  - { at: 0s, sensor: spot, becomes: offline }
  - { at: 1s, sensor: spot, signal: temperature, send: 36.2 }
  - { at: 10h, sensor: spot, signal: temperature, send: 36.3 }
  - { at: 20h, sensor: spot, signal: temperature, send: 36.1 }
  - { at: 30h, sensor: spot, signal: temperature, send: 36.2 }
  - { at: 40h, sensor: spot, signal: temperature, send: 36.3 }
  - { at: 45h, platform: crash }
  - { at: 46h, platform: start }
  - { at: 50h, sensor: spot, signal: temperature, send: 36.2 }
  - { at: 60h, sensor: spot, signal: temperature, send: 37.6 }
  - { at: 61h, sensor: spot, signal: temperature, send: 37.7 }
expect:
  - { event: condition.worsened, data: { score: 0, urgency: assess }, after: 61h, within: 3s }
  - { event: alert.raised, data: { priority: low }, count: 1 }
