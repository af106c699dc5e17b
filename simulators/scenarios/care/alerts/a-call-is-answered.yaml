home: ../home.yaml
duration: 20m
steps:
  - { at: 1m, resident: ada, moves-to: lounge }
  - { at: 2m, resident: ada, becomes: calling }
  - { at: 3m, staff: acknowledge, subject: ada, by: kim }
  - { at: 6m, staff: resolve, subject: ada, by: kim, note: Wanted the window shut. }
expect:
  - { event: alert.raised, room: lounge, data: { priority: high, cause: resident.called, rule: answer-a-call }, after: 2m, within: 1s }
  - { event: alert.acknowledged, data: { by: kim }, count: 1 }
  - { event: alert.resolved, data: { note: Wanted the window shut., outcome: resolved }, count: 1 }
  - { never: alert.escalated }
