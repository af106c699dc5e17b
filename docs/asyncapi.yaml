asyncapi: 3.0.0
info:
  title: AmbientCare
  version: 0.1.0
  description: The MQTT topics of a home, from the platform's side. It receives what sensors, devices and staff send.
  license: { name: MIT }
defaultContentType: application/json

servers:
  local:
    host: 127.0.0.1:1883
    protocol: mqtt
    description: The embedded broker. MQTT 5 and 3.1.1 both work.

channels:
  intervals:
    address: ambientcare/{home}/sensors/{sensor}/rr
    description: Beat-to-beat intervals in milliseconds.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
    messages:
      intervals:
        payload: { $ref: 'schemas/readings.json#/definitions/intervals' }

  waveform:
    address: ambientcare/{home}/sensors/{sensor}/{signal}
    description: ECG in mV, the pulse wave at any gain, or skin conductance in µS.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
      signal: { enum: [ecg, ppg, eda] }
    messages:
      waveform:
        payload: { $ref: 'schemas/readings.json#/definitions/waveform' }

  motion:
    address: ambientcare/{home}/sensors/{sensor}/acc
    description: Acceleration in g.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
    messages:
      motion:
        payload: { $ref: 'schemas/readings.json#/definitions/motion' }

  eeg:
    address: ambientcare/{home}/sensors/{sensor}/eeg
    description: EEG in µV.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
    messages:
      eeg:
        payload: { $ref: 'schemas/readings.json#/definitions/eeg' }

  bluetooth:
    address: ambientcare/{home}/sensors/{sensor}/ble-hr
    description: The bytes of a Bluetooth Heart Rate Measurement (0x2A37).
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
    messages:
      bluetooth:
        contentType: application/octet-stream
        payload: { type: string, format: binary }

  number:
    address: ambientcare/{home}/sensors/{sensor}/{signal}
    description: A vital sign, or the battery in per cent.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
      signal: { enum: [heart-rate, spo2, temperature, respiration, systolic, diastolic, battery] }
    messages:
      number:
        payload: { $ref: 'schemas/readings.json#/definitions/number' }

  flag:
    address: ambientcare/{home}/sensors/{sensor}/{signal}
    description: True is on oxygen, occupied, pressed, open, or touching the skin.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
      signal: { enum: [oxygen, bed, seat, occupancy, call, door, contact] }
    messages:
      flag:
        payload: { $ref: 'schemas/readings.json#/definitions/flag' }

  consciousness:
    address: ambientcare/{home}/sensors/{sensor}/consciousness
    description: A level of consciousness. A bare value needs no quotes.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
    messages:
      consciousness:
        payload: { $ref: 'schemas/readings.json#/definitions/consciousness' }

  location:
    address: ambientcare/{home}/sensors/{sensor}/location
    description: The room that the resident is in. A bare value needs no quotes.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      sensor: { $ref: '#/components/parameters/sensor' }
    messages:
      location:
        payload: { $ref: 'schemas/readings.json#/definitions/location' }

  event:
    address: ambientcare/{home}/events/{type}/{subject}
    description: A CloudEvent 1.0 in structured mode. A repeat keeps its id.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      type: { $ref: '#/components/parameters/type' }
      subject: { $ref: '#/components/parameters/subject' }
    messages:
      event:
        contentType: application/cloudevents+json
        payload: { $ref: 'schemas/event.json' }

  residentState:
    address: ambientcare/{home}/residents/{resident}/state
    description: The latest stress, vital signs, posture and open alerts.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      residentState:
        payload: { $ref: 'schemas/resident-state.json' }

  openAlerts:
    address: ambientcare/{home}/alerts
    description: Every open alert, the most urgent first.
    parameters:
      home: { $ref: '#/components/parameters/home' }
    messages:
      openAlerts:
        payload: { $ref: 'schemas/alerts.json' }

  status:
    address: ambientcare/{home}/status
    description: Whether the platform is running. Offline is its last will.
    parameters:
      home: { $ref: '#/components/parameters/home' }
    messages:
      status:
        contentType: text/plain
        payload: { type: string, enum: [online, offline] }

  command:
    address: ambientcare/{home}/devices/{device}/commands
    description: Repeated under its id until it is answered or expires.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      device: { $ref: '#/components/parameters/device' }
    messages:
      command:
        payload: { $ref: 'schemas/data/device-command.json' }

  reply:
    address: ambientcare/{home}/devices/{device}/replies
    description: Accepted, and then done or failed.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      device: { $ref: '#/components/parameters/device' }
    messages:
      reply:
        payload: { $ref: 'schemas/reply.json' }

  deviceState:
    address: ambientcare/{home}/devices/{device}/state
    description: What a device says of itself. Its last will says that it is not online.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      device: { $ref: '#/components/parameters/device' }
    messages:
      deviceState:
        payload: { $ref: 'schemas/data/device-state.json' }

  alertRequest:
    address: ambientcare/{home}/staff/alerts/{alert}/{verb}
    description: Shelving needs 'for', and approving needs 'by'.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      alert: { $ref: '#/components/parameters/alert' }
      verb: { enum: [acknowledge, resolve, shelve, approve, decline] }
    messages:
      alertRequest:
        payload: { $ref: 'schemas/requests.json#/definitions/alert' }

  presence:
    address: ambientcare/{home}/staff/residents/{resident}/presence
    description: A resident who is away or in hospital is not watched.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      presence:
        payload: { $ref: 'schemas/requests.json#/definitions/presence' }

  dose:
    address: ambientcare/{home}/staff/residents/{resident}/dose
    description: A dose given by hand, which counts against the care plan's limits.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      dose:
        payload: { $ref: 'schemas/requests.json#/definitions/dose' }

  observations:
    address: ambientcare/{home}/staff/residents/{resident}/observations
    description: A set of vital signs that staff have taken.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      observations:
        payload: { $ref: 'schemas/requests.json#/definitions/observations' }

  pause:
    address: ambientcare/{home}/staff/residents/{resident}/pause
    description: Pauses the resident's monitoring for a time.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      pause:
        payload: { $ref: 'schemas/requests.json#/definitions/pause' }

  resume:
    address: ambientcare/{home}/staff/residents/{resident}/resume
    description: Ends a pause early.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      resume:
        payload: { $ref: 'schemas/requests.json#/definitions/resume' }

  comfort:
    address: ambientcare/{home}/staff/residents/{resident}/comfort
    description: Something calming that staff have done.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      comfort:
        payload: { $ref: 'schemas/requests.json#/definitions/comfort' }

  rating:
    address: ambientcare/{home}/staff/residents/{resident}/rating
    description: How stressed the resident is, from 0 to 100.
    parameters:
      home: { $ref: '#/components/parameters/home' }
      resident: { $ref: '#/components/parameters/resident' }
    messages:
      rating:
        payload: { $ref: 'schemas/requests.json#/definitions/rating' }

