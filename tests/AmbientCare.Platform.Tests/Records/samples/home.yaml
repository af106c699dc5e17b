# The home of the stored samples. Everything of Zebedee's is on a line with his id, so that tests can take him out.
home: sample
timezone: Europe/London
stress: { learning-time: 2m }
home-assistant: true
webhooks: [{ id: desk, url-env: DESK_URL }]
rooms: [{ id: store }, { id: room-1, position: [4, 0] }, { id: room-2, position: [200, 0] }]
residents:
  - { id: ada, name: "=HYPERLINK(\"x\"), Zoë", room: room-1, medicine: &plan [{ item: paracetamol-500, for: fever, min-interval: 6h, max-per-day: 3 }] }
  - { id: zebedee, name: Zebedee Quill, room: room-2, needs: [standing-support], medicine: *plan }
sensors:
  - { id: ada-chest, resident: ada, worn: chest, up: y, signals: [rr] }
  - { id: ada-spot, resident: ada, signals: [temperature, spo2, respiration, systolic, diastolic, call] }
  - { id: zebedee-chest, resident: zebedee, worn: chest, up: y, signals: [rr, battery] }
  - { id: zebedee-spot, resident: zebedee, signals: [temperature, call] }
devices:
  - { id: robot-1, kind: robot, room: store }
  - { id: rail-1, kind: handrail, room: store }
  - { id: light-2, kind: light, room: room-2 }
