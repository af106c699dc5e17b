home: ../home.yaml
duration: 8m
steps:
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 38.5 }
  - { at: 3m5s, resident: ada, moves-to: bathroom }
expect:
  - order:
      - { command: deliver, args: { room: room-1 } }
      - { command: cancel }
      - { command: deliver, args: { room: bathroom } }
  - { event: medicine.given, count: 1 }
  - { event: medicine.given, room: bathroom, data: { source: robot } }
