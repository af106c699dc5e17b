# A paced heart is never scored.
home: home.yaml
duration: 25m
steps:
  - { at: 15m, resident: ben, becomes: stressed }
expect:
  - event: stress.assessed
    subject: ben
    data: { score: null, reason: "The care plan lists a pacemaker, and a paced heart does not show stress." }
    at-least: 45
  - { never: stress.high }
