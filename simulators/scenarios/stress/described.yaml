# Those with EEG or skin conductance have their stress described each minute. Losing a signal does not stop it, and it calls nobody.
home:
  home: rowan-house
  describe-stress: fuzzy-network
  stress: { learning-time: 4m }
  rules: []
  rooms: [{ id: room-1 }]
  residents:
    - { id: ada, room: room-1 }
    - { id: ben, room: room-1, describe-stress: multi-view }
    - { id: cal, room: room-1 }
    - { id: dot, room: room-1, describe-stress: off }
  sensors:
    - { id: ada-head, resident: ada, signals: [eeg] }
    - { id: ada-chest, resident: ada, worn: chest, signals: [rr] }
    - { id: ben-wrist, resident: ben, worn: wrist, signals: [rr, eda] }
    - { id: cal-chest, resident: cal, worn: chest, signals: [rr] }
    - { id: dot-wrist, resident: dot, worn: wrist, signals: [rr, eda] }
duration: 18m
steps:
  - { at: 7m, platform: crash }
  - { at: 7m10s, platform: start }
  - { at: 10m, resident: ada, becomes: stressed }
  - { at: 10m, resident: ben, becomes: stressed }
  - { at: 14m, sensor: ada-head, becomes: offline }
expect:
  - { event: stress.described, subject: ada, data: { level: null, reason: "Still learning what is usual for them." }, count: 1 }
  - { event: stress.described, subject: ada, data: { level: rest, signals: [eeg, heart] }, at-least: 3 }
  - { event: stress.described, subject: ada, data: { level: stress, signals: [eeg, heart] }, after: 10m }
  - { event: stress.described, subject: ada, data: { level: stress, signals: [heart] }, after: 15m }
  - { event: stress.described, subject: ben, data: { signals: [skin, heart] }, at-least: 8 }
  - { never: stress.described, subject: cal }
  - { never: stress.described, subject: dot }
  - { never: alert.raised, data: { priority: high } }
