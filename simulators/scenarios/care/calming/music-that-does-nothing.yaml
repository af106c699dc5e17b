# Every episode passes by itself, so stress falls after music as it does after anything else.
home: home.yaml
start: 2026-03-02T07:00:00Z
duration: 6h
steps:
  - { at: 15m, resident: ada, episodes: 14, every: 24m, lasting: 12m }
expect:
  - { event: stress.eased, at-least: 12 }
  - { event: comfort.assessed, data: { music: { verdict: no-clear-effect } }, after: 5h }
  - { never: comfort.assessed, data: { music: { verdict: [helps, worsens] } } }
