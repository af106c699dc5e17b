# Night has fallen by the time the platform is back, so the rail is wanted by the bed. But someone is holding it.
home:
  home: alder-lodge
  rooms: [{ id: depot, position: [0, 0] }, { id: room-1, position: [5, 0] }]
  residents: [{ id: ada, room: room-1, needs: [handrail-at-night] }]
  devices: [{ id: rail-1, kind: handrail, room: depot }]
start: 2026-03-02 21:58
duration: 5m

steps:
  - { at: 1m, platform: crash }
  - { at: 2m, device: rail-1, becomes: gripped }
  - { at: 3m, platform: start }
  - { at: 4m, device: rail-1, becomes: released }

expect:
  - { never: approach, within: 3m59s }
  - { command: approach, device: rail-1, after: 4m, within: 5s }
