# Sets off an event of every shape of data, so that the published schemas are held against each.
home:
  home: h
  stress: { learning-time: 2m }
  describe-stress: fuzzy-network
  rooms: [{ id: store }, { id: room-1, position: [4, 0] }]
  residents:
    - id: ada
      room: room-1
      needs: [standing-support]
      medicine: &plan [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3 }]
    - { id: ben, room: room-1, medicine: *plan }
    - { id: col, room: store }
  sensors:
    - { id: col-strap, resident: col, signals: [rr] }
    - { id: chest, resident: ada, worn: chest, up: y, signals: [rr, eda, acc, battery, contact] }
    - { id: spot, resident: ada, signals: [temperature, spo2, consciousness, oxygen, location, call] }
    - { id: finger, resident: ben, worn: finger, signals: [ppg] }
    - { id: cuff, resident: ada, worn: finger, signals: [rr, systolic] }
    - { id: lead, resident: ada, signals: [ecg], qrst: true }
    - { id: strap, resident: ben, signals: [ble-hr, temperature] }
    - { id: door, room: store, signals: [door] }
  devices:
    - { id: robot-1, kind: robot, room: store }
    - { id: robot-2, kind: robot, room: store, protocol: vda5050, manufacturer: acme, serial: r2 }
    - { id: rail-1, kind: handrail, room: store }
    - { id: light-1, kind: light, room: room-1 }
  webhooks: [{ id: desk, url-env: DESK_URL }]
  heartbeat: { url-env: HEARTBEAT_URL }
duration: 27m

steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, staff: { acknowledge: 10s, resolve: 2m, approve: 20s } }
  - { at: 0s, resident: ben, becomes: fibrillating }
  - { at: 1m, sensor: finger, becomes: loose }
  - { at: 1m, device: robot-2, becomes: refusing }
  - { at: 1m, sensor: door, signal: door, send: true }
  - { at: 1m, resident: ben, dose: paracetamol-500 }
  - { at: 2m, sensor: strap, signal: temperature, send: 38.2 }
  - { at: 6m, resident: ada, rating: 20 }
  - { at: 6m, resident: ada, becomes: orthostatic }
  - { at: 4m, resident: col, becomes: stressed }
  - { at: 6m, resident: ada, comfort: visit }
  - { at: 7m, resident: ada, becomes: rising }
  - { at: 9m, resident: ada, becomes: fallen }
  - { at: 10m, resident: ada, becomes: sitting }
  - { at: 10m, webhook: desk, becomes: offline }
  - { at: 11m, resident: ada, becomes: calling }
  - { at: 12m, sensor: spot, signal: temperature, send: 38.6 }
  - { at: 15m, sensor: spot, signal: temperature, send: { time: now-10m, value: 37 } }
  - { at: 16m, sensor: spot, signal: temperature, send: 36.8 }
  - { at: 17m, sensor: spot, signal: spo2, send: 7 }
  - { at: 17m, publish: staff/alerts/none/resolve, payload: { by: kim } }
  - { at: 18m, sensor: chest, becomes: low }
  - { at: 20m, sensor: chest, becomes: offline }
  - { at: 21m, resident: ben, observations: { respiration: 18, oxygen: false, consciousness: A } }
  - { at: 21m, resident: ben, monitoring: paused, for: 1m }
  - { at: 22m, resident: ada, becomes: hospital, for: 1h }
  - { at: 23m, broker: down }
  - { at: 24m, broker: up }

expect:
  - { event: baroreflex.assessed }
  - { event: pressure.dropped }
  - { event: qrst.assessed }
  - { event: medicine.given, count: 2 }
  - { event: medicine.withheld, subject: ben }
  - { event: platform.recovered }
