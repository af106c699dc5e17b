home: ../home.yaml
duration: 8m
steps:
  - { at: 3m, sensor: ada-spot, signal: temperature, send: 38.5 }
  - { at: 3m6s, resident: ada, dose: paracetamol-500 }
expect:
  - order:
      - { command: deliver, device: robot-1 }
      - { command: cancel, device: robot-1, within: 5s }
      - { command: return, device: robot-1, within: 5s }
  - { never: medicine.given, data: { source: [robot, unknown] } }
