# Ben is in hospital when he leaves the file at a restart, and paused when he leaves it at a reload. Neither outlasts his return.
home: &both
  home: h
  rooms: [{ id: room-1 }, { id: room-2 }]
  residents: [{ id: ada, room: room-1 }, { id: ben, room: room-2 }]
  sensors: [{ id: button, resident: ada, signals: [call] }]
duration: 10m
steps:
  - { at: 10s, resident: ben, becomes: hospital, for: 9m }
  - at: 1m
    platform: restart
    home:
      <<: *both
      residents: [{ id: ada, room: room-1 }]
  - { at: 2m, platform: restart, home: *both }
  - { at: 3m, resident: ben, monitoring: paused, for: 8h }
  - at: 4m
    platform: reload
    home:
      <<: *both
      residents: [{ id: ada, room: room-1 }]
  - { at: 5m, platform: reload, home: *both }
expect:
  - { event: resident.back, subject: ben, after: 2m, within: 5s }
  - { event: monitoring.resumed, subject: ben, after: 5m, within: 5s }
  - { never: platform.fault }
