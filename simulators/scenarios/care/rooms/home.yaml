# A door stands in for whatever starts and ends a rule, so that each scenario can time it exactly.
home: h
rooms: [{ id: room-1 }]
residents: [{ id: ada, room: room-1 }, { id: ben, room: room-1 }]
sensors:
  - { id: door, room: room-1, signals: [door] }
  - { id: ada-bed, resident: ada, signals: [bed] }
  - { id: ben-bed, resident: ben, signals: [bed] }
devices:
  - { id: light, kind: light, room: room-1 }
  - { id: heating, kind: climate, room: room-1 }
  - { id: speaker, kind: speaker, room: room-1 }
  - { id: blind, kind: blind, room: room-1 }
rules:
  - name: set-the-scene
    when: door.opened
    cooldown: 10m
    do:
      - { device: light, action: set, args: { brightness: 30 } }
      - { device: climate, action: set, args: { celsius: 23 } }
      - { device: speaker, action: set, args: { play: birdsong } }
      - { device: blind, action: set, args: { open: 40 } }
    undo-on: door.closed
  - name: while-up
    when: resident.rising
    do:
      - { device: light, action: set, args: { brightness: 60 } }
      - { device: speaker, action: set, args: { play: radio } }
    undo-on: resident.in-bed
