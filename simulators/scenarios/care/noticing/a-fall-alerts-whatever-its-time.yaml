home:
  home: h
  rooms: [{ id: ward }]
  residents: [{ id: ada, room: ward }, { id: ben, room: ward }, { id: col, room: ward }]
  sensors:
    - { id: late, resident: ada, worn: waist, up: y, signals: [acc] }
    - { id: fast, resident: ben, worn: waist, up: y, signals: [acc] }
    - { id: slow, resident: col, worn: waist, up: y, signals: [acc] }
duration: 6m
steps:
  - { at: 10s, sensor: late, becomes: buffering }
  - { at: 10s, sensor: fast, clock-offset: 3h }
  - { at: 10s, sensor: slow, clock-offset: -3h }
  - { at: 1m, resident: ada, becomes: fallen }
  - { at: 1m, resident: ben, becomes: fallen }
  - { at: 1m, resident: col, becomes: fallen }
  - { at: 5m, sensor: late, becomes: online }
expect:
  - { event: alert.raised, subject: ben, data: { cause: resident.fell }, after: 1m, within: 6s }
  - { event: alert.raised, subject: col, data: { cause: resident.fell }, after: 1m, within: 6s }
  - { event: alert.raised, subject: ada, data: { cause: resident.fell }, after: 5m, within: 3s }
  - { event: reading.refused, subject: fast, data: { cause: future } }
