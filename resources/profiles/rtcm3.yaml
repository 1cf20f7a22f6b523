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
    # Filters from before these had messages of their own still match them.
    covers:
      [
        RTCM_1001,
        RTCM_1002,
        RTCM_1003,
        RTCM_1009,
        RTCM_1010,
        RTCM_1011,
        RTCM_1071,
        RTCM_1072,
        RTCM_1073,
        RTCM_1075,
        RTCM_1076,
        RTCM_1081,
        RTCM_1082,
        RTCM_1083,
        RTCM_1085,
        RTCM_1086,
        RTCM_1091,
        RTCM_1092,
        RTCM_1093,
        RTCM_1095,
        RTCM_1096,
        RTCM_1101,
        RTCM_1102,
        RTCM_1103,
        RTCM_1104,
        RTCM_1105,
        RTCM_1106,
        RTCM_1111,
        RTCM_1112,
        RTCM_1113,
        RTCM_1114,
        RTCM_1115,
        RTCM_1116,
        RTCM_1117,
        RTCM_1121,
        RTCM_1122,
        RTCM_1123,
        RTCM_1125,
        RTCM_1126,
        RTCM_1131,
        RTCM_1132,
        RTCM_1133,
        RTCM_1134,
        RTCM_1135,
        RTCM_1136,
        RTCM_1137,
      ]
    fields:
      # A filler frame has no body.
      - &number { name: number, type: u16be, bits: [4, 12], optional: true }
  - &gps
    id: 1001
    name: RTCM_1001
    description: GPS L1 code and phase
    key: [station]
    fields:
      - *number
      - &station { name: station, offset: 1, type: u16be, bits: [0, 12] }
      - { name: tow, offset: 3, type: u32be, bits: [2, 30], unit: ms }
      - { name: synchronous, offset: 6, type: bool, bits: [1, 1] }
      - { name: numSatellites, offset: 6, type: u16be, bits: [4, 5] }
      - { name: smoothing, offset: 7, type: bool, bits: [3, 1] }
      - { name: smoothingInterval, offset: 7, type: u8, bits: [0, 3] }
  - { <<: *gps, id: 1002, name: RTCM_1002, description: GPS L1 observations }
  - { <<: *gps, id: 1003, name: RTCM_1003, description: GPS L1 and L2 code and phase }
  - { <<: *gps, id: 1004, name: RTCM_1004, description: GPS L1 and L2 observations }
  - &glonass
    id: 1009
    name: RTCM_1009
    description: GLONASS L1 code and phase
    key: [station]
    fields:
      - *number
      - *station
      - { name: tod, offset: 3, type: u32be, bits: [5, 27], unit: ms }
      - { name: synchronous, offset: 6, type: bool, bits: [4, 1] }
      - { name: numSatellites, offset: 6, type: u16be, bits: [7, 5] }
      - { name: smoothing, offset: 7, type: bool, bits: [6, 1] }
      - { name: smoothingInterval, offset: 7, type: u8, bits: [3, 3] }
  - { <<: *glonass, id: 1010, name: RTCM_1010, description: GLONASS L1 observations }
  - { <<: *glonass, id: 1011, name: RTCM_1011, description: GLONASS L1 and L2 code and phase }
  - { <<: *glonass, id: 1012, name: RTCM_1012, description: GLONASS L1 and L2 observations }
  - id: 1005
    name: RTCM_1005
    description: Station position
    key: [station]
    fields:
      - *number
      - *station
      - { name: itrfYear, offset: 3, type: u8, bits: [2, 6] }
      - { name: gps, offset: 3, type: bool, bits: [1, 1] }
      - { name: glonass, offset: 3, type: bool, bits: [0, 1] }
      - { name: galileo, offset: 4, type: bool, bits: [7, 1] }
      - { name: computedStation, offset: 4, type: bool, bits: [6, 1] }
      - { name: ecefX, offset: 1, type: i64be, bits: [0, 38], scale: 0.0001, unit: m }
      - { name: singleOscillator, offset: 9, type: bool, bits: [7, 1] }
      - { name: ecefY, offset: 6, type: i64be, bits: [0, 38], scale: 0.0001, unit: m }
      - { name: quarterCycle, offset: 14, type: u8, bits: [6, 2] }
      - { name: ecefZ, offset: 11, type: i64be, bits: [0, 38], scale: 0.0001, unit: m }
  - id: 1006
    name: RTCM_1006
    description: Station position and antenna height
    key: [station]
    fields:
      - *number
      - *station
      - { name: itrfYear, offset: 3, type: u8, bits: [2, 6] }
      - { name: gps, offset: 3, type: bool, bits: [1, 1] }
      - { name: glonass, offset: 3, type: bool, bits: [0, 1] }
      - { name: galileo, offset: 4, type: bool, bits: [7, 1] }
      - { name: computedStation, offset: 4, type: bool, bits: [6, 1] }
      - { name: ecefX, offset: 1, type: i64be, bits: [0, 38], scale: 0.0001, unit: m }
      - { name: singleOscillator, offset: 9, type: bool, bits: [7, 1] }
      - { name: ecefY, offset: 6, type: i64be, bits: [0, 38], scale: 0.0001, unit: m }
      - { name: quarterCycle, offset: 14, type: u8, bits: [6, 2] }
      - { name: ecefZ, offset: 11, type: i64be, bits: [0, 38], scale: 0.0001, unit: m }
      - { name: antennaHeight, offset: 19, type: u16be, scale: 0.0001, unit: m }
  - id: 1007
    name: RTCM_1007
    description: Antenna descriptor
    key: [station]
    fields:
      - *number
      - *station
      - { name: antennaLength, type: u8 }
      - { name: antenna, type: text, count: antennaLength }
      - { name: setupId, type: u8 }
  - id: 1008
    name: RTCM_1008
    description: Antenna descriptor and serial number
    key: [station]
    fields:
      - *number
      - *station
      - { name: antennaLength, type: u8 }
      - { name: antenna, type: text, count: antennaLength }
      - { name: setupId, type: u8 }
      - { name: antennaSerialLength, type: u8 }
      - { name: antennaSerial, type: text, count: antennaSerialLength }
  - id: 1033
    name: RTCM_1033
    description: Receiver and antenna descriptors
    key: [station]
    fields:
      - *number
      - *station
      - { name: antennaLength, type: u8 }
      - { name: antenna, type: text, count: antennaLength }
      - { name: setupId, type: u8 }
      - { name: antennaSerialLength, type: u8 }
      - { name: antennaSerial, type: text, count: antennaSerialLength }
      - { name: receiverLength, type: u8 }
      - { name: receiver, type: text, count: receiverLength }
      - { name: firmwareLength, type: u8 }
      - { name: firmware, type: text, count: firmwareLength }
      - { name: receiverSerialLength, type: u8 }
      - { name: receiverSerial, type: text, count: receiverSerialLength }
  - id: 1230
    name: RTCM_1230
    description: GLONASS code-phase biases
    key: [station]
    fields:
      - *number
      - *station
      - { name: aligned, offset: 3, type: bool, bits: [7, 1] }
      - { name: signalMask, offset: 3, type: u8, bits: [0, 4] }
  # The satellite mask has 64 bits, the highest for satellite 1. It is given in two halves.
  - &msm
    id: 1071
    name: RTCM_1071
    description: GPS MSM1
    key: [station]
    fields:
      - *number
      - *station
      - { name: tow, offset: 3, type: u32be, bits: [2, 30], unit: ms }
      - { name: multipleMessage, offset: 6, type: bool, bits: [1, 1] }
      - { name: iods, offset: 6, type: u16be, bits: [6, 3] }
      - { name: clockSteering, offset: 8, type: u8, bits: [5, 2] }
      - { name: externalClock, offset: 8, type: u8, bits: [3, 2] }
      - { name: smoothing, offset: 8, type: bool, bits: [2, 1] }
      - { name: smoothingInterval, offset: 8, type: u16be, bits: [7, 3] }
      - { name: satelliteMaskHigh, offset: 6, type: u64be, bits: [7, 32] }
      - { name: satelliteMaskLow, offset: 10, type: u64be, bits: [7, 32] }
      - { name: signalMask, offset: 14, type: u64be, bits: [7, 32] }
  - { <<: *msm, id: 1072, name: RTCM_1072, description: GPS MSM2 }
  - { <<: *msm, id: 1073, name: RTCM_1073, description: GPS MSM3 }
  - { <<: *msm, id: 1074, name: RTCM_1074, description: GPS MSM4 }
  - { <<: *msm, id: 1075, name: RTCM_1075, description: GPS MSM5 }
  - { <<: *msm, id: 1076, name: RTCM_1076, description: GPS MSM6 }
  - { <<: *msm, id: 1077, name: RTCM_1077, description: GPS MSM7 }
  - &glonassMsm
    id: 1081
    name: RTCM_1081
    description: GLONASS MSM1
    key: [station]
    fields:
      - *number
      - *station
      - { name: day, offset: 3, type: u8, bits: [5, 3] }
      - { name: tod, offset: 3, type: u32be, bits: [2, 27], unit: ms }
      - { name: multipleMessage, offset: 6, type: bool, bits: [1, 1] }
      - { name: iods, offset: 6, type: u16be, bits: [6, 3] }
      - { name: clockSteering, offset: 8, type: u8, bits: [5, 2] }
      - { name: externalClock, offset: 8, type: u8, bits: [3, 2] }
      - { name: smoothing, offset: 8, type: bool, bits: [2, 1] }
      - { name: smoothingInterval, offset: 8, type: u16be, bits: [7, 3] }
      - { name: satelliteMaskHigh, offset: 6, type: u64be, bits: [7, 32] }
      - { name: satelliteMaskLow, offset: 10, type: u64be, bits: [7, 32] }
      - { name: signalMask, offset: 14, type: u64be, bits: [7, 32] }
  - { <<: *glonassMsm, id: 1082, name: RTCM_1082, description: GLONASS MSM2 }
  - { <<: *glonassMsm, id: 1083, name: RTCM_1083, description: GLONASS MSM3 }
  - { <<: *glonassMsm, id: 1084, name: RTCM_1084, description: GLONASS MSM4 }
  - { <<: *glonassMsm, id: 1085, name: RTCM_1085, description: GLONASS MSM5 }
  - { <<: *glonassMsm, id: 1086, name: RTCM_1086, description: GLONASS MSM6 }
  - { <<: *glonassMsm, id: 1087, name: RTCM_1087, description: GLONASS MSM7 }
  - { <<: *msm, id: 1091, name: RTCM_1091, description: Galileo MSM1 }
  - { <<: *msm, id: 1092, name: RTCM_1092, description: Galileo MSM2 }
  - { <<: *msm, id: 1093, name: RTCM_1093, description: Galileo MSM3 }
  - { <<: *msm, id: 1094, name: RTCM_1094, description: Galileo MSM4 }
  - { <<: *msm, id: 1095, name: RTCM_1095, description: Galileo MSM5 }
  - { <<: *msm, id: 1096, name: RTCM_1096, description: Galileo MSM6 }
  - { <<: *msm, id: 1097, name: RTCM_1097, description: Galileo MSM7 }
  - { <<: *msm, id: 1101, name: RTCM_1101, description: SBAS MSM1 }
  - { <<: *msm, id: 1102, name: RTCM_1102, description: SBAS MSM2 }
  - { <<: *msm, id: 1103, name: RTCM_1103, description: SBAS MSM3 }
  - { <<: *msm, id: 1104, name: RTCM_1104, description: SBAS MSM4 }
  - { <<: *msm, id: 1105, name: RTCM_1105, description: SBAS MSM5 }
  - { <<: *msm, id: 1106, name: RTCM_1106, description: SBAS MSM6 }
  - { <<: *msm, id: 1107, name: RTCM_1107, description: SBAS MSM7 }
  - { <<: *msm, id: 1111, name: RTCM_1111, description: QZSS MSM1 }
  - { <<: *msm, id: 1112, name: RTCM_1112, description: QZSS MSM2 }
  - { <<: *msm, id: 1113, name: RTCM_1113, description: QZSS MSM3 }
  - { <<: *msm, id: 1114, name: RTCM_1114, description: QZSS MSM4 }
  - { <<: *msm, id: 1115, name: RTCM_1115, description: QZSS MSM5 }
  - { <<: *msm, id: 1116, name: RTCM_1116, description: QZSS MSM6 }
  - { <<: *msm, id: 1117, name: RTCM_1117, description: QZSS MSM7 }
  - { <<: *msm, id: 1121, name: RTCM_1121, description: BeiDou MSM1 }
  - { <<: *msm, id: 1122, name: RTCM_1122, description: BeiDou MSM2 }
  - { <<: *msm, id: 1123, name: RTCM_1123, description: BeiDou MSM3 }
  - { <<: *msm, id: 1124, name: RTCM_1124, description: BeiDou MSM4 }
  - { <<: *msm, id: 1125, name: RTCM_1125, description: BeiDou MSM5 }
  - { <<: *msm, id: 1126, name: RTCM_1126, description: BeiDou MSM6 }
  - { <<: *msm, id: 1127, name: RTCM_1127, description: BeiDou MSM7 }
  - { <<: *msm, id: 1131, name: RTCM_1131, description: NavIC MSM1 }
  - { <<: *msm, id: 1132, name: RTCM_1132, description: NavIC MSM2 }
  - { <<: *msm, id: 1133, name: RTCM_1133, description: NavIC MSM3 }
  - { <<: *msm, id: 1134, name: RTCM_1134, description: NavIC MSM4 }
  - { <<: *msm, id: 1135, name: RTCM_1135, description: NavIC MSM5 }
  - { <<: *msm, id: 1136, name: RTCM_1136, description: NavIC MSM6 }
  - { <<: *msm, id: 1137, name: RTCM_1137, description: NavIC MSM7 }
  - { id: 1019, name: RTCM_1019, description: GPS ephemeris, fields: [*number] }
  - { id: 1020, name: RTCM_1020, description: GLONASS ephemeris, fields: [*number] }
  - { id: 1042, name: RTCM_1042, description: BeiDou ephemeris, fields: [*number] }
  - { id: 1044, name: RTCM_1044, description: QZSS ephemeris, fields: [*number] }
  - { id: 1045, name: RTCM_1045, description: Galileo F/NAV ephemeris, fields: [*number] }
  - { id: 1046, name: RTCM_1046, description: Galileo I/NAV ephemeris, fields: [*number] }
