home: ../home.yaml
duration: 8m
steps:
  - { at: 1m, sensor: dot-seat, signal: seat, send: false }
  - { at: 2m, device: rail-1, becomes: gripped }
  - { at: 5m, device: rail-1, becomes: released }
expect:
  - { command: approach, args: { room: room-3, resident: dot }, after: 1m, within: 1s }
  - { never: assist, within: 1m59s }
  - { command: assist, after: 2m, within: 1s }
  - { command: assist, count: 1 }
  - { never: return, within: 5m }
  - { command: return, after: 5m, within: 1m }
  - { never: alert.raised }
