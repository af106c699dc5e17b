home:
  home: h
  rooms: &rooms [{ id: room-1 }, { id: room-2 }, { id: hall }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: pendant, resident: ada, signals: [call, location] }]
duration: 5m
steps:
  - { at: 1m, resident: ada, moves-to: hall }
  - at: 2m
    platform: restart
    home: { home: h, rooms: *rooms, residents: [{ id: ada, room: room-2 }], sensors: [{ id: pendant, resident: ada, signals: [call] }] }
  - { at: 4m, resident: ada, becomes: calling }
expect:
  - { event: alert.raised, room: room-2, data: { cause: resident.called } }
