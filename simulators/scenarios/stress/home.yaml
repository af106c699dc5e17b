# Ada's strap also senses motion. Ben has a pacemaker.
home: rowan-house
timezone: Europe/London

rooms:
  - { id: room-1, position: [6, 4] }
  - { id: room-2, position: [12, 4] }

residents:
  - { id: ada, room: room-1 }
  - { id: ben, room: room-2, pacemaker: true }

sensors:
  - { id: ada-chest, resident: ada, worn: chest, up: y, signals: [rr, acc] }
  - { id: ada-spot, resident: ada, signals: [temperature] }
  - { id: ben-chest, resident: ben, worn: chest, signals: [rr] }

devices:
  - { id: gestures-1, kind: gesture-interface, room: room-1 }
