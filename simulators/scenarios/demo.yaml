# The story that `ambientcare demo` tells. There the night is moved, so that it is always day.
home:
  home: demo-house
  timezone: UTC
  night: "22:00-07:00"
  stress: { learning-time: 4m }

  rooms:
    - { id: depot, position: [0, 0] }
    - { id: room-1, position: [0, 6] }
    - { id: room-2, position: [5, 6] }
    - { id: room-3, position: [10, 6] }
    - { id: room-4, position: [15, 6] }
    - { id: lounge, position: [5, 0] }
    - { id: room-5, position: [10, 0] }
    - { id: room-6, position: [15, 0] }

  residents:
    - { id: ada, name: Ada Whitlock, room: room-1, needs: [standing-support] }
    - id: ben
      name: Ben Okafor
      room: room-2
      medicine: &fever
        - { item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: nurse }
    - { id: cleo, name: Cleo Marsh, room: room-3 }
    - { id: dev, name: Dev Anand, room: room-4, medicine: *fever }
    - { id: edith, name: Edith Lund, room: room-5, needs: [standing-support] }
    - { id: frank, name: Frank Moreau, room: room-6, medicine: *fever }

  sensors:
    - { id: ada-chest, resident: ada, worn: chest, up: y, signals: [rr, acc, battery] }
    - { id: ada-spot, resident: ada, signals: &spot [temperature, spo2, respiration, systolic] }
    - { id: ada-button, resident: ada, signals: [call] }
    - { id: ben-wrist, resident: ben, worn: wrist, signals: [ppg, acc, battery] }
    - { id: ben-pendant, resident: ben, worn: chest, up: y, signals: [acc, battery] }
    - { id: ben-spot, resident: ben, signals: *spot }
    - { id: ben-button, resident: ben, signals: [call] }
    - { id: cleo-chest, resident: cleo, worn: chest, up: y, signals: [ecg, acc, battery] }
    - { id: cleo-spot, resident: cleo, signals: *spot }
    - { id: cleo-button, resident: cleo, signals: [call] }
    - { id: dev-chest, resident: dev, worn: chest, up: y, signals: [rr, acc, call, battery] }
    - { id: dev-spot, resident: dev, signals: *spot }
    - { id: edith-chest, resident: edith, worn: chest, up: y, signals: [rr, acc, call, battery] }
    - { id: edith-spot, resident: edith, signals: *spot }
    - { id: frank-chest, resident: frank, worn: chest, up: y, signals: [rr, acc, call, battery] }
    - { id: frank-spot, resident: frank, signals: *spot }

  devices:
    - { id: robot-1, kind: robot, room: depot }
    - { id: rail-1, kind: handrail, room: depot }
    - { id: light-3, kind: light, room: room-3 }
    - { id: speaker-3, kind: speaker, room: room-3 }
    - { id: gestures-3, kind: gesture-interface, room: room-3 }

duration: 18m
seed: 1

steps:
  - { at: 0s, staff: { acknowledge: 90s, resolve: 4m, approve: 2m } }
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 0s, resident: frank, becomes: lying }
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
