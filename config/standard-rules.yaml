# A home with no `rules:` of its own gets these. The grammar, and how to keep some and change others, is in docs/rules.md.
# Calls, falls, serious illness and broken equipment are in safety-rules.yaml, which always applies.

# Stress: the gesture interface becomes forgiving and the room becomes calm, and both go back to how they were.

- name: ease-the-gestures
  when: stress.high
  do: [{ device: gesture-interface, action: ease }]
  undo-on: stress.eased

- name: calm-the-room
  when: stress.high
  if: { room: own }
  unless: { between: night }
  cooldown: 15m
  do:
    - { device: light, action: set, args: { brightness: 30, kelvin: 2700 } }
    - { device: speaker, action: set, args: { play: calm, volume: 20 } }
  undo-on: stress.eased

# Illness: a nurse is asked to look, and a robot brings what the care plan lists, if the dispatcher finds that safe.

- name: assess-the-unwell
  when: condition.worsened
  if: { data: { urgency: assess } }
  do: [{ alert: low, message: "{subject} in {room} needs assessing: {data.summary}." }]
  undo-on: condition.recovered

- name: bring-medicine
  when: condition.worsened
  do: [{ device: robot, action: deliver }]
  undo-on: condition.recovered

- name: review-an-irregular-rhythm
  when: rhythm.irregular
  unless: { resident: { pacemaker: true } }
  cooldown: 12h
  do: [{ alert: low, message: "{subject} in {room} has an irregular heart rhythm." }]

- name: review-a-weak-baroreflex
  when: baroreflex.weakened
  cooldown: 12h
  do: [{ alert: low, message: "{subject} in {room} has a heart rate that follows their blood pressure much less than usual." }]

- name: review-an-unusual-heartbeat
  when: qrst.unusual
  do: [{ alert: low, message: "The ECG of {subject} in {room} has an unusual shape. Consider a review; this is not a diagnosis." }]

# Getting up: the handrail comes, and at night the way is lit.

- name: bring-the-handrail
  when: resident.rising
  if: { resident: { needs: [standing-support, handrail-at-night] } }
  do: [{ device: handrail, action: approach }]
  undo-on: resident.in-bed

- name: steady-who-may-faint
  when: pressure.dropped
  do: [{ alert: medium, message: "{subject} in {room} may faint: on getting up, pressure fell from {data.resting} to {data.systolic}." }]

- name: light-the-path
  when: resident.rising
  if: { between: night }
  do: [{ device: light, action: set, args: { brightness: 15, kelvin: 2200 }, unless-brighter: true }]
  undo-on: resident.in-bed
  undo-after: 1h

# The night.

- name: look-for-who-is-not-back-in-bed
  when: resident.left-bed
  for: 20m
  if: { between: night }
  do: [{ alert: medium, message: "{subject} has been out of bed for 20 minutes." }]
  undo-on: resident.in-bed

- name: watch-the-exits
  when: door.opened
  if: { between: night, data: { exit: true } }
  do: [{ alert: high, message: "The exit in {room} has been opened." }]
