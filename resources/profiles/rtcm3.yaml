name: rtcm3
description: RTCM 3 corrections
framing:
  mode: length
  header: D3
  # With no mask on the length, maxSize refuses a frame whose six reserved bits are not zero.
  length: { offset: 1, type: u16be, add: 6 }
  maxSize: 1029
  checksum: { algorithm: crc24q, from: 0, type: u24be }
  id: { offset: 3, type: u16be, shift: 4 }
body: { header: D3, offset: 3, trailer: 3 }
messages:
  - id: any
    name: RTCM
    fields:
      # A filler frame has no body.
      - &number { name: number, type: u16be, bits: [4, 12], optional: true }
  - id: 1004
    name: RTCM_1004
    description: GPS L1 and L2 observations
    fields: &station
      - *number
      - { name: station, offset: 1, type: u16be, bits: [0, 12] }
  - { id: 1005, name: RTCM_1005, description: Station position, fields: *station }
  - {
      id: 1006,
      name: RTCM_1006,
      description: Station position and antenna height,
      fields: *station,
    }
  - { id: 1007, name: RTCM_1007, description: Antenna descriptor, fields: *station }
  - {
      id: 1008,
      name: RTCM_1008,
      description: Antenna descriptor and serial number,
      fields: *station,
    }
  - { id: 1012, name: RTCM_1012, description: GLONASS L1 and L2 observations, fields: *station }
  - { id: 1033, name: RTCM_1033, description: Receiver and antenna descriptors, fields: *station }
  - { id: 1074, name: RTCM_1074, description: GPS MSM4, fields: *station }
  - { id: 1077, name: RTCM_1077, description: GPS MSM7, fields: *station }
  - { id: 1084, name: RTCM_1084, description: GLONASS MSM4, fields: *station }
  - { id: 1087, name: RTCM_1087, description: GLONASS MSM7, fields: *station }
  - { id: 1094, name: RTCM_1094, description: Galileo MSM4, fields: *station }
  - { id: 1097, name: RTCM_1097, description: Galileo MSM7, fields: *station }
  - { id: 1107, name: RTCM_1107, description: SBAS MSM7, fields: *station }
  - { id: 1124, name: RTCM_1124, description: BeiDou MSM4, fields: *station }
  - { id: 1127, name: RTCM_1127, description: BeiDou MSM7, fields: *station }
  - { id: 1230, name: RTCM_1230, description: GLONASS code-phase biases, fields: *station }
  - { id: 1019, name: RTCM_1019, description: GPS ephemeris, fields: [*number] }
  - { id: 1020, name: RTCM_1020, description: GLONASS ephemeris, fields: [*number] }
  - { id: 1042, name: RTCM_1042, description: BeiDou ephemeris, fields: [*number] }
  - { id: 1044, name: RTCM_1044, description: QZSS ephemeris, fields: [*number] }
  - { id: 1045, name: RTCM_1045, description: Galileo F/NAV ephemeris, fields: [*number] }
  - { id: 1046, name: RTCM_1046, description: Galileo I/NAV ephemeris, fields: [*number] }
