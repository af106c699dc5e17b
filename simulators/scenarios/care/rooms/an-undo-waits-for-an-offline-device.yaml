home: home.yaml
duration: 12m
steps:
  - { at: 1m, sensor: door, signal: door, send: true }
  - { at: 2m, device: light, becomes: offline }
  - { at: 2m, device: blind, becomes: refusing }
  - { at: 3m, sensor: door, signal: door, send: false }
  - { at: 8m, device: light, becomes: online }
  - { at: 8m, device: blind, becomes: working }
expect:
  - { command: set, device: light, args: { brightness: 80 }, after: 8m, within: 5s }
  - { event: alert.raised, subject: blind, data: { cause: job.failed }, count: 1 }
  - { event: command.done, subject: blind, after: 8m }
  - { event: alert.resolved, subject: blind, after: 8m }
