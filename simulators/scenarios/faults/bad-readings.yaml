# Readings that make no sense are refused with their cause, and the streams go on.
home: home.yaml
duration: 5m
steps:
  - { at: 1m, sensor: ada-strap, signal: rr, send: "{ broken" }
  - { at: 1m, sensor: ada-thermometer, send: 370 }
  - { at: 1m, sensor: ben-strap, send: { hex: "16 3C 00" } }
  - { at: 1m, publish: sensors/stranger/temperature, payload: 37 }
expect:
  - { event: reading.refused, subject: ada-strap, data: { cause: malformed } }
  - { event: reading.refused, subject: ada-thermometer, data: { cause: implausible } }
  - { event: reading.refused, subject: ben-strap, data: { cause: malformed } }
  - { event: reading.refused, data: { sensor: stranger, cause: unknown-sensor } }
  - { event: stress.assessed, subject: ada, after: 3m }
  - { never: alert.raised }
