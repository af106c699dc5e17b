# Ada and Ben have the same change, but only her sensor is opted in. Cy's heart stays as it was.
home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }, { id: ben, room: room-1 }, { id: cy, room: room-1 }]
  sensors:
    - { id: ada-v5, resident: ada, worn: chest, signals: [ecg], qrst: true }
    - { id: ben-v5, resident: ben, worn: chest, signals: [ecg] }
    - { id: cy-v5, resident: cy, worn: chest, signals: [ecg], qrst: true }
duration: 35m
steps:
  - { at: 0s, resident: ada, becomes: ischaemic }
  - { at: 0s, resident: ben, becomes: ischaemic }
  - { at: 0s, staff: { acknowledge: 10s, resolve: 1m } }
expect:
  - { event: qrst.unusual, subject: ada, after: 10m, within: 10m }
  - { event: qrst.unusual, count: 1 }
  - { event: alert.raised, data: { cause: qrst.unusual, priority: low }, count: 1 }
  - { event: qrst.assessed, subject: cy }
  - { never: qrst.assessed, subject: ben }
