# Music is found and the light is not, across a restart, and from then on the rule mostly asks for music.
home: home.yaml
start: 2026-03-02T07:00:00Z
duration: 20h
steps:
  - { at: 0s, resident: ada, soothed-by: music }
  - { at: 30m, resident: ada, episodes: 26, every: 45m, lasting: 16m }
  - { at: 5h10m, platform: restart }
expect:
  - { command: set, device: speaker, args: { play: calm }, after: 30m, within: 5m }
  - { event: comfort.assessed, data: { music: { verdict: helps } }, after: 19h }
  - { never: comfort.assessed, data: { light: { verdict: [helps, worsens] } } }
  - { command: set, device: speaker, args: { play: calm }, after: 16h, at-least: 4 }
