# Home Assistant gets config and state again when it starts, and loses the devices when discovery is turned off.
home:
  <<: &plain
    home: h
    rooms: [{ id: room-1 }]
    residents: [{ id: ada, room: room-1 }]
  home-assistant: true
duration: 4m

steps:
  - { at: 1m, publish: homeassistant/status, payload: online }
  - { at: 2m, platform: restart, home: *plain }
  - { at: 3m, publish: homeassistant/status, payload: online }

expect:
  - { topic: homeassistant/device/+/config, payload: { origin: { name: AmbientCare } }, within: 2s, count: 2 }
  - { topic: homeassistant/device/+/config, after: 1m, within: 1s, count: 2 }
  - { topic: residents/ada/state, after: 1m, within: 1s }
  - { topic: alerts, after: 1m, within: 1s }
  - { topic: homeassistant/device/+/config, payload: "", after: 2m, within: 2s, count: 2 }
  - { topic: homeassistant/device/+/config, after: 3m, count: 0 }
