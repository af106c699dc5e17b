# Music is found, across a restart, and from then on the rule asks for it four times in five.
home: home.yaml
start: 2026-03-02T07:00:00Z
duration: 10h
steps:
  - { at: 0s, resident: ada, soothed-by: music }
  - { at: 15m, resident: ada, episodes: 16, every: 36m, lasting: 22m }
  - { at: 3h, platform: restart }
expect:
  - { command: set, device: speaker, args: { play: calm }, after: 15m, within: 5m }
  - { event: comfort.assessed, data: { music: { verdict: helps } }, after: 8h }
  - { command: set, device: speaker, args: { play: calm }, after: 6h45m, at-least: 4 }