operations:
  receiveIntervals:
    action: receive
    channel: { $ref: '#/channels/intervals' }
    bindings: { mqtt: { qos: 0 } }
  receiveWaveform:
    action: receive
    channel: { $ref: '#/channels/waveform' }
    bindings: { mqtt: { qos: 0 } }
  receiveMotion:
    action: receive
    channel: { $ref: '#/channels/motion' }
    bindings: { mqtt: { qos: 0 } }
  receiveEeg:
    action: receive
    channel: { $ref: '#/channels/eeg' }
    bindings: { mqtt: { qos: 0 } }
  receiveBluetooth:
    action: receive
    channel: { $ref: '#/channels/bluetooth' }
    bindings: { mqtt: { qos: 0 } }
  receiveNumber:
    action: receive
    channel: { $ref: '#/channels/number' }
    bindings: { mqtt: { qos: 1 } }
  receiveFlag:
    action: receive
    channel: { $ref: '#/channels/flag' }
    bindings: { mqtt: { qos: 1 } }
  receiveConsciousness:
    action: receive
    channel: { $ref: '#/channels/consciousness' }
    bindings: { mqtt: { qos: 1 } }
  receiveLocation:
    action: receive
    channel: { $ref: '#/channels/location' }
    bindings: { mqtt: { qos: 1 } }
  sendEvent:
    action: send
    channel: { $ref: '#/channels/event' }
    bindings: { mqtt: { qos: 1 } }
  sendResidentState:
    action: send
    channel: { $ref: '#/channels/residentState' }
    bindings: { mqtt: { qos: 1, retain: true } }
  sendOpenAlerts:
    action: send
    channel: { $ref: '#/channels/openAlerts' }
    bindings: { mqtt: { qos: 1, retain: true } }
  sendStatus:
    action: send
    channel: { $ref: '#/channels/status' }
    bindings: { mqtt: { qos: 1, retain: true } }
  sendCommand:
    action: send
    channel: { $ref: '#/channels/command' }
    bindings: { mqtt: { qos: 1 } }
  receiveReply:
    action: receive
    channel: { $ref: '#/channels/reply' }
    bindings: { mqtt: { qos: 1 } }
  receiveDeviceState:
    action: receive
    channel: { $ref: '#/channels/deviceState' }
    bindings: { mqtt: { qos: 1, retain: true } }
  receiveAlertRequest:
    action: receive
    channel: { $ref: '#/channels/alertRequest' }
    bindings: { mqtt: { qos: 1 } }
  receivePresence:
    action: receive
    channel: { $ref: '#/channels/presence' }
    bindings: { mqtt: { qos: 1 } }
  receiveDose:
    action: receive
    channel: { $ref: '#/channels/dose' }
    bindings: { mqtt: { qos: 1 } }
  receiveObservations:
    action: receive
    channel: { $ref: '#/channels/observations' }
    bindings: { mqtt: { qos: 1 } }
  receivePause:
    action: receive
    channel: { $ref: '#/channels/pause' }
    bindings: { mqtt: { qos: 1 } }
  receiveResume:
    action: receive
    channel: { $ref: '#/channels/resume' }
    bindings: { mqtt: { qos: 1 } }
  receiveComfort:
    action: receive
    channel: { $ref: '#/channels/comfort' }
    bindings: { mqtt: { qos: 1 } }
  receiveRating:
    action: receive
    channel: { $ref: '#/channels/rating' }
    bindings: { mqtt: { qos: 1 } }

components:
  parameters:
    home: { description: The id of the home. }
    sensor: { description: The id of a sensor in the home file. }
    device: { description: The id of a device in the home file. }
    resident: { description: The id of a resident in the home file. }
    alert: { description: "The id of an alert: data.alert of its events." }
    type: { description: "The type of the event, such as alert.raised." }
    subject: { description: "The id of a resident, room, sensor, device or home." }
