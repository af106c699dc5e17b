# A call outlasts a receiver's outage and a crash. The nurse's phone rings once it has escalated, and hears of the outage.
home:
  home: h
  rooms: [{ id: room-1 }]
  residents: [{ id: ada, room: room-1 }]
  sensors: [{ id: ada-button, resident: ada, signals: [call] }]
  webhooks:
    - { id: desk, url-env: DESK_URL, secret-env: DESK_SECRET }
    - { id: carer-phone, format: ntfy, url-env: CARER_URL }
    - { id: nurse-phone, format: ntfy, url-env: NURSE_URL, notify: nurse, least-priority: medium }
duration: 10m

steps:
  - { at: 30s, webhook: desk, becomes: offline }
  - { at: 1m, resident: ada, becomes: calling }
  - { at: 200s, staff: acknowledge, subject: ada }
  - { at: 4m, platform: crash }
  - { at: 270s, webhook: desk, becomes: online }
  - { at: 5m, platform: start }

expect:
  - { webhook: carer-phone, headers: { Priority: "5" }, payload: Call from ada in room-1., after: 1m, within: 1s }
  - { webhook: nurse-phone, within: 179s, count: 0 }
  - { webhook: nurse-phone, headers: { Title: "HIGH: room-1 (escalated to nurse)" }, after: 3m, within: 2s }
  - { webhook: desk, refused: true, after: 1m, within: 1s }
  - { event: alert.raised, data: { cause: webhook.failing, priority: technical }, count: 1 }
  - { webhook: carer-phone, headers: { Tags: wrench }, count: 1 }
  - after: 5m
    order:
      - { webhook: desk, payload: { type: alert.raised }, within: 3s }
      - { webhook: desk, payload: { type: alert.escalated }, within: 1s }
      - { webhook: desk, payload: { type: alert.acknowledged }, within: 1s }
  - { webhook: desk, count: 3 }
  - { event: alert.resolved, data: { cause: webhook.failing }, after: 5m, within: 3s }
