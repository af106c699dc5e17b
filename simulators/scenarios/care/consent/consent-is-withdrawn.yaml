# What was known is forgotten, the room returns, and a sensor that was silent is no longer missed.
home:
  home: h
  stress: { learning-time: 2m }
  rooms: &rooms [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: &sensors
    - { id: chest, resident: ada, signals: [rr] }
    - { id: waist, resident: ada, worn: waist, signals: [acc] }
    - { id: spot, resident: ada, signals: [temperature, spo2] }
  devices: &devices [{ id: light, kind: light, room: room-1 }]
duration: 20m
steps:
  - { at: 0s, sensor: waist, becomes: offline }
  - { at: 6m, resident: ada, becomes: stressed }
  - at: 15m
    platform: reload
    home:
      home: h
      rooms: *rooms
      residents: [{ id: ada, room: room-1, consent: { heart-rate: false, acc: false, spo2: false } }]
      sensors: *sensors
      devices: *devices
expect:
  - { event: stress.high, within: 14m }
  - { event: stress.eased, after: 15m, within: 1s }
  - { event: rule.undone, data: { rule: calm-the-room }, after: 15m, within: 1s }
  - { event: alert.resolved, subject: waist, after: 15m, within: 1s }
  - { event: condition.assessed, data: { missing: spo2 }, after: 15m, within: 5s }
  - { never: stress.assessed, after: 15m1s }
  - { never: alert.raised, after: 15m }
