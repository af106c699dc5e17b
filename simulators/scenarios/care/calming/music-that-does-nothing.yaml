# Every episode passes by itself, so stress falls after music as it does after anything else.
home: home.yaml
start: 2026-03-02T07:00:00Z
duration: 14h
steps:
  - { at: 30m, resident: ada, episodes: 18, every: 45m, lasting: 16m }
expect:
  - { event: stress.eased, at-least: 15 }
  - { event: comfort.assessed, data: { music: { verdict: no-clear-effect } }, after: 13h }
  - { never: comfort.assessed, data: { music: { verdict: [helps, worsens] } } }
