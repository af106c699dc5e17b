home: h
rooms: [{ id: room-1 }]
residents: [{ id: ada, room: room-1 }]
sensors:
  - { id: cuff, resident: ada, worn: finger, signals: [rr, systolic] }
  - { id: chest, resident: ada, worn: chest, up: y, signals: [acc] }
