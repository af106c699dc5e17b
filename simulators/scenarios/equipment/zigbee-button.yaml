# A retained press does not call again after a restart, and one made while the platform was down is not missed.
home:
  home: h
  rooms: [{ id: bathroom }]
  sensors: [{ id: cord, room: bathroom, signals: [call], protocol: zigbee2mqtt, name: bathroom/cord }]
duration: 12m

steps:
  - { at: 1m, publish: zigbee2mqtt/bathroom/cord, payload: { action: single, linkquality: 80 }, retained: true }
  - { at: 61s, publish: zigbee2mqtt/bathroom/cord, payload: { action: "", linkquality: 80 } }
  - { at: 2m, platform: restart }
  - { at: 3m, publish: zigbee2mqtt/bathroom/cord, payload: { action: single, linkquality: 80 } }
  - { at: 4m, platform: crash }
  - { at: 270s, broker: wiped }
  - { at: 280s, broker: up }
  - { at: 5m, publish: zigbee2mqtt/bathroom/cord, payload: { action: single, linkquality: 72 }, retained: true }
  - { at: 6m, platform: start }
  - { at: 7m, publish: zigbee2mqtt/bathroom/cord, payload: { battery: 9 } }
  - { at: 8m, publish: zigbee2mqtt/bridge/state, payload: { state: offline }, retained: true }
  - { at: 10m, publish: zigbee2mqtt/bridge/state, payload: online, retained: true }

expect:
  - { event: alert.raised, subject: bathroom, data: { priority: high }, after: 1m, within: 1s }
  - { event: resident.called, after: 3m, within: 1s }
  - { event: resident.called, after: 6m, within: 2s }
  - { event: resident.called, count: 3 }
  - { event: alert.raised, subject: cord, data: { cause: sensor.battery-low }, after: 7m, within: 1s }
  - { event: alert.raised, subject: cord, data: { cause: sensor.silent }, after: 8m, within: 21s }
  - { event: sensor.back, subject: cord, after: 10m, within: 1s }
