# Ada's rule takes music and doing nothing in turn, until music is clearly better.
home: h
stress: { learning-time: 5m }
rooms: [{ id: room-1 }]
residents: [{ id: ada, room: room-1 }]
sensors: [{ id: strap, resident: ada, worn: chest, up: y, signals: [rr, acc] }]
devices:
  - { id: speaker, kind: speaker, room: room-1 }
rules:
  - name: calm-the-room
    when: stress.high
    do:
      - best-of:
          - { device: speaker, action: set, args: { play: calm, volume: 20 } }
          - nothing
    undo-on: stress.eased
