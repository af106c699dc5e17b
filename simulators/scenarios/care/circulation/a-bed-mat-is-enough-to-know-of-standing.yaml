home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors:
    - { id: cuff, resident: ada, worn: finger, signals: [rr, systolic] }
    - { id: mat, room: room-1, signals: [bed] }
duration: 7m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: ada, becomes: orthostatic }
  - { at: 4m, resident: ada, becomes: standing }
expect:
  - { event: alert.raised, data: { cause: pressure.dropped }, after: 4m, within: 90s }
