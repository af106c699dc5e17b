# At night, a Zigbee occupancy sensor lights and warms the hall, and the hall goes back to how it was. The exit is a contact sensor.
home:
  home: h
  rooms: [{ id: hall }]
  sensors:
    - { id: motion, room: hall, signals: [occupancy], protocol: zigbee2mqtt, name: hall/motion }
    - { id: exit, room: hall, signals: [door], exit: true, protocol: zigbee2mqtt, name: hall/door }
  devices:
    - { id: lamp, kind: light, room: hall, protocol: zigbee2mqtt, name: hall/lamp }
    - { id: valve, kind: climate, room: hall, protocol: zigbee2mqtt, name: hall/valve }
  rules:
    - name: welcome
      when: room.occupied
      do:
        - { device: light, action: set, args: { brightness: 50, kelvin: 2500 } }
        - { device: climate, action: set, args: { celsius: 22 } }
      undo-on: room.vacant
    - { name: watch-the-exit, when: door.opened, if: { data: { exit: true } }, do: [{ alert: high, message: The exit is open. }] }
start: 2026-03-02T23:00:00Z
duration: 8m

steps:
  - { at: 5s, publish: zigbee2mqtt/hall/lamp, payload: { state: "OFF", brightness: 254, color_temp: 250 } }
  - { at: 5s, publish: zigbee2mqtt/hall/valve, payload: { occupied_heating_setpoint: 18, local_temperature: 18.4 } }
  - { at: 5s, publish: zigbee2mqtt/hall/door, payload: { contact: true } }
  - { at: 1m, publish: zigbee2mqtt/hall/motion, payload: { occupancy: true, battery: 90 } }
  - { at: 61s, publish: zigbee2mqtt/hall/lamp, payload: { state: "ON", brightness: 127, color_temp: 400 } }
  - { at: 70s, publish: zigbee2mqtt/hall/valve, payload: { occupied_heating_setpoint: 22, local_temperature: 18.4 } }
  - { at: 2m, publish: zigbee2mqtt/hall/door, payload: { contact: false } }
  - { at: 3m, publish: zigbee2mqtt/hall/motion, payload: { occupancy: false, battery: 90 } }
  - { at: 181s, publish: zigbee2mqtt/hall/lamp, payload: { state: "OFF", brightness: 127, color_temp: 400 } }
  - { at: 181s, publish: zigbee2mqtt/hall/valve, payload: { occupied_heating_setpoint: 18, local_temperature: 18.9 } }

expect:
  - { topic: zigbee2mqtt/hall/lamp/set, payload: { state: "ON", brightness: 127, color_temp: 400 }, count: 1 }
  - { topic: zigbee2mqtt/hall/valve/set, payload: { occupied_heating_setpoint: 22, current_heating_setpoint: null }, after: 1m, within: 1s }
  - { event: alert.raised, data: { cause: door.opened }, after: 2m, within: 1s }
  - { topic: zigbee2mqtt/hall/lamp/set, payload: { state: "OFF" }, after: 3m, within: 1s }
  - { topic: zigbee2mqtt/hall/valve/set, payload: { occupied_heating_setpoint: 18 }, after: 3m, within: 1s }
  - { event: command.done, count: 4 }
  - { never: command.failed }
