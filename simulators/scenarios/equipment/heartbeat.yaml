# The heartbeat stops while the platform cannot hear its broker, though alerts still reach a phone, and while the platform is dead.
home:
  home: h
  webhooks: [{ id: phone, format: ntfy, url-env: PHONE_URL }]
  heartbeat: { url-env: HEARTBEAT_URL, every: 30s }
duration: 15m

steps:
  - { at: 125s, broker: down }
  - { at: 5m, broker: up }
  - { at: 7m, platform: crash }
  - { at: 9m, platform: start }
  - { at: 10m, webhook: heartbeat, becomes: offline }

expect:
  - { webhook: heartbeat, payload: { home: h }, within: 2m, at-least: 4 }
  - { webhook: heartbeat, after: 146s, within: 154s, count: 0 }
  - { webhook: phone, headers: { Tags: wrench }, after: 145s, within: 1s }
  - { webhook: heartbeat, after: 5m, within: 2s }
  - { webhook: heartbeat, after: 421s, within: 118s, count: 0 }
  - { webhook: heartbeat, after: 9m, within: 2s }
  - { event: alert.raised, data: { cause: webhook.failing, detail: heartbeat }, after: 10m, count: 1 }
