# Ada is still in hospital when the rule returns to the home file.
home: &with
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: chest, resident: ada, worn: chest, up: y, signals: [acc] }]
  rules: [standard, { name: quiet, when: sensor.silent, do: [{ alert: low, message: "It is quiet." }] }]
duration: 10m
steps:
  - { at: 10s, resident: ada, becomes: hospital, for: 9m }
  - at: 1m
    platform: reload
    home:
      <<: *with
      rules: [standard]
  - { at: 2m, platform: reload, home: *with }
  - { at: 3m, sensor: chest, becomes: offline }
expect:
  - { event: sensor.silent, subject: chest }
  - { never: rule.fired, data: { rule: quiet }, within: 9m }
  - { never: platform.fault }
