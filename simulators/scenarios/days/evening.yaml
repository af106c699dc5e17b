# Ten generated residents from supper to bed, and a call of the scenario's own among whatever the seed brings.
residents: 10
start: 2026-03-02 19:30
duration: 3h

steps:
  - { at: 2h45m, resident: resident-3, becomes: calling }

expect:
  - { event: alert.raised, subject: resident-3, data: { cause: resident.called }, after: 2h45m, within: 1s }
  - { event: alert.acknowledged, subject: resident-3, after: 2h45m, within: 2m }
  - { event: resident.in-bed, at-least: 10 }
  - { never: reading.refused }
