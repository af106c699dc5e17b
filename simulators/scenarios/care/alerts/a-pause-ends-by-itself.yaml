# During a bath only the button and staff's own observations alert. The pause survives a crash, and a strap left off is then reported.
home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors:
    - { id: chest, resident: ada, worn: chest, up: y, signals: [rr, acc] }
    - { id: mat, resident: ada, signals: [bed] }
    - { id: button, resident: ada, signals: [call, battery] }
start: 2026-03-02T23:00:00Z
duration: 55m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 30s, resident: ada, monitoring: paused, for: 9h }
  - { at: 1m, resident: ada, becomes: walking }
  - { at: 2m, resident: ada, monitoring: paused, for: 30m, reason: a bath, by: kim }
  - { at: 3m, resident: ada, becomes: fallen }
  - { at: 4m, sensor: chest, becomes: offline }
  - { at: 10m, platform: restart }
  - { at: 25m, resident: ada, becomes: calling }
  - { at: 26m, sensor: button, becomes: low }
  - { at: 28m, resident: ada, observations: { spo2: 90 } }
expect:
  - { event: request.refused, after: 30s, within: 1s }
  - { event: monitoring.paused, data: { reason: a bath, by: kim }, count: 1 }
  - { never: alert.raised, within: 24m }
  - { never: resident.away }
  - { event: alert.raised, data: { cause: resident.called }, after: 25m, within: 1s }
  - { event: alert.raised, data: { cause: sensor.battery-low }, after: 26m, within: 2m }
  - { event: alert.raised, data: { cause: condition.worsened }, after: 28m, within: 1s }
  - { event: monitoring.resumed, after: 32m, within: 1s }
  - { never: alert.raised, subject: chest, within: 41m }
  - { event: alert.raised, subject: chest, data: { cause: sensor.silent }, after: 42m, within: 1s }
  - { event: alert.raised, data: { cause: resident.left-bed }, after: 52m, within: 1s }
