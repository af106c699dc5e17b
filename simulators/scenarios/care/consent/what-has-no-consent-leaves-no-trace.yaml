# The sensors go on sending it all. Ada still has her button, her temperature and the exit; Ben's strap gives a pulse but no beats.
home:
  home: h
  stress: { learning-time: 2m }
  rooms: [{ id: room-1 }, { id: lounge }]
  residents:
    - { id: ada, room: room-1, consent: { heart-rate: false, acc: false, location: false, spo2: false, occupancy: false, door: false } }
    - { id: ben, room: room-1, consent: { rr: false } }
  sensors:
    - { id: chest, resident: ada, worn: chest, up: y, signals: [rr, acc, battery] }
    - { id: spot, resident: ada, signals: [temperature, spo2, location, call] }
    - { id: ceiling, room: room-1, signals: [occupancy, door] }
    - { id: garden, room: room-1, signals: [door], exit: true }
    - { id: strap, resident: ben, signals: [ble-hr] }
duration: 12m
steps:
  - { at: 1m, resident: ada, becomes: fallen }
  - { at: 1m, sensor: spot, signal: spo2, send: 80 }
  - { at: 1m, sensor: spot, signal: spo2, send: 800 }
  - { at: 1m, sensor: spot, signal: location, send: lounge }
  - { at: 1m, sensor: ceiling, signal: occupancy, send: true }
  - { at: 1m, sensor: ceiling, signal: door, send: true }
  - { at: 2m, sensor: chest, becomes: low }
  - { at: 4m, sensor: chest, becomes: offline }
  - { at: 8m, resident: ada, observations: { spo2: 80, temperature: 37 } }
  - { at: 9m, sensor: garden, signal: door, send: true }
  - { at: 10m, resident: ada, becomes: calling }
expect:
  - { never: alert.raised, within: 9m }
  - { never: reading.refused }
  - { never: sensor.silent }
  - { never: stress.assessed }
  - { never: resident.moved }
  - { never: room.occupied }
  - { never: condition.assessed, subject: ada, data: { signs: { spo2: { points: 3 } } } }
  - { event: condition.assessed, subject: ada, data: { signs: { temperature: { points: 0 } } } }
  - { event: condition.assessed, subject: ben, data: { signs: { heart-rate: { points: 0 } } } }
  - { event: request.refused, after: 8m, within: 1s }
  - { event: door.opened, data: { sensor: garden } }
  - { event: door.opened, count: 1 }
  - { event: alert.raised, data: { cause: resident.called, room: room-1 }, after: 10m, within: 1s }
