# The story that `ambientcare demo` tells. There the night is moved, so that it is always day.
home:
  home: demo-house
  timezone: UTC
  night: "22:00-07:00"
  stress: { learning-time: 4m }

  rooms:
    - { id: depot, position: [0, 0] }
    - { id: room-1, position: [5, 3] }
    - { id: room-2, position: [10, 3] }
    - { id: room-3, position: [15, 3] }

  residents:
    - { id: ada, room: room-1, needs: [standing-support] }
    - id: ben
      room: room-2
      medicine:
        - { item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: nurse }
    - { id: cleo, room: room-3 }

  sensors:
    - { id: ada-chest, resident: ada, worn: chest, up: y, signals: [rr, acc] }
    - { id: ada-button, resident: ada, signals: [call] }
    - { id: ben-wrist, resident: ben, worn: wrist, signals: [ppg, acc] }
    - { id: ben-spot, resident: ben, signals: [temperature, spo2, respiration, systolic] }
    - { id: ben-button, resident: ben, signals: [call] }
    - { id: cleo-chest, resident: cleo, worn: chest, up: y, signals: [ecg, acc] }
    - { id: cleo-button, resident: cleo, signals: [call] }

  devices:
    - { id: robot-1, kind: robot, room: depot }
    - { id: rail-1, kind: handrail, room: depot }
    - { id: light-3, kind: light, room: room-3 }
    - { id: speaker-3, kind: speaker, room: room-3 }
    - { id: gestures-3, kind: gesture-interface, room: room-3 }

duration: 18m
seed: 1

steps:
  - { at: 0s, staff: { acknowledge: 20s, resolve: 3m, approve: 40s } }
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 50s, resident: ada, becomes: rising }
  - { at: 90s, resident: ben, becomes: unwell }
  - { at: 100s, resident: ada, becomes: walking }
  - { at: 150s, resident: ada, becomes: sitting }
  - { at: 6m, resident: cleo, becomes: stressed }
  - { at: 11m, resident: cleo, becomes: calm }
  - { at: 12m, resident: ada, becomes: calling }

expect:
  - order:
      - { command: approach, device: rail-1 }
      - { command: assist, device: rail-1 }
      - { command: return, device: rail-1 }
  - { event: medicine.given, subject: ben, within: 10m }
  - order:
      - { command: ease, device: gestures-3, after: 6m, within: 5m }
      - { command: restore, device: gestures-3 }
  - { event: alert.raised, subject: ada, data: { cause: resident.called }, after: 12m, within: 1s }
