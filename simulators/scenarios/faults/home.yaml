# A small home without waveforms, so that its scenarios run in moments.
home: alder-lodge
timezone: Europe/London
stress: { learning-time: 5m }

rooms:
  - { id: depot, position: [0, 0] }
  - { id: room-1, position: [8, 6] }
  - { id: room-2, position: [16, 6] }
  - { id: far-depot, position: [40, 6] }

residents:
  - id: ada
    room: room-1
    needs: [standing-support]
    medicine:
      - { item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }
  - id: ben
    room: room-2
    medicine:
      - { item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3 }

sensors:
  - { id: ada-strap, resident: ada, worn: chest, signals: [rr, contact] }
  - { id: ada-thermometer, resident: ada, signals: [temperature] }
  - { id: ada-bed, room: room-1, signals: [bed] }
  - { id: ada-button, resident: ada, signals: [call] }
  - { id: ben-strap, resident: ben, worn: chest, signals: [ble-hr] }
  - { id: ben-thermometer, resident: ben, signals: [temperature] }
  - { id: ben-bed, room: room-2, signals: [bed] }
  - { id: ben-button, resident: ben, signals: [call] }

devices:
  - { id: robot-1, kind: robot, room: depot }
  - { id: robot-2, kind: robot, room: far-depot }
  - { id: rail-1, kind: handrail, room: depot }
  - { id: light-1, kind: light, room: room-1 }
  - { id: gestures-1, kind: gesture-interface, room: room-1 }

webhooks:
  - { id: pager, url: "http://127.0.0.1:9/pager" }
