home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: spot, resident: ada, signals: [systolic] }]
  devices: [{ id: light, kind: light, room: room-1 }]
  rules:
    - name: pressure-stays-up
      when: condition.assessed
      if: { data: { signs: { systolic: { value: { above: 160 } } } } }
      for: 10m
      do: [{ alert: low, cause: pressure }, { device: light, action: set, args: { brightness: 40 } }]
      undo-after: 5m
duration: 40m
steps:
  - { at: 1m, sensor: spot, signal: systolic, send: 165 }
  - { at: 8m, sensor: spot, signal: systolic, send: 150 }
  - { at: 20m, sensor: spot, signal: systolic, send: 166 }
  - { at: 25m, sensor: spot, signal: systolic, send: 168 }
expect:
  - { event: alert.raised, data: { cause: pressure, rule: pressure-stays-up }, after: 30m, within: 1s }
  - { event: alert.raised, count: 1 }
  - { command: set, args: { brightness: 80 }, after: 35m, within: 1s }
  - { event: alert.resolved, after: 35m, within: 1s }
