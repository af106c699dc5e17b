home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: strap, resident: ada, signals: [ble-hr] }]
duration: 40m
steps:
  - { at: 5m, resident: ada, becomes: fibrillating }
  - { at: 20m, resident: ada, becomes: well }
expect:
  - { event: rhythm.irregular, after: 5m, within: 6m }
  - { event: rhythm.irregular, count: 1 }
  - { event: alert.raised, data: { cause: rhythm.irregular, priority: low }, count: 1 }
  - { event: rhythm.regular, after: 20m }
