# Someone turns a dimmed light up. Their choice stands when the stress ends.
home: home.yaml
duration: 35m
steps:
  - { at: 12m, resident: ada, becomes: stressed }
  - { at: 20m, device: light-1, set: { brightness: 60 } }
  - { at: 20m, resident: ada, becomes: calm }
expect:
  - { command: set, device: light-1, after: 12m, within: 8m }
  - { command: restore, device: gestures-1, after: 20m }
  - { never: set, device: light-1, after: 20m }
