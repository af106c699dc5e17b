# These rules are in force in every home, whatever its own `rules:` say. A home's rules can add to them, but not silence them.
# The grammar is in docs/rules.md.

- name: answer-a-call
  when: resident.called
  do: [{ alert: high, message: "Call from {subject} in {room}." }]

- name: help-a-colleague
  when: staff.called
  do: [{ alert: high, message: "Staff emergency in {room}." }]

- name: attend-a-fall
  when: resident.fell
  do: [{ alert: high, message: "{subject} has fallen in {room}." }]

# NEWS2 of 5 or more, or someone who responds only to voice or pain, or not at all.
- name: attend-the-very-ill
  when: condition.worsened
  if: &very-ill
    or:
      - data: { urgency: [urgent, emergency] }
      - data: { consciousness: [V, P, U] }
  do: [{ alert: high, message: "{subject} in {room} needs urgent attention: {data.summary}." }]
  undo-on: condition.recovered

# Three points in one sign, or a value outside the person's own limits.
- name: review-a-red-sign
  when: condition.worsened
  if: { data: { urgency: review } }
  unless: *very-ill
  do: [{ alert: medium, message: "{subject} in {room} needs a review: {data.summary}." }]
  undo-on: condition.recovered

# The wait lets sensors that stop together be told as one alert.
- name: report-a-silent-sensor
  when: sensor.silent
  for: 20s
  do: [{ alert: technical, message: "{subject} in {room} is not reporting {data.signals}: {data.reason}." }]
  undo-on: sensor.back

- name: report-lost-contact
  when: sensor.contact-lost
  for: 30s
  do: [{ alert: technical, message: "{subject} in {room} is not touching the skin." }]
  undo-on: sensor.contact-back

- name: report-an-unusable-signal
  when: sensor.unusable
  do: [{ alert: technical, message: "Nothing can be read from {subject} in {room}: {data.reason}." }]
  undo-on: sensor.usable

- name: report-a-low-battery
  when: [sensor.battery-low, device.battery-low]
  do: [{ alert: technical, message: "{subject} in {room} has {data.battery} % of its battery left." }]
  undo-on: [sensor.battery-ok, device.battery-ok]

- name: report-an-offline-device
  when: device.offline
  for: 2m
  do: [{ alert: technical, message: "{subject} in {room} is offline." }]
  undo-on: device.online

# It may have been a real call.
- name: report-an-unreadable-call
  when: reading.refused
  if: { data: { signal: call } }
  do: [{ alert: technical, cause: button.unreadable, message: "A call from {data.sensor} in {room} was refused. {data.reason}" }]

# A stream with a wrong clock counts as silent. These speak too seldom for that to be noticed in time.
- name: report-a-wrong-clock
  when: reading.refused
  if:
    data:
      cause: future
      total: { at-least: 3 }
      signal: [heart-rate, spo2, temperature, respiration, systolic, diastolic, consciousness, oxygen, bed, seat, door]
  cooldown: 4h
  do: [{ alert: technical, cause: sensor.clock, message: "Readings from {subject} in {room} are being refused. {data.reason}" }]

- name: report-a-platform-fault
  when: platform.fault
  do: [{ alert: technical, message: "Fault in the platform ({data.part}): {data.reason}." }]
  undo-on: platform.recovered
