home:
  home: h
  alerts: { chain: [floor, senior, on-call], answer-within: { high: 1m } }
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: button, resident: ada, signals: [call] }]
duration: 4m30s
steps:
  - { at: 1m, resident: ada, becomes: calling }
expect:
  - { event: alert.raised, data: { notify: floor } }
  - { event: alert.escalated, data: { notify: senior }, after: 2m, within: 1s }
  - { event: alert.escalated, data: { notify: on-call }, after: 3m, within: 90s, count: 2 }
