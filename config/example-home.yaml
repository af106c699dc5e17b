# A small home to start from. docs/home-file.md has every key.
home: willow-house
timezone: Europe/London

rooms:
  - { id: depot, position: [0, 0] }
  - { id: room-1, position: [5, 3] }
  - { id: room-2, position: [10, 3] }
  - { id: bathroom, position: [8, -3] }
  - { id: hall, position: [16, 0] }

residents:
  - id: ada
    name: Ada Example
    room: room-1
    needs: [standing-support, handrail-at-night]
    medicine:
      - { item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3 }
  - id: ben
    name: Ben Example
    room: room-2
    limits: { systolic: { max: 170 } }

sensors:
  - { id: ada-chest, resident: ada, worn: chest, up: y, signals: [ecg, acc] }
  - { id: ada-spot, resident: ada, signals: [temperature, spo2, respiration, systolic, consciousness, oxygen] }
  - { id: ada-bed, room: room-1, signals: [bed] }
  - { id: ada-pendant, resident: ada, signals: [call] }
  - { id: ben-wrist, resident: ben, worn: wrist, signals: [ppg, eda, acc] }
  - { id: ben-spot, resident: ben, signals: [temperature, systolic] }
  - { id: ben-bed, room: room-2, signals: [bed] }
  - { id: ben-pendant, resident: ben, signals: [call] }
  - { id: bathroom-cord, room: bathroom, signals: [call] }
  - { id: front-door, room: hall, signals: [door], exit: true }

devices:
  - { id: robot-1, kind: robot, room: depot }
  - { id: rail-1, kind: handrail, room: depot }
  - { id: light-1, kind: light, room: room-1 }
  - { id: gestures-1, kind: gesture-interface, room: room-1 }
  - { id: light-2, kind: light, room: room-2 }
  - { id: speaker-2, kind: speaker, room: room-2 }
