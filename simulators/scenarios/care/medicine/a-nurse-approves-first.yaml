home: ../home.yaml
duration: 30m
steps:
  - { at: 3m, sensor: ben-spot, signal: temperature, send: 38.5 }
  - { at: 5m, staff: decline, subject: ben, cause: medicine.approval }
  - { at: 6m, sensor: ben-spot, signal: temperature, send: 37 }
  - { at: 20m, sensor: ben-spot, signal: temperature, send: 38.6 }
  - { at: 25m, staff: approve, subject: ben, cause: medicine.approval, by: kim }
expect:
  - { event: alert.raised, data: { cause: medicine.approval, detail: ibuprofen-200 }, count: 2 }
  - { event: medicine.withheld, data: { ground: not-approved }, after: 5m, within: 1s }
  - { never: deliver, within: 24m59s }
  - { command: deliver, args: { item: ibuprofen-200 }, after: 25m, within: 1s }
