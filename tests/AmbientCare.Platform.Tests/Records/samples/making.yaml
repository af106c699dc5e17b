# Ends with alerts open, a robot on its way, doses recorded, baselines learnt, a room held, letters unsent and deadlines running.
home: home.yaml
start: 2026-03-02T14:00:00Z
duration: 12m
steps:
  - { at: 0s, staff: { approve: 10s } }
  - { at: 0s, webhook: desk, becomes: offline }
  - { at: 1m, resident: ada, dose: paracetamol-500, by: "@kim" }
  - { at: 1m, resident: zebedee, dose: paracetamol-500, ago: 7h }
  - at: 2m
    publish: staff/residents/ada/observations
    payload: { by: " +kim", heart-rate: 71, systolic: 128, diastolic: 77, consciousness: A, oxygen: false }
  - { at: 3m, publish: staff/residents/zebedee/nonsense, payload: { by: kim } }
  - { at: 3m, sensor: zebedee-chest, becomes: low }
  - { at: 4m, resident: zebedee, becomes: stressed }
  - { at: 5m, sensor: ada-spot, signal: systolic, send: 131 }
  - { at: 11m, sensor: zebedee-spot, signal: temperature, send: 38.6 }
  - { at: 11m30s, resident: zebedee, becomes: calling }
  - { at: 11m30s, resident: ada, becomes: calling }
expect:
  - { event: stress.high, subject: zebedee }
  - { command: set, device: light-2 }
  - { command: deliver, count: 1 }
  - { never: medicine.given, after: 2m }
