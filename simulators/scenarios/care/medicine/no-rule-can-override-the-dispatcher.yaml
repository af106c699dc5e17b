home:
  home: h
  stress: { learning-time: 3m }
  rooms: [{ id: room-1 }, { id: lounge }]
  residents:
    - id: ada
      room: room-1
      medicine: [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3, approval: standing-order }]
  sensors: [{ id: strap, resident: ada, signals: [rr] }, { id: spot, resident: ada, signals: [call, temperature] }]
  devices: [{ id: robot, kind: robot, room: room-1 }]
  rules:
    - { name: for-nerves, when: stress.high, do: [{ device: robot, action: deliver, args: { item: paracetamol-500 } }] }
    - { name: on-demand, when: resident.called, do: [{ device: robot, action: deliver, args: { item: morphine } }] }
    - { name: elsewhere, when: condition.worsened, do: [{ device: robot, action: deliver, room: lounge }] }
duration: 22m
steps:
  - { at: 5m, resident: ada, becomes: stressed }
  - { at: 20m, sensor: spot, signal: temperature, send: 38.5 }
  - { at: 21m, resident: ada, becomes: calling }
expect:
  - { event: medicine.withheld, data: { item: paracetamol-500, ground: not-indicated }, within: 19m }
  - { event: medicine.withheld, data: { item: paracetamol-500 }, after: 20m }
  - { event: medicine.withheld, data: { item: morphine, ground: not-in-care-plan } }
  - { never: deliver }
