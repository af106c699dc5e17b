# A dimmed light is offline when the stress ends. It is put right as it comes back.
home: home.yaml
duration: 40m
steps:
  - { at: 12m, resident: ada, becomes: stressed }
  - { at: 20m, device: light-1, becomes: offline }
  - { at: 20m, resident: ada, becomes: calm }
  - { at: 35m, device: light-1, becomes: online }
expect:
  - { command: set, device: light-1, args: { brightness: 30 }, after: 12m, within: 8m }
  - { event: alert.raised, subject: light-1, after: 22m, within: 1s }
  - { event: stress.eased, subject: ada, after: 20m, within: 14m }
  - { topic: devices/light-1/state, payload: { brightness: 80 }, after: 35m, within: 1s }
