# The nearest robot refuses, so the other goes.
home: home.yaml
duration: 4m
steps:
  - { at: 10s, device: robot-1, becomes: refusing }
  - { at: 1m, sensor: ada-thermometer, send: 38.6 }
expect:
  - order:
      - { command: deliver, device: robot-1 }
      - { command: deliver, device: robot-2, within: 1s }
      # It has 32 m to go, at half a metre a second, and 10 s of handing over.
      - { event: medicine.given, subject: ada, after: 74s, within: 0s }
