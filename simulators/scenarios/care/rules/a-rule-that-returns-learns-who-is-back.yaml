# Ada comes back while the rule is out of the home file. It must not stay hushed.
home: &with
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: chest, resident: ada, worn: chest, up: y, signals: [acc] }]
  rules: [standard, { name: quiet, when: sensor.silent, do: [{ alert: low, message: "It is quiet." }] }]
duration: 10m
steps:
  - { at: 10s, resident: ada, becomes: hospital, for: 3m }
  - at: 1m
    platform: restart
    home:
      <<: *with
      rules: [standard]
  - { at: 5m, platform: restart, home: *with }
  - { at: 6m, sensor: chest, becomes: offline }
expect:
  - { event: rule.fired, data: { rule: quiet }, after: 6m, within: 3m }
  - { never: platform.fault }
