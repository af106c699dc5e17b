# Ada's rule takes music, a dimmed light and doing nothing in turn, until one of them is clearly best.
home: h
stress: { learning-time: 5m }
rooms: [{ id: room-1 }]
residents: [{ id: ada, room: room-1 }]
sensors: [{ id: strap, resident: ada, signals: [rr] }]
devices:
  - { id: speaker, kind: speaker, room: room-1 }
  - { id: light, kind: light, room: room-1 }
rules:
  - name: calm-the-room
    when: stress.high
    do:
      - best-of:
          - { device: speaker, action: set, args: { play: calm, volume: 20 } }
          - { device: light, action: set, args: { brightness: 30 } }
          - nothing
    undo-on: stress.eased
