name: ubx
description: u-blox GNSS receivers
framing:
  mode: length
  header: B5 62
  length: { offset: 4, type: u16le, add: 8 }
  checksum: { algorithm: fletcher8, from: 2, type: u16le }
  id: { offset: 2, type: u16be }
# Offsets below count from the UBX payload, as they do in u-blox's manuals.
body: { header: B5 62, offset: 6, trailer: 2 }
messages:
  - id: 0x0101
    name: NAV_POSECEF
    fields:
      - &iTOW { name: iTOW, type: u32le, unit: ms }
      - { name: ecefX, type: i32le, unit: cm }
      - { name: ecefY, type: i32le, unit: cm }
      - { name: ecefZ, type: i32le, unit: cm }
      - { name: pAcc, type: u32le, unit: cm }
  - id: 0x0104
    name: NAV_DOP
    fields:
      - *iTOW
      - { name: gDOP, type: u16le, scale: 0.01 }
      - { name: pDOP, type: u16le, scale: 0.01 }
      - { name: tDOP, type: u16le, scale: 0.01 }
      - { name: vDOP, type: u16le, scale: 0.01 }
      - { name: hDOP, type: u16le, scale: 0.01 }
      - { name: nDOP, type: u16le, scale: 0.01 }
      - { name: eDOP, type: u16le, scale: 0.01 }
  - id: 0x0107
    name: NAV_PVT
    fields:
      - *iTOW
      - { name: year, type: u16le }
      - { name: month, type: u8 }
      - { name: day, type: u8 }
      - { name: hour, type: u8 }
      - { name: min, type: u8 }
      - { name: sec, type: u8 }
      - { name: valid, type: u8 }
      - { name: tAcc, type: u32le, unit: ns }
      - { name: nano, type: i32le, unit: ns }
      - name: fixType
        type: u8
        enum: { 0: none, 1: dead reckoning, 2: 2D, 3: 3D, 4: GNSS + dead reckoning, 5: time only }
      - { name: flags, type: u8 }
      - { name: gnssFixOK, offset: 21, type: bool, bits: [0, 1] }
      - { name: diffSoln, offset: 21, type: bool, bits: [1, 1] }
      - {
          name: carrSoln,
          offset: 21,
          type: u8,
          bits: [6, 2],
          enum: { 0: none, 1: float, 2: fixed },
        }
      - { name: flags2, type: u8 }
      - { name: numSV, type: u8 }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: height, type: i32le, unit: mm }
      - { name: hMSL, type: i32le, unit: mm }
      - { name: hAcc, type: u32le, unit: mm }
      - { name: vAcc, type: u32le, unit: mm }
      - { name: velN, type: i32le, unit: mm/s }
      - { name: velE, type: i32le, unit: mm/s }
      - { name: velD, type: i32le, unit: mm/s }
      - { name: gSpeed, type: i32le, unit: mm/s }
      - { name: headMot, type: i32le, scale: 1e-5, unit: deg }
      - { name: sAcc, type: u32le, unit: mm/s }
      - { name: headAcc, type: u32le, scale: 1e-5, unit: deg }
      - { name: pDOP, type: u16le, scale: 0.01 }
      - { name: flags3, type: u16le }
      # A u-blox 7 ends here.
      - { name: headVeh, offset: 84, type: i32le, scale: 1e-5, unit: deg, optional: true }
      - { name: magDec, type: i16le, scale: 0.01, unit: deg, optional: true }
      - { name: magAcc, type: u16le, scale: 0.01, unit: deg, optional: true }
  - id: 0x0135
    name: NAV_SAT
    fields:
      - *iTOW
      - { name: version, type: u8 }
      - { name: numSvs, type: u8 }
      - name: svs
        offset: 8
        count: numSvs
        fields:
          - name: gnssId
            type: u8
            enum: { 0: GPS, 1: SBAS, 2: Galileo, 3: BeiDou, 4: IMES, 5: QZSS, 6: GLONASS, 7: NavIC }
          - { name: svId, type: u8 }
          - { name: cno, type: u8, unit: dBHz }
          - { name: elev, type: i8, unit: deg }
          - { name: azim, type: i16le, unit: deg }
          - { name: prRes, type: i16le, scale: 0.1, unit: m }
          - { name: flags, type: u32le }
          - { name: qualityInd, offset: 8, type: u8, bits: [0, 3] }
          - { name: svUsed, offset: 8, type: bool, bits: [3, 1] }

  # Named, with no fields.
  - { id: 0x0102, name: NAV_POSLLH }
  - { id: 0x0103, name: NAV_STATUS }
  - { id: 0x0106, name: NAV_SOL }
  - { id: 0x0109, name: NAV_ODO }
  - { id: 0x0111, name: NAV_VELECEF }
  - { id: 0x0112, name: NAV_VELNED }
  - { id: 0x0113, name: NAV_HPPOSECEF }
  - { id: 0x0114, name: NAV_HPPOSLLH }
  - { id: 0x0120, name: NAV_TIMEGPS }
  - { id: 0x0121, name: NAV_TIMEUTC }
  - { id: 0x0122, name: NAV_CLOCK }
  - { id: 0x0123, name: NAV_TIMEGLO }
  - { id: 0x0124, name: NAV_TIMEBDS }
  - { id: 0x0125, name: NAV_TIMEGAL }
  - { id: 0x0126, name: NAV_TIMELS }
  - { id: 0x0130, name: NAV_SVINFO }
  - { id: 0x0132, name: NAV_SBAS }
  - { id: 0x0134, name: NAV_ORB }
  - { id: 0x013B, name: NAV_SVIN }
  - { id: 0x013C, name: NAV_RELPOSNED }
  - { id: 0x0143, name: NAV_SIG }
  - { id: 0x0161, name: NAV_EOE }
  - { id: 0x0213, name: RXM_SFRBX }
  - { id: 0x0215, name: RXM_RAWX }
  - { id: 0x0232, name: RXM_RTCM }
  - { id: 0x0500, name: ACK_NAK }
  - { id: 0x0501, name: ACK_ACK }
  - { id: 0x0A04, name: MON_VER }
  - { id: 0x0A09, name: MON_HW }
  - { id: 0x0D01, name: TIM_TP }
