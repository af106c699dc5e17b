home: home.yaml
duration: 20m
steps:
  - { at: 0s, resident: ada, becomes: lying }
  - { at: 3m, resident: ada, becomes: rising }
  - { at: 5m, resident: ada, becomes: lying }
  - { at: 8m, resident: ada, becomes: orthostatic }
  - { at: 12m, resident: ada, becomes: rising }
expect:
  - { event: pressure.dropped, data: { drop: { at-least: 20 } }, after: 12m, within: 90s }
  - { event: pressure.dropped, count: 1 }
  - { event: alert.raised, data: { cause: pressure.dropped, priority: medium }, count: 1 }
