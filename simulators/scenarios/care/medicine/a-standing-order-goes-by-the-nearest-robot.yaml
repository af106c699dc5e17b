home: ../home.yaml
duration: 6m
steps:
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 38.5 }
expect:
  - order:
      - { command: deliver, device: robot-1, args: { item: paracetamol-500, room: room-1, resident: ada }, rule: bring-medicine }
      - { event: medicine.given, subject: ada, data: { source: robot } }
      - { command: return, device: robot-1 }
  - { command: deliver, count: 1 }
  - { event: alert.raised, data: { priority: low } }
