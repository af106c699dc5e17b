# A handrail that gets its order after it has expired stays where it is, and staff go instead.
home: home.yaml
duration: 4m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 50s, messages: late, topic: devices/rail-1/commands, by: 45s }
  - { at: 1m, sensor: ada-bed, send: false }
expect:
  - { event: alert.raised, subject: ada, data: { cause: handrail.late, priority: high }, after: 1m, within: 12s }
  - { topic: devices/rail-1/replies, payload: { status: failed, reason: it has expired }, after: 1m46s, within: 1s }
  - { topic: devices/rail-1/state, payload: { room: room-1 }, count: 0 }
