# A set is scored at once, even if it is typed in late, and one bad sign refuses the whole set.
home: ../home.yaml
duration: 30m
steps:
  - { at: 0s, sensor: ada-spot, becomes: offline }
  - { at: 1m, resident: col, observations: { respiration: 26, temperature: 380, consciousness: X } }
  - { at: 2m, publish: staff/residents/col/observations, payload: { heartRate: 80, by: kim } }
  - { at: 3m, publish: staff/residents/col/observations, payload: { heart-rate: 80 } }
  - at: 15m
    resident: col
    ago: 10m
    by: kim
    observations: { respiration: 26, spo2: 93, oxygen: false, systolic: 120, heart-rate: 80, consciousness: A, temperature: 37 }
  - { at: 16m, resident: col, ago: 30m, observations: { respiration: 16, spo2: 98 } }
  - { at: 20m, resident: ada, observations: { temperature: { value: 101.3, unit: F } } }
  - { at: 25m, resident: dot, becomes: away }
  - { at: 26m, resident: dot, observations: { respiration: 30 } }
expect:
  - event: request.refused
    after: 1m
    within: 1s
    data: { reason: "Nothing was recorded. temperature of 380 is outside 25 to 45. consciousness: 'X' is not one of A, C, V, P and U." }
  - { event: request.refused, data: { reason: "Nothing was recorded. 'heartRate' is not a sign. Did you mean 'heart-rate'?" } }
  - { event: request.refused, data: { reason: "Say who took them. Add \"by\"." } }
  - { never: condition.assessed, subject: col, within: 14m }
  - { event: condition.observed, subject: col, data: { by: kim, signs: { respiration: 26 } }, after: 15m, within: 1s }
  - { event: condition.worsened, subject: col, data: { score: 5, partial: false }, after: 15m, within: 1s }
  - { event: alert.raised, subject: col, data: { priority: high }, after: 15m, within: 1s }
  - { event: condition.assessed, subject: col, data: { score: 5 }, after: 16m, within: 1s }
  - { event: medicine.given, subject: ada, after: 20m, within: 2m }
  - { event: request.refused, after: 26m, within: 1s }
  - { never: condition.assessed, subject: dot }
