# A call that nobody answers climbs the chain, and so does one that is acknowledged and then forgotten.
home: home.yaml
duration: 30m
steps:
  - { at: 1m, resident: ada, becomes: calling }
  - { at: 4m, staff: acknowledge, subject: ada, by: kim }
  - { at: 20m, staff: resolve, subject: ada, cause: resident.called, note: Wanted water. }
  - { at: 21m, staff: { acknowledge: 30s, resolve: 3m } }
  - { at: 22m, resident: ben, becomes: calling }
expect:
  - order:
      - { event: alert.raised, subject: ada }
      - { event: alert.escalated, data: { notify: nurse }, after: 2m, within: 0s }
      - { event: alert.acknowledged, data: { by: kim } }
      - { event: alert.escalated, data: { notify: manager }, after: 15m, within: 0s }
      - { event: alert.resolved, data: { note: Wanted water. } }
  - { event: alert.acknowledged, subject: ben, after: 22m30s, within: 0s }
  - { event: alert.resolved, subject: ben, after: 25m, within: 0s }
  - { never: alert.escalated, subject: ben }
