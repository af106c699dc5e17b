# The file is reloaded between an impact and the stillness that confirms it.
home:
  home: alder-lodge
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: ada-belt, resident: ada, worn: waist, up: y, signals: [acc] }]
duration: 2m
steps:
  - { at: 1m, resident: ada, becomes: fallen }
  - { at: 1m1s, platform: reload }
expect:
  - { event: alert.raised, subject: ada, data: { cause: resident.fell }, after: 1m1s, within: 5s, count: 1 }
