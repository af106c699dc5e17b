# A corridor with the depot at one end. Ada and Dot need help to stand; Ben and Col share a room.
home: alder-lodge
timezone: Europe/London

rooms:
  - { id: depot, position: [0, 0] }
  - { id: room-1, position: [5, 0] }
  - { id: room-2, position: [9, 0] }
  - { id: room-3, position: [13, 0] }
  - { id: bathroom, position: [11, 3] }
  - { id: lounge, position: [18, 0] }

residents:
  - id: ada
    room: room-1
    needs: [standing-support]
    medicine:
      - { item: paracetamol-500, for: fever, min-interval: 1h, max-per-day: 2, approval: standing-order }
  - id: ben
    room: room-2
    spo2-scale: 2
    limits: { systolic: { max: 170 } }
    medicine:
      - { item: ibuprofen-200, for: fever, min-interval: 6h, max-per-day: 3 }
  - { id: col, room: room-2 }
  - { id: dot, room: room-3, needs: [standing-support] }

sensors:
  - { id: ada-spot, resident: ada, signals: [temperature, spo2, respiration, systolic, heart-rate, consciousness, oxygen] }
  - { id: ada-bed, room: room-1, signals: [bed, seat] }
  - { id: ada-button, resident: ada, signals: [call, location] }
  - { id: ben-spot, resident: ben, signals: [temperature, spo2, systolic, oxygen] }
  - { id: ben-bed, resident: ben, signals: [bed] }
  - { id: col-bed, resident: col, signals: [bed] }
  - { id: dot-seat, resident: dot, signals: [seat] }
  - { id: bathroom-cord, room: bathroom, signals: [call] }
  - { id: lounge-emergency, room: lounge, signals: [call], emergency: true }
  - { id: garden-door, room: lounge, signals: [door], exit: true }
  - { id: bathroom-door, room: bathroom, signals: [door] }

devices:
  - { id: robot-1, kind: robot, room: depot }
  - { id: robot-2, kind: robot, room: lounge }
  - { id: rail-1, kind: handrail, room: depot }
  - { id: light-1, kind: light, room: room-1 }
  - { id: light-2, kind: light, room: room-2 }
  - { id: col-lamp, kind: light, room: room-2, resident: col }
