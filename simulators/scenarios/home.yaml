# Two residents, and one of everything that the three services need.
home: rowan-house
timezone: Europe/London

rooms:
  - { id: depot, position: [0, 0] }
  - { id: room-1, position: [6, 4] }
  - { id: room-2, position: [12, 4] }

residents:
  - id: ada
    room: room-1
    needs: [standing-support]
    medicine:
      - { item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }
  - { id: ben, room: room-2 }

sensors:
  - { id: ada-chest, resident: ada, worn: chest, up: y, signals: [rr, acc] }
  - { id: ada-spot, resident: ada, signals: [temperature, spo2, respiration, systolic] }
  - { id: ada-button, resident: ada, signals: [call] }
  - { id: ben-strap, resident: ben, worn: chest, signals: [ble-hr] }
  - { id: ben-bed, room: room-2, signals: [bed] }
  - { id: ben-button, resident: ben, signals: [call] }

devices:
  - { id: robot-1, kind: robot, room: depot }
  - { id: rail-1, kind: handrail, room: depot }
  - { id: light-1, kind: light, room: room-1 }
  - { id: gestures-1, kind: gesture-interface, room: room-1 }
  - { id: light-2, kind: light, room: room-2 }
