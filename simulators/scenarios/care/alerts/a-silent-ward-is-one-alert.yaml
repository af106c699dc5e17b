# One strap stays dead when the gateway is back, and only then gets an alert of its own.
home:
  home: h
  rooms: [{ id: ward }]
  residents: [{ id: a, room: ward }, { id: b, room: ward }, { id: c, room: ward }, { id: d, room: ward }]
  sensors:
    - { id: a-strap, resident: a, signals: [rr] }
    - { id: b-strap, resident: b, signals: [rr] }
    - { id: c-strap, resident: c, signals: [rr] }
    - { id: d-strap, resident: d, signals: [rr] }
duration: 15m
steps:
  - { at: 1m, sensor: a-strap, becomes: offline }
  - { at: 1m, sensor: b-strap, becomes: offline }
  - { at: 1m5s, sensor: c-strap, becomes: offline }
  - { at: 1m40s, sensor: d-strap, becomes: offline }
  - { at: 10m, sensor: a-strap, becomes: online }
  - { at: 10m, sensor: b-strap, becomes: online }
  - { at: 10m30s, sensor: c-strap, becomes: online }
expect:
  - { event: alert.raised, within: 12m, count: 1 }
  - { event: alert.raised, subject: h, data: { cause: ward.silent, priority: technical }, within: 3m }
  - { event: alert.resolved, subject: h, after: 12m, within: 1m }
  - { event: alert.raised, subject: d-strap, after: 12m, within: 1m }
  - { event: alert.raised, count: 2 }
