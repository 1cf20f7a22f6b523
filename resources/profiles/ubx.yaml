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
# A bit field is given whole, and then each of its parts.
messages:
  - id: 0x0101
    name: NAV_POSECEF
    fields: &NAV_POSECEF
      - { name: iTOW, type: u32le, unit: ms }
      - { name: ecefX, type: i32le, unit: cm }
      - { name: ecefY, type: i32le, unit: cm }
      - { name: ecefZ, type: i32le, unit: cm }
      - { name: pAcc, type: u32le, unit: cm }
  - id: 0x0102
    name: NAV_POSLLH
    fields: &NAV_POSLLH
      - { name: iTOW, type: u32le, unit: ms }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: height, type: i32le, unit: mm }
      - { name: hMSL, type: i32le, unit: mm }
      - { name: hAcc, type: u32le, unit: mm }
      - { name: vAcc, type: u32le, unit: mm }
  - id: 0x0103
    name: NAV_STATUS
    fields: &NAV_STATUS
      - { name: iTOW, type: u32le, unit: ms }
      - name: gpsFix
        type: u8
        enum:
          &fix { 0: none, 1: dead reckoning, 2: 2D, 3: 3D, 4: GNSS + dead reckoning, 5: time only }
      - { name: flags, type: u8 }
      - { name: gpsFixOk, offset: 5, type: bool, bits: [0, 1] }
      - { name: diffSoln, offset: 5, type: bool, bits: [1, 1] }
      - { name: wknSet, offset: 5, type: bool, bits: [2, 1] }
      - { name: towSet, offset: 5, type: bool, bits: [3, 1] }
      - { name: fixStat, type: u8 }
      - { name: diffCorr, offset: 6, type: bool, bits: [0, 1] }
      - { name: carrSolnValid, offset: 6, type: bool, bits: [1, 1] }
      - { name: mapMatching, offset: 6, type: u8, bits: [6, 2] }
      - { name: flags2, type: u8 }
      - { name: psmState, offset: 7, type: u8, bits: [0, 2] }
      - { name: spoofDetState, offset: 7, type: u8, bits: [3, 2] }
      - name: carrSoln
        offset: 7
        type: u8
        bits: [6, 2]
        enum: &carrier { 0: none, 1: float, 2: fixed }
      - { name: ttff, type: u32le, unit: ms }
      - { name: msss, type: u32le, unit: ms }
  - id: 0x0104
    name: NAV_DOP
    fields: &NAV_DOP
      - { name: iTOW, type: u32le, unit: ms }
      - { name: gDOP, type: u16le, scale: 0.01 }
      - { name: pDOP, type: u16le, scale: 0.01 }
      - { name: tDOP, type: u16le, scale: 0.01 }
      - { name: vDOP, type: u16le, scale: 0.01 }
      - { name: hDOP, type: u16le, scale: 0.01 }
      - { name: nDOP, type: u16le, scale: 0.01 }
      - { name: eDOP, type: u16le, scale: 0.01 }
  - id: 0x0105
    name: NAV_ATT
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: roll, offset: 8, type: i32le, scale: 1e-5, unit: deg }
      - { name: pitch, type: i32le, scale: 1e-5, unit: deg }
      - { name: heading, type: i32le, scale: 1e-5, unit: deg }
      - { name: accRoll, type: u32le, scale: 1e-5, unit: deg }
      - { name: accPitch, type: u32le, scale: 1e-5, unit: deg }
      - { name: accHeading, type: u32le, scale: 1e-5, unit: deg }
  - id: 0x0106
    name: NAV_SOL
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: fTOW, type: i32le, unit: ns }
      - { name: week, type: i16le }
      - { name: gpsFix, type: u8, enum: *fix }
      - { name: flags, type: u8 }
      - { name: GPSfixOK, offset: 11, type: bool, bits: [0, 1] }
      - { name: DiffSoln, offset: 11, type: bool, bits: [1, 1] }
      - { name: WKNSET, offset: 11, type: bool, bits: [2, 1] }
      - { name: TOWSET, offset: 11, type: bool, bits: [3, 1] }
      - { name: ecefX, type: i32le, unit: cm }
      - { name: ecefY, type: i32le, unit: cm }
      - { name: ecefZ, type: i32le, unit: cm }
      - { name: pAcc, type: u32le, unit: cm }
      - { name: ecefVX, type: i32le, unit: cm/s }
      - { name: ecefVY, type: i32le, unit: cm/s }
      - { name: ecefVZ, type: i32le, unit: cm/s }
      - { name: sAcc, type: u32le, unit: cm/s }
      - { name: pDOP, type: u16le, scale: 0.01 }
      - { name: numSV, offset: 47, type: u8 }
  - id: 0x0107
    name: NAV_PVT
    fields: &NAV_PVT
      - { name: iTOW, type: u32le, unit: ms }
      - { name: year, type: u16le }
      - { name: month, type: u8 }
      - { name: day, type: u8 }
      - { name: hour, type: u8 }
      - { name: min, type: u8 }
      - { name: sec, type: u8 }
      - { name: valid, type: u8 }
      - { name: validDate, offset: 11, type: bool, bits: [0, 1] }
      - { name: validTime, offset: 11, type: bool, bits: [1, 1] }
      - { name: fullyResolved, offset: 11, type: bool, bits: [2, 1] }
      - { name: validMag, offset: 11, type: bool, bits: [3, 1] }
      - { name: tAcc, type: u32le, unit: ns }
      - { name: nano, type: i32le, unit: ns }
      - { name: fixType, type: u8, enum: *fix }
      - { name: flags, type: u8 }
      - { name: gnssFixOK, offset: 21, type: bool, bits: [0, 1] }
      - { name: diffSoln, offset: 21, type: bool, bits: [1, 1] }
      - { name: psmState, offset: 21, type: u8, bits: [2, 3] }
      - { name: headVehValid, offset: 21, type: bool, bits: [5, 1] }
      - { name: carrSoln, offset: 21, type: u8, bits: [6, 2], enum: *carrier }
      - { name: flags2, type: u8 }
      - { name: confirmedAvai, offset: 22, type: bool, bits: [5, 1] }
      - { name: confirmedDate, offset: 22, type: bool, bits: [6, 1] }
      - { name: confirmedTime, offset: 22, type: bool, bits: [7, 1] }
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
      - { name: invalidLlh, offset: 78, type: bool, bits: [0, 1] }
      - { name: lastCorrectionAge, offset: 78, type: u8, bits: [1, 4] }
      - { name: authTime, offset: 79, type: bool, bits: [5, 1] }
      - { name: nmaFixStatus, offset: 79, type: bool, bits: [6, 1] }
      # A u-blox 7 ends here.
      - { name: headVeh, offset: 84, type: i32le, scale: 1e-5, unit: deg, optional: true }
      - { name: magDec, type: i16le, scale: 0.01, unit: deg, optional: true }
      - { name: magAcc, type: u16le, scale: 0.01, unit: deg, optional: true }
  - id: 0x0109
    name: NAV_ODO
    fields: &NAV_ODO
      - { name: version, type: u8 }
      - { name: iTOW, offset: 4, type: u32le, unit: ms }
      - { name: distance, type: u32le, unit: m }
      - { name: totalDistance, type: u32le, unit: m }
      - { name: distanceStd, type: u32le, unit: m }
  - id: 0x0111
    name: NAV_VELECEF
    fields: &NAV_VELECEF
      - { name: iTOW, type: u32le, unit: ms }
      - { name: ecefVX, type: i32le, unit: cm/s }
      - { name: ecefVY, type: i32le, unit: cm/s }
      - { name: ecefVZ, type: i32le, unit: cm/s }
      - { name: sAcc, type: u32le, unit: cm/s }
  - id: 0x0112
    name: NAV_VELNED
    fields: &NAV_VELNED
      - { name: iTOW, type: u32le, unit: ms }
      - { name: velN, type: i32le, unit: cm/s }
      - { name: velE, type: i32le, unit: cm/s }
      - { name: velD, type: i32le, unit: cm/s }
      - { name: speed, type: u32le, unit: cm/s }
      - { name: gSpeed, type: u32le, unit: cm/s }
      - { name: heading, type: i32le, scale: 1e-5, unit: deg }
      - { name: sAcc, type: u32le, unit: cm/s }
      - { name: cAcc, type: u32le, scale: 1e-5, unit: deg }
  - id: 0x0113
    name: NAV_HPPOSECEF
    fields:
      - { name: version, type: u8 }
      - { name: iTOW, offset: 4, type: u32le, unit: ms }
      - { name: ecefX, type: i32le, unit: cm }
      - { name: ecefY, type: i32le, unit: cm }
      - { name: ecefZ, type: i32le, unit: cm }
      - { name: ecefXHp, type: i8, scale: 0.1, unit: mm }
      - { name: ecefYHp, type: i8, scale: 0.1, unit: mm }
      - { name: ecefZHp, type: i8, scale: 0.1, unit: mm }
      - { name: flags, type: u8 }
      - { name: invalidEcef, offset: 23, type: bool, bits: [0, 1] }
      - { name: pAcc, type: u32le, scale: 0.1, unit: mm }
  - id: 0x0114
    name: NAV_HPPOSLLH
    fields:
      - { name: version, type: u8 }
      - { name: flags, offset: 3, type: u8 }
      - { name: invalidLlh, offset: 3, type: bool, bits: [0, 1] }
      - { name: iTOW, type: u32le, unit: ms }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: height, type: i32le, unit: mm }
      - { name: hMSL, type: i32le, unit: mm }
      - { name: lonHp, type: i8, scale: 1e-9, unit: deg }
      - { name: latHp, type: i8, scale: 1e-9, unit: deg }
      - { name: heightHp, type: i8, scale: 0.1, unit: mm }
      - { name: hMSLHp, type: i8, scale: 0.1, unit: mm }
      - { name: hAcc, type: u32le, scale: 0.1, unit: mm }
      - { name: vAcc, type: u32le, scale: 0.1, unit: mm }
  - id: 0x0117
    name: NAV_PVAT
    fields: &NAV_PVAT
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: valid, type: u8 }
      - { name: validDate, offset: 5, type: bool, bits: [0, 1] }
      - { name: validTime, offset: 5, type: bool, bits: [1, 1] }
      - { name: fullyResolved, offset: 5, type: bool, bits: [2, 1] }
      - { name: validMag, offset: 5, type: bool, bits: [3, 1] }
      - { name: year, type: u16le }
      - { name: month, type: u8 }
      - { name: day, type: u8 }
      - { name: hour, type: u8 }
      - { name: min, type: u8 }
      - { name: sec, type: u8 }
      - { name: tAcc, offset: 16, type: u32le, unit: ns }
      - { name: nano, type: i32le, unit: ns }
      - { name: fixType, type: u8, enum: *fix }
      - { name: flags, type: u8 }
      - { name: gnssFixOK, offset: 25, type: bool, bits: [0, 1] }
      - { name: diffSoln, offset: 25, type: bool, bits: [1, 1] }
      - { name: vehRollValid, offset: 25, type: bool, bits: [3, 1] }
      - { name: vehPitchValid, offset: 25, type: bool, bits: [4, 1] }
      - { name: vehHeadingValid, offset: 25, type: bool, bits: [5, 1] }
      - { name: carrSoln, offset: 25, type: u8, bits: [6, 2], enum: *carrier }
      - { name: flags2, type: u8 }
      - { name: confirmedAvai, offset: 26, type: bool, bits: [5, 1] }
      - { name: confirmedDate, offset: 26, type: bool, bits: [6, 1] }
      - { name: confirmedTime, offset: 26, type: bool, bits: [7, 1] }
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
      - { name: sAcc, type: u32le, unit: mm/s }
      - { name: vehRoll, type: i32le, scale: 1e-5, unit: deg }
      - { name: vehPitch, type: i32le, scale: 1e-5, unit: deg }
      - { name: vehHeading, type: i32le, scale: 1e-5, unit: deg }
      - { name: motHeading, type: i32le, scale: 1e-5, unit: deg }
      - { name: accRoll, type: u16le, scale: 0.01, unit: deg }
      - { name: accPitch, type: u16le, scale: 0.01, unit: deg }
      - { name: accHeading, type: u16le, scale: 0.01, unit: deg }
      - { name: magDec, type: i16le, scale: 0.01, unit: deg }
      - { name: magAcc, type: u16le, scale: 0.01, unit: deg }
      - { name: errEllipseOrient, type: u16le, scale: 0.01, unit: deg }
      - { name: errEllipseMajor, type: u32le, unit: mm }
      - { name: errEllipseMinor, type: u32le, unit: mm }
  - id: 0x0120
    name: NAV_TIMEGPS
    fields: &NAV_TIMEGPS
      - { name: iTOW, type: u32le, unit: ms }
      - { name: fTOW, type: i32le, unit: ns }
      - { name: week, type: i16le }
      - { name: leapS, type: i8, unit: s }
      - { name: valid, type: u8 }
      - { name: towValid, offset: 11, type: bool, bits: [0, 1] }
      - { name: weekValid, offset: 11, type: bool, bits: [1, 1] }
      - { name: leapSValid, offset: 11, type: bool, bits: [2, 1] }
      - { name: tAcc, type: u32le, unit: ns }
  - id: 0x0121
    name: NAV_TIMEUTC
    fields: &NAV_TIMEUTC
      - { name: iTOW, type: u32le, unit: ms }
      - { name: tAcc, type: u32le, unit: ns }
      - { name: nano, type: i32le, unit: ns }
      - { name: year, type: u16le }
      - { name: month, type: u8 }
      - { name: day, type: u8 }
      - { name: hour, type: u8 }
      - { name: min, type: u8 }
      - { name: sec, type: u8 }
      - { name: valid, type: u8 }
      - { name: validTOW, offset: 19, type: bool, bits: [0, 1] }
      - { name: validWKN, offset: 19, type: bool, bits: [1, 1] }
      - { name: validUTC, offset: 19, type: bool, bits: [2, 1] }
      - { name: authStatus, offset: 19, type: bool, bits: [3, 1] }
      - { name: utcStandard, offset: 19, type: u8, bits: [4, 4] }
  - id: 0x0122
    name: NAV_CLOCK
    fields: &NAV_CLOCK
      - { name: iTOW, type: u32le, unit: ms }
      - { name: clkB, type: i32le, unit: ns }
      - { name: clkD, type: i32le, unit: ns/s }
      - { name: tAcc, type: u32le, unit: ns }
      - { name: fAcc, type: u32le, unit: ps/s }
  - id: 0x0123
    name: NAV_TIMEGLO
    fields: &NAV_TIMEGLO
      - { name: iTOW, type: u32le, unit: ms }
      - { name: TOD, type: u32le, unit: s }
      - { name: fTOD, type: i32le, unit: ns }
      - { name: Nt, type: u16le, unit: d }
      - { name: N4, type: u8 }
      - { name: valid, type: u8 }
      - { name: todValid, offset: 15, type: bool, bits: [0, 1] }
      - { name: dateValid, offset: 15, type: bool, bits: [1, 1] }
      - { name: tAcc, type: u32le, unit: ns }
  - id: 0x0124
    name: NAV_TIMEBDS
    fields: &NAV_TIMEBDS
      - { name: iTOW, type: u32le, unit: ms }
      - { name: SOW, type: u32le, unit: s }
      - { name: fSOW, type: i32le, unit: ns }
      - { name: week, type: i16le }
      - { name: leapS, type: i8, unit: s }
      - { name: valid, type: u8 }
      - { name: sowValid, offset: 15, type: bool, bits: [0, 1] }
      - { name: weekValid, offset: 15, type: bool, bits: [1, 1] }
      - { name: leapSValid, offset: 15, type: bool, bits: [2, 1] }
      - { name: tAcc, type: u32le, unit: ns }
  - id: 0x0125
    name: NAV_TIMEGAL
    fields: &NAV_TIMEGAL
      - { name: iTOW, type: u32le, unit: ms }
      - { name: galTow, type: u32le, unit: s }
      - { name: fGalTow, type: i32le, unit: ns }
      - { name: galWno, type: i16le }
      - { name: leapS, type: i8, unit: s }
      - { name: valid, type: u8 }
      - { name: galTowValid, offset: 15, type: bool, bits: [0, 1] }
      - { name: galWnoValid, offset: 15, type: bool, bits: [1, 1] }
      - { name: leapSValid, offset: 15, type: bool, bits: [2, 1] }
      - { name: tAcc, type: u32le, unit: ns }
  - id: 0x0126
    name: NAV_TIMELS
    fields: &NAV_TIMELS
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: srcOfCurrLs, offset: 8, type: u8 }
      - { name: currLs, type: i8, unit: s }
      - { name: srcOfLsChange, type: u8 }
      - { name: lsChange, type: i8, unit: s }
      - { name: timeToLsEvent, type: i32le, unit: s }
      - { name: dateOfLsGpsWn, type: u16le }
      - { name: dateOfLsGpsDn, type: u16le }
      - { name: valid, offset: 23, type: u8 }
      - { name: validCurrLs, offset: 23, type: bool, bits: [0, 1] }
      - { name: validTimeToLsEvent, offset: 23, type: bool, bits: [1, 1] }
  - id: 0x0127
    name: NAV_TIMEQZSS
    fields: &NAV_TIMEQZSS
      - { name: iTOW, type: u32le, unit: ms }
      - { name: qzssTow, type: u32le, unit: s }
      - { name: fQzssTow, type: i32le, unit: ns }
      - { name: qzssWno, type: i16le }
      - { name: leapS, type: i8, unit: s }
      - { name: valid, type: u8 }
      - { name: qzssTowValid, offset: 15, type: bool, bits: [0, 1] }
      - { name: qzssWnoValid, offset: 15, type: bool, bits: [1, 1] }
      - { name: leapSValid, offset: 15, type: bool, bits: [2, 1] }
      - { name: tAcc, type: u32le, unit: ns }
  - id: 0x0130
    name: NAV_SVINFO
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: numCh, type: u8 }
      - { name: globalFlags, type: u8 }
      - { name: chipGen, offset: 5, type: u8, bits: [0, 3] }
      - name: svs
        offset: 8
        count: numCh
        fields:
          - { name: chn, type: u8 }
          - { name: svid, type: u8 }
          - { name: flags, type: u8 }
          - { name: svUsed, offset: 2, type: bool, bits: [0, 1] }
          - { name: diffCorr, offset: 2, type: bool, bits: [1, 1] }
          - { name: orbitAvail, offset: 2, type: bool, bits: [2, 1] }
          - { name: orbitEph, offset: 2, type: bool, bits: [3, 1] }
          - { name: unhealthy, offset: 2, type: bool, bits: [4, 1] }
          - { name: orbitAlm, offset: 2, type: bool, bits: [5, 1] }
          - { name: orbitAop, offset: 2, type: bool, bits: [6, 1] }
          - { name: smoothed, offset: 2, type: bool, bits: [7, 1] }
          - { name: quality, type: u8 }
          - { name: qualityInd, offset: 3, type: u8, bits: [0, 4] }
          - { name: cno, type: u8, unit: dBHz }
          - { name: elev, type: i8, unit: deg }
          - { name: azim, type: i16le, unit: deg }
          - { name: prRes, type: i32le, unit: cm }
  - id: 0x0131
    name: NAV_DGPS
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: age, type: i32le, unit: ms }
      - { name: baseId, type: i16le }
      - { name: baseHealth, type: i16le }
      - { name: numCh, type: u8 }
      - { name: status, type: u8 }
      - name: channels
        offset: 16
        count: numCh
        fields:
          - { name: svid, type: u8 }
          - { name: flags, type: u8 }
          - { name: channel, offset: 1, type: u8, bits: [0, 4] }
          - { name: dgpsUsed, offset: 1, type: bool, bits: [4, 1] }
          - { name: ageC, type: u16le, unit: ms }
          - { name: prc, type: f32le, unit: m }
          - { name: prrc, type: f32le, unit: m/s }
  - id: 0x0132
    name: NAV_SBAS
    fields: &NAV_SBAS
      - { name: iTOW, type: u32le, unit: ms }
      - { name: geo, type: u8 }
      - { name: mode, type: u8 }
      - { name: sys, type: i8 }
      - { name: service, type: u8 }
      - { name: Ranging, offset: 7, type: bool, bits: [0, 1] }
      - { name: Corrections, offset: 7, type: bool, bits: [1, 1] }
      - { name: Integrity, offset: 7, type: bool, bits: [2, 1] }
      - { name: Testmode, offset: 7, type: bool, bits: [3, 1] }
      - { name: Bad, offset: 7, type: bool, bits: [4, 1] }
      - { name: cnt, type: u8 }
      - { name: statusFlags, type: u8 }
      - { name: integrityUsed, offset: 9, type: u8, bits: [0, 2] }
      - name: svs
        offset: 12
        count: cnt
        fields:
          - { name: svid, type: u8 }
          - { name: flags, type: u8 }
          - { name: udre, type: u8 }
          - { name: svSys, type: u8 }
          - { name: svService, type: u8 }
          - { name: prc, offset: 6, type: i16le, unit: cm }
          - { name: ic, offset: 10, type: i16le, unit: cm }
  - id: 0x0134
    name: NAV_ORB
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: numSv, type: u8 }
      - name: svs
        offset: 8
        count: numSv
        fields:
          - name: gnssId
            type: u8
            enum:
              &gnss {
                0: GPS,
                1: SBAS,
                2: Galileo,
                3: BeiDou,
                4: IMES,
                5: QZSS,
                6: GLONASS,
                7: NavIC,
              }
          - { name: svId, type: u8 }
          - { name: svFlag, type: u8 }
          - { name: health, offset: 2, type: u8, bits: [0, 2] }
          - { name: visibility, offset: 2, type: u8, bits: [2, 2] }
          - { name: eph, type: u8 }
          - { name: ephUsability, offset: 3, type: u8, bits: [0, 5] }
          - { name: ephSource, offset: 3, type: u8, bits: [5, 3] }
          - { name: alm, type: u8 }
          - { name: almUsability, offset: 4, type: u8, bits: [0, 5] }
          - { name: almSource, offset: 4, type: u8, bits: [5, 3] }
          - { name: otherOrb, type: u8 }
          - { name: anoAopUsability, offset: 5, type: u8, bits: [0, 5] }
          - { name: type, offset: 5, type: u8, bits: [5, 3] }
  - id: 0x0135
    name: NAV_SAT
    fields: &NAV_SAT
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: numSvs, type: u8 }
      - name: svs
        offset: 8
        count: numSvs
        fields:
          - { name: gnssId, type: u8, enum: *gnss }
          - { name: svId, type: u8 }
          - { name: cno, type: u8, unit: dBHz }
          - { name: elev, type: i8, unit: deg }
          - { name: azim, type: i16le, unit: deg }
          - { name: prRes, type: i16le, scale: 0.1, unit: m }
          - { name: flags, type: u32le }
          - { name: qualityInd, offset: 8, type: u8, bits: [0, 3] }
          - { name: svUsed, offset: 8, type: bool, bits: [3, 1] }
          - { name: health, offset: 8, type: u8, bits: [4, 2] }
          - { name: diffCorr, offset: 8, type: bool, bits: [6, 1] }
          - { name: smoothed, offset: 8, type: bool, bits: [7, 1] }
          - { name: orbitSource, offset: 9, type: u8, bits: [0, 3] }
          - { name: ephAvail, offset: 9, type: bool, bits: [3, 1] }
          - { name: almAvail, offset: 9, type: bool, bits: [4, 1] }
          - { name: anoAvail, offset: 9, type: bool, bits: [5, 1] }
          - { name: aopAvail, offset: 9, type: bool, bits: [6, 1] }
          - { name: sbasCorrUsed, offset: 10, type: bool, bits: [0, 1] }
          - { name: rtcmCorrUsed, offset: 10, type: bool, bits: [1, 1] }
          - { name: slasCorrUsed, offset: 10, type: bool, bits: [2, 1] }
          - { name: spartnCorrUsed, offset: 10, type: bool, bits: [3, 1] }
          - { name: prCorrUsed, offset: 10, type: bool, bits: [4, 1] }
          - { name: crCorrUsed, offset: 10, type: bool, bits: [5, 1] }
          - { name: doCorrUsed, offset: 10, type: bool, bits: [6, 1] }
          - { name: clasCorrUsed, offset: 10, type: bool, bits: [7, 1] }
          - { name: lppCorrUsed, offset: 11, type: bool, bits: [0, 1] }
          - { name: hasCorrUsed, offset: 11, type: bool, bits: [1, 1] }
  - id: 0x0136
    name: NAV_COV
    fields: &NAV_COV
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: posCovValid, type: u8 }
      - { name: velCovValid, type: u8 }
      - { name: posCovNN, offset: 16, type: f32le, unit: m² }
      - { name: posCovNE, type: f32le, unit: m² }
      - { name: posCovND, type: f32le, unit: m² }
      - { name: posCovEE, type: f32le, unit: m² }
      - { name: posCovED, type: f32le, unit: m² }
      - { name: posCovDD, type: f32le, unit: m² }
      - { name: velCovNN, type: f32le, unit: m²/s² }
      - { name: velCovNE, type: f32le, unit: m²/s² }
      - { name: velCovND, type: f32le, unit: m²/s² }
      - { name: velCovEE, type: f32le, unit: m²/s² }
      - { name: velCovED, type: f32le, unit: m²/s² }
      - { name: velCovDD, type: f32le, unit: m²/s² }
  - id: 0x0139
    name: NAV_GEOFENCE
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: status, type: u8 }
      - { name: numFences, type: u8 }
      - { name: combState, type: u8 }
      - name: fences
        count: numFences
        fields:
          - { name: state, type: u8 }
          - { name: id, type: u8 }
  - id: 0x013B
    name: NAV_SVIN
    fields: &NAV_SVIN
      - { name: version, type: u8 }
      - { name: iTOW, offset: 4, type: u32le, unit: ms }
      - { name: dur, type: u32le, unit: s }
      - { name: meanX, type: i32le, unit: cm }
      - { name: meanY, type: i32le, unit: cm }
      - { name: meanZ, type: i32le, unit: cm }
      - { name: meanXHP, type: i8, unit: 0.1 mm }
      - { name: meanYHP, type: i8, unit: 0.1 mm }
      - { name: meanZHP, type: i8, unit: 0.1 mm }
      - { name: meanAcc, offset: 28, type: u32le, unit: 0.1 mm }
      - { name: obs, type: u32le }
      - { name: valid, type: u8 }
      - { name: active, type: u8 }
  - id: 0x013C
    name: NAV_RELPOSNED
    fields:
      - { name: version, type: u8 }
      - { name: refStationId, offset: 2, type: u16le }
      - { name: iTOW, type: u32le, unit: ms }
      - { name: relPosN, type: i32le, unit: cm }
      - { name: relPosE, type: i32le, unit: cm }
      - { name: relPosD, type: i32le, unit: cm }
      - { name: relPosLength, type: i32le, unit: cm }
      - { name: relPosHeading, type: i32le, scale: 1e-5, unit: deg }
      - { name: relPosHPN, offset: 32, type: i8, scale: 0.1, unit: mm }
      - { name: relPosHPE, type: i8, scale: 0.1, unit: mm }
      - { name: relPosHPD, type: i8, scale: 0.1, unit: mm }
      - { name: relPosHPLength, type: i8, scale: 0.1, unit: mm }
      - { name: accN, type: u32le, scale: 0.1, unit: mm }
      - { name: accE, type: u32le, scale: 0.1, unit: mm }
      - { name: accD, type: u32le, scale: 0.1, unit: mm }
      - { name: accLength, type: u32le, scale: 0.1, unit: mm }
      - { name: accHeading, type: u32le, scale: 1e-5, unit: deg }
      - { name: flags, offset: 60, type: u32le }
      - { name: gnssFixOK, offset: 60, type: bool, bits: [0, 1] }
      - { name: diffSoln, offset: 60, type: bool, bits: [1, 1] }
      - { name: relPosValid, offset: 60, type: bool, bits: [2, 1] }
      - { name: carrSoln, offset: 60, type: u8, bits: [3, 2], enum: *carrier }
      - { name: isMoving, offset: 60, type: bool, bits: [5, 1] }
      - { name: refPosMiss, offset: 60, type: bool, bits: [6, 1] }
      - { name: refObsMiss, offset: 60, type: bool, bits: [7, 1] }
      - { name: relPosHeadingValid, offset: 61, type: bool, bits: [0, 1] }
      - { name: relPosNormalized, offset: 61, type: bool, bits: [1, 1] }
    variants:
      - size: 40
        fields:
          - { name: version, type: u8 }
          - { name: refStationId, offset: 2, type: u16le }
          - { name: iTOW, type: u32le, unit: ms }
          - { name: relPosN, type: i32le, unit: cm }
          - { name: relPosE, type: i32le, unit: cm }
          - { name: relPosD, type: i32le, unit: cm }
          - { name: relPosHPN, type: i8, scale: 0.1, unit: mm }
          - { name: relPosHPE, type: i8, scale: 0.1, unit: mm }
          - { name: relPosHPD, type: i8, scale: 0.1, unit: mm }
          - { name: accN, offset: 24, type: u32le, scale: 0.1, unit: mm }
          - { name: accE, type: u32le, scale: 0.1, unit: mm }
          - { name: accD, type: u32le, scale: 0.1, unit: mm }
          - { name: flags, type: u32le }
          - { name: gnssFixOK, offset: 36, type: bool, bits: [0, 1] }
          - { name: diffSoln, offset: 36, type: bool, bits: [1, 1] }
          - { name: relPosValid, offset: 36, type: bool, bits: [2, 1] }
          - { name: carrSoln, offset: 36, type: u8, bits: [3, 2], enum: *carrier }
          - { name: isMoving, offset: 36, type: bool, bits: [5, 1] }
          - { name: refPosMiss, offset: 36, type: bool, bits: [6, 1] }
          - { name: refObsMiss, offset: 36, type: bool, bits: [7, 1] }
          - { name: relPosHeadingValid, offset: 37, type: bool, bits: [0, 1] }
          - { name: relPosNormalized, offset: 37, type: bool, bits: [1, 1] }
  - id: 0x013D
    name: NAV_EELL
    fields: &NAV_EELL
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: errEllipseOrient, offset: 6, type: u16le, scale: 0.01, unit: deg }
      - { name: errEllipseMajor, type: u32le, unit: mm }
      - { name: errEllipseMinor, type: u32le, unit: mm }
  - id: 0x0142
    name: NAV_SLAS
    fields: &NAV_SLAS
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: gmsLon, offset: 8, type: i32le, scale: 0.001, unit: deg }
      - { name: gmsLat, type: i32le, scale: 0.001, unit: deg }
      - { name: gmsCode, type: u8 }
      - { name: qzssSvId, type: u8 }
      - { name: serviceFlags, type: u8 }
      - { name: gmsAvailable, offset: 18, type: bool, bits: [0, 1] }
      - { name: qzssSvAvailable, offset: 18, type: bool, bits: [1, 1] }
      - { name: testMode, offset: 18, type: bool, bits: [2, 1] }
      - { name: cnt, type: u8 }
      - name: svs
        count: cnt
        fields:
          - { name: gnssId, type: u8, enum: *gnss }
          - { name: svId, type: u8 }
          - { name: prc, offset: 6, type: i16le, unit: cm }
  - id: 0x0143
    name: NAV_SIG
    fields: &NAV_SIG
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: numSigs, type: u8 }
      - name: sigs
        offset: 8
        count: numSigs
        size: 16
        fields:
          - { name: gnssId, type: u8, enum: *gnss }
          - { name: svId, type: u8 }
          - { name: sigId, type: u8 }
          - { name: freqId, type: u8 }
          - { name: prRes, type: i16le, scale: 0.1, unit: m }
          - { name: cno, type: u8, unit: dBHz }
          - { name: qualityInd, type: u8 }
          - { name: corrSource, type: u8 }
          - { name: ionoModel, type: u8 }
          - { name: sigFlags, type: u16le }
          - { name: health, offset: 10, type: u8, bits: [0, 2] }
          - { name: prSmoothed, offset: 10, type: bool, bits: [2, 1] }
          - { name: prUsed, offset: 10, type: bool, bits: [3, 1] }
          - { name: crUsed, offset: 10, type: bool, bits: [4, 1] }
          - { name: doUsed, offset: 10, type: bool, bits: [5, 1] }
          - { name: prCorrUsed, offset: 10, type: bool, bits: [6, 1] }
          - { name: crCorrUsed, offset: 10, type: bool, bits: [7, 1] }
          - { name: doCorrUsed, offset: 11, type: bool, bits: [0, 1] }
          - { name: authStatus, offset: 11, type: bool, bits: [1, 1] }
  - id: 0x0160
    name: NAV_AOPSTATUS
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: aopCfg, type: u8 }
      - { name: useAOP, offset: 4, type: bool, bits: [0, 1] }
      - { name: status, type: u8 }
  - id: 0x0161
    name: NAV_EOE
    fields: &NAV_EOE
      - { name: iTOW, type: u32le, unit: ms }
  - id: 0x0162
    name: NAV_PL
    fields:
      - { name: msgVersion, type: u8 }
      - { name: tmirCoeff, type: u8 }
      - { name: tmirExp, type: i8 }
      - { name: plPosValid, type: u8 }
      - { name: plPosFrame, type: u8 }
      - { name: plVelValid, type: u8 }
      - { name: plVelFrame, type: u8 }
      - { name: plTimeValid, type: u8 }
      - { name: plPosInvalidityReason, type: u8 }
      - { name: plVelInvalidityReason, type: u8 }
      - { name: plTimeInvalidityReason, type: u8 }
      - { name: iTOW, offset: 12, type: u32le, unit: ms }
      - { name: plPos1, type: u32le, unit: mm }
      - { name: plPos2, type: u32le, unit: mm }
      - { name: plPos3, type: u32le, unit: mm }
      - { name: plVel1, type: u32le, unit: mm/s }
      - { name: plVel2, type: u32le, unit: mm/s }
      - { name: plVel3, type: u32le, unit: mm/s }
      - { name: plPosHorizOrient, type: u16le, scale: 0.01, unit: deg }
      - { name: plVelHorizOrient, type: u16le, scale: 0.01, unit: deg }
      - { name: plTime, type: u32le, unit: ns }
  - id: 0x0163
    name: NAV_TIMENAVIC
    fields: &NAV_TIMENAVIC
      - { name: iTOW, type: u32le, unit: ms }
      - { name: NavICTow, type: u32le, unit: s }
      - { name: fNavICTow, type: i32le, unit: ns }
      - { name: NavICWno, type: i16le }
      - { name: leapS, type: i8, unit: s }
      - { name: valid, type: u8 }
      - { name: NavICTowValid, offset: 15, type: bool, bits: [0, 1] }
      - { name: NavICWnoValid, offset: 15, type: bool, bits: [1, 1] }
      - { name: leapSValid, offset: 15, type: bool, bits: [2, 1] }
      - { name: tAcc, type: u32le, unit: ns }
  - id: 0x0164
    name: NAV_TIMETRUSTED
    fields:
      - { name: version, type: u8 }
      - { name: refSys, type: u8 }
      - { name: valid, type: u8 }
      - { name: trustedTimeValid, offset: 2, type: bool, bits: [0, 1] }
      - { name: deltaTimeValid, offset: 2, type: bool, bits: [1, 1] }
      - { name: iTOW, offset: 4, type: u32le, unit: ms }
      - { name: iniWno, type: u16le }
      - { name: propWno, type: u16le }
      - { name: iniTow, type: u32le, unit: ms }
      - { name: propTow, type: u32le, unit: ms }
      - { name: iniTAcc, type: u32le, unit: ms }
      - { name: propTAcc, type: u32le, unit: ms }
      - { name: deltaS, type: i32le, unit: s }
      - { name: deltaMs, type: i32le, unit: ms }
  - id: 0x0210
    name: RXM_RAW
    fields:
      - { name: rcvTow, type: i32le, unit: ms }
      - { name: week, type: i16le }
      - { name: numSV, type: u8 }
      - name: meas
        offset: 8
        count: numSV
        fields:
          - { name: cpMes, type: f64le, unit: cycles }
          - { name: prMes, type: f64le, unit: m }
          - { name: doMes, type: f32le, unit: Hz }
          - { name: sv, type: u8 }
          - { name: mesQI, type: i8 }
          - { name: cno, type: i8, unit: dBHz }
          - { name: lli, type: u8 }
  - id: 0x0211
    name: RXM_SFRB
    fields:
      - { name: chn, type: u8 }
      - { name: svid, type: u8 }
      - { name: dwrd, type: u32le, count: 10 }
  - id: 0x0213
    name: RXM_SFRBX
    key: [gnssId, svId]
    fields:
      - { name: gnssId, type: u8, enum: *gnss }
      - { name: svId, type: u8 }
      - { name: sigId, type: u8 }
      - { name: freqId, type: u8 }
      - { name: numWords, type: u8 }
      - { name: chn, type: u8 }
      - { name: version, type: u8 }
      - { name: dwrd, offset: 8, type: u32le, count: numWords }
  - id: 0x0214
    name: RXM_MEASX
    fields:
      - { name: version, type: u8 }
      - { name: gpsTOW, offset: 4, type: u32le, unit: ms }
      - { name: gloTOW, type: u32le, unit: ms }
      - { name: bdsTOW, type: u32le, unit: ms }
      - { name: qzssTOW, offset: 20, type: u32le, unit: ms }
      - { name: gpsTOWacc, type: u16le, scale: 0.0625, unit: ms }
      - { name: gloTOWacc, type: u16le, scale: 0.0625, unit: ms }
      - { name: bdsTOWacc, type: u16le, scale: 0.0625, unit: ms }
      - { name: qzssTOWacc, offset: 32, type: u16le, scale: 0.0625, unit: ms }
      - { name: numSV, type: u8 }
      - { name: flags, type: u8 }
      - { name: towSet, offset: 35, type: u8, bits: [0, 2] }
      - name: svs
        offset: 44
        count: numSV
        size: 24
        fields:
          - { name: gnssId, type: u8, enum: *gnss }
          - { name: svId, type: u8 }
          - { name: cNo, type: u8, unit: dBHz }
          - { name: mpathIndic, type: u8 }
          - { name: dopplerMS, type: i32le, scale: 0.04, unit: m/s }
          - { name: dopplerHz, type: i32le, scale: 0.2, unit: Hz }
          - { name: wholeChips, type: u16le }
          - { name: fracChips, type: u16le }
          - { name: codePhase, type: u32le, scale: 4.76837158203125e-07, unit: ms }
          - { name: intCodePhase, type: u8, unit: ms }
          - { name: pseuRangeRMSErr, type: u8 }
  - id: 0x0215
    name: RXM_RAWX
    fields:
      - { name: rcvTow, type: f64le, unit: s }
      - { name: week, type: u16le }
      - { name: leapS, type: i8, unit: s }
      - { name: numMeas, type: u8 }
      - { name: recStat, type: u8 }
      - { name: leapSec, offset: 12, type: bool, bits: [0, 1] }
      - { name: clkReset, offset: 12, type: bool, bits: [1, 1] }
      - { name: version, type: u8 }
      - name: meas
        offset: 16
        count: numMeas
        size: 32
        fields:
          - { name: prMes, type: f64le, unit: m }
          - { name: cpMes, type: f64le, unit: cycles }
          - { name: doMes, type: f32le, unit: Hz }
          - { name: gnssId, type: u8, enum: *gnss }
          - { name: svId, type: u8 }
          - { name: sigId, type: u8 }
          - { name: freqId, type: u8 }
          - { name: locktime, type: u16le, unit: ms }
          - { name: cno, type: u8, unit: dBHz }
          - { name: prStdev, type: u8 }
          - { name: prStd, offset: 27, type: u8, bits: [0, 4] }
          - { name: cpStdev, type: u8 }
          - { name: cpStd, offset: 28, type: u8, bits: [0, 4] }
          - { name: doStdev, type: u8 }
          - { name: doStd, offset: 29, type: u8, bits: [0, 4] }
          - { name: trkStat, type: u8 }
          - { name: prValid, offset: 30, type: bool, bits: [0, 1] }
          - { name: cpValid, offset: 30, type: bool, bits: [1, 1] }
          - { name: halfCyc, offset: 30, type: bool, bits: [2, 1] }
          - { name: subHalfCyc, offset: 30, type: bool, bits: [3, 1] }
  - id: 0x0220
    name: RXM_SVSI
    fields:
      - { name: iTOW, type: i32le, unit: ms }
      - { name: week, type: i16le }
      - { name: numVis, type: u8 }
      - { name: numSV, type: u8 }
      - name: svs
        count: numSV
        fields:
          - { name: svid, type: u8 }
          - { name: svFlag, type: u8 }
          - { name: ura, offset: 1, type: u8, bits: [0, 4] }
          - { name: healthy, offset: 1, type: bool, bits: [4, 1] }
          - { name: ephVal, offset: 1, type: bool, bits: [5, 1] }
          - { name: almVal, offset: 1, type: bool, bits: [6, 1] }
          - { name: notAvail, offset: 1, type: bool, bits: [7, 1] }
          - { name: azim, type: i16le, unit: deg }
          - { name: elev, type: i8, unit: deg }
          - { name: age, type: u8 }
          - { name: almAge, offset: 5, type: u8, bits: [0, 4] }
          - { name: ephAge, offset: 5, type: u8, bits: [4, 4] }
  - id: 0x0230
    name: RXM_ALM
    fields:
      - { name: svid, type: u32le }
      - { name: week, type: u32le }
      - { name: dwrd, type: u32le, count: 8, optional: true }
  - id: 0x0231
    name: RXM_EPH
    fields:
      - { name: svid, type: u32le }
      - { name: how, type: u32le }
      - { name: sf1d, type: u32le, count: 8, optional: true }
      - { name: sf2d, type: u32le, count: 8, optional: true }
      - { name: sf3d, type: u32le, count: 8, optional: true }
  - id: 0x0232
    name: RXM_RTCM
    key: [msgType]
    fields:
      - { name: version, type: u8 }
      - { name: flags, type: u8 }
      - { name: crcFailed, offset: 1, type: bool, bits: [0, 1] }
      - { name: msgUsed, offset: 1, type: u8, bits: [1, 2] }
      - { name: subType, type: u16le }
      - { name: refStation, type: u16le }
      - { name: msgType, type: u16le }
  - id: 0x0233
    name: RXM_SPARTN
    fields:
      - { name: version, type: u8 }
      - { name: flags, type: u8 }
      - { name: msgUsed, offset: 1, type: u8, bits: [1, 2] }
      - { name: subType, type: u16le }
      - { name: msgType, offset: 6, type: u16le }
  - id: 0x0234
    name: RXM_COR
    fields:
      - { name: version, type: u8 }
      - { name: ebno, type: u8, scale: 0.125, unit: dB }
      - { name: statusInfo, offset: 4, type: u32le }
      - { name: protocol, offset: 4, type: u8, bits: [0, 5] }
      - { name: errStatus, offset: 4, type: u8, bits: [5, 2] }
      - { name: msgUsed, offset: 4, type: u32le, bits: [7, 2] }
      - { name: correctionId, offset: 4, type: u32le, bits: [9, 16] }
      - { name: msgTypeValid, offset: 7, type: bool, bits: [1, 1] }
      - { name: msgSubTypeValid, offset: 7, type: bool, bits: [2, 1] }
      - { name: msgInputHandle, offset: 7, type: bool, bits: [3, 1] }
      - { name: msgEncrypted, offset: 7, type: u8, bits: [4, 2] }
      - { name: msgDecrypted, offset: 7, type: u8, bits: [6, 2] }
      - { name: msgType, type: u16le }
      - { name: msgSubType, type: u16le }
  - id: 0x0259
    name: RXM_RLM
    fields:
      - { name: version, type: u8 }
      - { name: type, type: u8 }
      - { name: svId, type: u8 }
      - { name: beacon, offset: 4, type: bytes, count: 8 }
      - { name: message, type: u8 }
      - { name: params, type: bytes, count: 12 }
    variants:
      - size: 16
        fields:
          - { name: version, type: u8 }
          - { name: type, type: u8 }
          - { name: svId, type: u8 }
          - { name: beacon, offset: 4, type: bytes, count: 8 }
          - { name: message, type: u8 }
          - { name: params, type: bytes, count: 2 }
  - id: 0x0261
    name: RXM_IMES
    fields:
      - { name: numTx, type: u8 }
      - { name: version, type: u8 }
      - name: transmitters
        offset: 4
        count: numTx
        fields:
          - { name: txId, offset: 1, type: u8 }
          - { name: cno, offset: 5, type: u8, unit: dBHz }
          - { name: doppler, offset: 8, type: i32le, scale: 0.000244140625, unit: Hz }
          - { name: position1_1, type: u32le }
          - { name: position1_2, type: u32le }
          - { name: position2_1, type: u32le }
          - { name: lat, type: i32le, scale: 1.0728836059570312e-05, unit: deg }
          - { name: lon, type: i32le, scale: 1.0728836059570312e-05, unit: deg }
          - { name: shortIdFrame, type: u32le }
          - { name: mediumIdLSB, type: u32le }
          - { name: mediumId_2, type: u32le }
  - id: 0x0272
    name: RXM_PMP
    fields:
      - { name: version, type: u8 }
      - { name: timeTag, offset: 4, type: u32le, unit: ms }
      - { name: uniqueWord, type: u32le, count: 2 }
      - { name: serviceIdentifier, type: u16le }
      - { name: spare, type: u8 }
      - { name: uniqueWordBitErrors, type: u8 }
      - { name: fecBits, type: u16le }
      - { name: ebno, type: u8, scale: 0.125, unit: dB }
      - { name: userData, offset: 24, type: bytes }
    variants:
      - header: '00'
        fields:
          - { name: version, type: u8 }
          - { name: timeTag, offset: 4, type: u32le, unit: ms }
          - { name: uniqueWord, type: u32le, count: 2 }
          - { name: serviceIdentifier, type: u16le }
          - { name: spare, type: u8 }
          - { name: uniqueWordBitErrors, type: u8 }
          - { name: userData, type: bytes, count: 504 }
          - { name: fecBits, type: u16le }
          - { name: ebno, type: u8, scale: 0.125, unit: dB }
  - id: 0x0273
    name: RXM_QZSSL6
    fields:
      - { name: version, type: u8 }
      - { name: svId, type: u8 }
      - { name: cno, type: u16le, scale: 0.00390625, unit: dBHz }
      - { name: timeTag, type: u32le, unit: ms }
      - { name: groupDelay, type: u8, unit: ns }
      - { name: bitErrCorr, type: u8 }
      - { name: chInfo, type: u16le }
      - { name: chn, offset: 11, type: u8, bits: [0, 2] }
      - { name: msgName, offset: 11, type: bool, bits: [2, 1] }
      - { name: errStatus, offset: 11, type: u8, bits: [4, 2] }
      - { name: chName, offset: 11, type: u8, bits: [6, 2] }
      - { name: msgBytes, offset: 14, type: bytes, count: 250 }
  - id: 0x0400
    name: INF_ERROR
    fields:
      - { name: str, type: text }
  - id: 0x0401
    name: INF_WARNING
    fields:
      - { name: str, type: text }
  - id: 0x0402
    name: INF_NOTICE
    fields:
      - { name: str, type: text }
  - id: 0x0403
    name: INF_TEST
    fields:
      - { name: str, type: text }
  - id: 0x0404
    name: INF_DEBUG
    fields:
      - { name: str, type: text }
  - id: 0x0500
    name: ACK_NAK
    fields:
      - { name: clsID, type: u8 }
      - { name: msgID, type: u8 }
  - id: 0x0501
    name: ACK_ACK
    fields:
      - { name: clsID, type: u8 }
      - { name: msgID, type: u8 }
  - id: 0x0600
    name: CFG_PRT
    fields:
      - { name: portID, type: u8 }
      - { name: txReady, offset: 2, type: u16le }
      - { name: mode, type: u32le }
      - { name: baudRate, type: u32le, unit: bit/s }
      - { name: inProtoMask, type: u16le }
      - { name: outProtoMask, type: u16le }
      - { name: flags, type: u16le }
  - id: 0x0606
    name: CFG_DAT
    fields:
      - { name: datumNum, type: u16le }
      - { name: datumName, type: text, count: 6 }
      - { name: majA, type: f64le, unit: m }
      - { name: flat, type: f64le }
      - { name: dX, type: f32le, unit: m }
      - { name: dY, type: f32le, unit: m }
      - { name: dZ, type: f32le, unit: m }
      - { name: rotX, type: f32le, unit: arcsec }
      - { name: rotY, type: f32le, unit: arcsec }
      - { name: rotZ, type: f32le, unit: arcsec }
      - { name: scale, type: f32le, unit: ppm }
  - id: 0x0608
    name: CFG_RATE
    fields:
      - { name: measRate, type: u16le, unit: ms }
      - { name: navRate, type: u16le }
      - { name: timeRef, type: u16le }
  - id: 0x0611
    name: CFG_RXM
    fields:
      - { name: lpMode, offset: 1, type: u8 }
  - id: 0x0613
    name: CFG_ANT
    fields:
      - { name: flags, type: u16le }
      - { name: pins, type: u16le }
  - id: 0x0616
    name: CFG_SBAS
    fields:
      - { name: mode, type: u8 }
      - { name: usage, type: u8 }
      - { name: maxSBAS, type: u8 }
      - { name: scanmode2, type: u8 }
      - { name: scanmode1, type: u32le }
  - id: 0x0617
    name: CFG_NMEA
    fields:
      - { name: filter, type: u8 }
      - { name: nmeaVersion, type: u8 }
      - { name: numSV, type: u8 }
      - { name: flags, type: u8 }
      - { name: gnssToFilter, type: u32le, optional: true }
      - { name: svNumbering, type: u8, optional: true }
      - { name: mainTalkerId, type: u8, optional: true }
      - { name: gsvTalkerId, type: u8, optional: true }
      - { name: version, type: u8, optional: true }
      - { name: bdsTalkerId, type: text, count: 2, optional: true }
  - id: 0x061B
    name: CFG_USB
    fields:
      - { name: vendorID, type: u16le }
      - { name: productID, type: u16le }
      - { name: powerConsumption, offset: 8, type: u16le, unit: mA }
      - { name: flags, type: u16le }
      - { name: vendorString, type: text, count: 32 }
      - { name: productString, type: text, count: 32 }
      - { name: serialNumber, type: text, count: 32 }
  - id: 0x061E
    name: CFG_ODO
    fields:
      - { name: version, type: u8 }
      - { name: flags, offset: 4, type: u8 }
      - { name: odoCfg, type: u8 }
      - { name: cogMaxSpeed, offset: 12, type: u8, scale: 0.1, unit: m/s }
      - { name: cogMaxPosAcc, type: u8, unit: m }
      - { name: velLpGain, offset: 16, type: u8 }
      - { name: cogLpGain, type: u8 }
  - id: 0x0624
    name: CFG_NAV5
    fields:
      - { name: mask, type: u16le }
      - { name: dynModel, type: u8 }
      - { name: fixMode, type: u8 }
      - { name: fixedAlt, type: i32le, scale: 0.01, unit: m }
      - { name: fixedAltVar, type: u32le, scale: 0.0001, unit: m² }
      - { name: minElev, type: i8, unit: deg }
      - { name: drLimit, type: u8, unit: s }
      - { name: pDop, type: u16le, scale: 0.1 }
      - { name: tDop, type: u16le, scale: 0.1 }
      - { name: pAcc, type: u16le, unit: m }
      - { name: tAcc, type: u16le, unit: m }
      - { name: staticHoldThresh, type: u8, unit: cm/s }
      - { name: dgnssTimeout, type: u8, unit: s }
      - { name: cnoThreshNumSVs, type: u8 }
      - { name: cnoThresh, type: u8, unit: dBHz }
      - { name: staticHoldMaxDist, offset: 28, type: u16le, unit: m }
      - { name: utcStandard, type: u8 }
  - id: 0x0631
    name: CFG_TP5
    fields:
      - { name: tpIdx, type: u8 }
      - { name: version, type: u8 }
      - { name: antCableDelay, offset: 4, type: i16le, unit: ns }
      - { name: rfGroupDelay, type: i16le, unit: ns }
      - { name: freqPeriod, type: u32le }
      - { name: freqPeriodLock, type: u32le }
      - { name: pulseLenRatio, type: u32le }
      - { name: pulseLenRatioLock, type: u32le }
      - { name: userConfigDelay, type: i32le, unit: ns }
      - { name: flags, type: u32le }
  - id: 0x063E
    name: CFG_GNSS
    fields:
      - { name: msgVer, type: u8 }
      - { name: numTrkChHw, type: u8 }
      - { name: numTrkChUse, type: u8 }
      - { name: numConfigBlocks, type: u8 }
      - name: blocks
        count: numConfigBlocks
        fields:
          - { name: gnssId, type: u8, enum: *gnss }
          - { name: resTrkCh, type: u8 }
          - { name: maxTrkCh, type: u8 }
          - { name: flags, offset: 4, type: u32le }
          - { name: enable, offset: 4, type: bool, bits: [0, 1] }
          - { name: sigCfgMask, offset: 6, type: u8, bits: [0, 8] }
  - id: 0x0A02
    name: MON_IO
    fields:
      - name: ports
        count: rest
        size: 20
        fields:
          - { name: rxBytes, type: u32le, unit: bytes }
          - { name: txBytes, type: u32le, unit: bytes }
          - { name: parityErrs, type: u16le }
          - { name: framingErrs, type: u16le }
          - { name: overrunErrs, type: u16le }
          - { name: breakCond, type: u16le }
          - { name: rxBusy, type: u8 }
          - { name: txBusy, type: u8 }
  - id: 0x0A04
    name: MON_VER
    fields:
      - { name: swVersion, type: text, count: 30 }
      - { name: hwVersion, type: text, count: 10 }
      - { name: extension, type: text, size: 30, count: rest, optional: true }
  - id: 0x0A06
    name: MON_MSGPP
    fields:
      - { name: msg1, type: u16le, count: 8 }
      - { name: msg2, type: u16le, count: 8 }
      - { name: msg3, type: u16le, count: 8 }
      - { name: msg4, type: u16le, count: 8 }
      - { name: msg5, type: u16le, count: 8 }
      - { name: msg6, type: u16le, count: 8 }
      - { name: skipped, type: u32le, count: 6, unit: bytes }
  - id: 0x0A07
    name: MON_RXBUF
    fields:
      - { name: pending, type: u16le, count: 6, unit: bytes }
      - { name: usage, type: u8, count: 6, unit: '%' }
      - { name: peakUsage, type: u8, count: 6, unit: '%' }
  - id: 0x0A08
    name: MON_TXBUF
    fields:
      - { name: pending, type: u16le, count: 6, unit: bytes }
      - { name: usage, type: u8, count: 6, unit: '%' }
      - { name: peakUsage, type: u8, count: 6, unit: '%' }
      - { name: tUsage, type: u8, unit: '%' }
      - { name: tPeakUsage, type: u8, unit: '%' }
      - { name: errors, type: u8 }
      - { name: limit, offset: 26, type: u8, bits: [0, 6] }
      - { name: mem, offset: 26, type: bool, bits: [6, 1] }
      - { name: alloc, offset: 26, type: bool, bits: [7, 1] }
  - id: 0x0A09
    name: MON_HW
    fields:
      - { name: pinSel, type: u32le }
      - { name: pinBank, type: u32le }
      - { name: pinDir, type: u32le }
      - { name: pinVal, type: u32le }
      - { name: noisePerMS, type: u16le }
      - { name: agcCnt, type: u16le }
      - { name: aStatus, type: u8 }
      - { name: aPower, type: u8 }
      - { name: flags, type: u8 }
      - { name: rtcCalib, offset: 22, type: bool, bits: [0, 1] }
      - { name: safeBoot, offset: 22, type: bool, bits: [1, 1] }
      - { name: jammingState, offset: 22, type: u8, bits: [2, 2] }
      - { name: xtalAbsent, offset: 22, type: bool, bits: [4, 1] }
      - { name: usedMask, offset: 24, type: u32le }
      - { name: VP, type: u8, count: 17 }
      - { name: jamInd, type: u8 }
      - { name: pinIrq, offset: 48, type: u32le }
      - { name: pullH, type: u32le }
      - { name: pullL, type: u32le }
    variants:
      - size: 68
        fields:
          - { name: pinSel, type: u32le }
          - { name: pinBank, type: u32le }
          - { name: pinDir, type: u32le }
          - { name: pinVal, type: u32le }
          - { name: noisePerMS, type: u16le }
          - { name: agcCnt, type: u16le }
          - { name: aStatus, type: u8 }
          - { name: aPower, type: u8 }
          - { name: flags, type: u8 }
          - { name: rtcCalib, offset: 22, type: bool, bits: [0, 1] }
          - { name: safeBoot, offset: 22, type: bool, bits: [1, 1] }
          - { name: jammingState, offset: 22, type: u8, bits: [2, 2] }
          - { name: xtalAbsent, offset: 22, type: bool, bits: [4, 1] }
          - { name: usedMask, offset: 24, type: u32le }
          - { name: VP, type: u8, count: 17 }
          - { name: jamInd, offset: 53, type: u8 }
          - { name: pinIrq, offset: 56, type: u32le }
          - { name: pullH, type: u32le }
          - { name: pullL, type: u32le }
  - id: 0x0A0B
    name: MON_HW2
    fields:
      - { name: ofsI, type: i8 }
      - { name: magI, type: u8 }
      - { name: ofsQ, type: i8 }
      - { name: magQ, type: u8 }
      - { name: cfgSource, type: u8 }
      - { name: lowLevCfg, offset: 8, type: u32le }
      - { name: postStatus, offset: 20, type: u32le }
  - id: 0x0A21
    name: MON_RXR
    fields:
      - { name: flags, type: u8 }
      - { name: awake, offset: 0, type: bool, bits: [0, 1] }
  - id: 0x0A27
    name: MON_PATCH
    fields:
      - { name: version, type: u16le }
      - { name: nEntries, type: u16le }
      - name: patches
        count: nEntries
        fields:
          - { name: patchInfo, type: u32le }
          - { name: activated, offset: 0, type: bool, bits: [0, 1] }
          - { name: location, offset: 0, type: u8, bits: [1, 2] }
          - { name: comparatorNumber, offset: 4, type: u32le }
          - { name: patchAddress, type: u32le }
          - { name: patchData, type: u32le }
  - id: 0x0A28
    name: MON_GNSS
    fields:
      - { name: version, type: u8 }
      - { name: supported, type: u8 }
      - { name: GPSSup, offset: 1, type: bool, bits: [0, 1] }
      - { name: GlonassSup, offset: 1, type: bool, bits: [1, 1] }
      - { name: BeidouSup, offset: 1, type: bool, bits: [2, 1] }
      - { name: GalileoSup, offset: 1, type: bool, bits: [3, 1] }
      - { name: defaultGnss, type: u8 }
      - { name: GPSDef, offset: 2, type: bool, bits: [0, 1] }
      - { name: GlonassDef, offset: 2, type: bool, bits: [1, 1] }
      - { name: BeidouDef, offset: 2, type: bool, bits: [2, 1] }
      - { name: GalileoDef, offset: 2, type: bool, bits: [3, 1] }
      - { name: enabled, type: u8 }
      - { name: GPSEna, offset: 3, type: bool, bits: [0, 1] }
      - { name: GlonassEna, offset: 3, type: bool, bits: [1, 1] }
      - { name: BeidouEna, offset: 3, type: bool, bits: [2, 1] }
      - { name: GalileoEna, offset: 3, type: bool, bits: [3, 1] }
      - { name: simultaneous, type: u8 }
    variants:
      - header: '01'
        fields:
          - { name: version, type: u8 }
  - id: 0x0A2E
    name: MON_SMGR
    fields:
      - { name: version, type: u8 }
      - { name: iTOW, offset: 4, type: u32le, unit: ms }
      - { name: intOsc, type: u16le }
      - { name: intOscState, offset: 8, type: u8, bits: [0, 4] }
      - { name: intOscCalib, offset: 8, type: bool, bits: [4, 1] }
      - { name: intOscDisc, offset: 8, type: bool, bits: [5, 1] }
      - { name: extOsc, offset: 10, type: u16le }
      - { name: extOscState, offset: 10, type: u8, bits: [0, 4] }
      - { name: extOscCalib, offset: 10, type: bool, bits: [4, 1] }
      - { name: extOscDisc, offset: 10, type: bool, bits: [5, 1] }
      - { name: discSrc, offset: 12, type: u8 }
      - { name: gnss, type: u8 }
      - { name: gnssAvail, offset: 13, type: bool, bits: [0, 1] }
      - { name: extInt0, type: u8 }
      - { name: extInt0Avail, offset: 14, type: bool, bits: [0, 1] }
      - { name: extInt0Type, offset: 14, type: bool, bits: [1, 1] }
      - { name: extInt0FeedBack, offset: 14, type: bool, bits: [2, 1] }
      - { name: extInt1, type: u8 }
      - { name: extInt1Avail, offset: 15, type: bool, bits: [0, 1] }
      - { name: extInt1Type, offset: 15, type: bool, bits: [1, 1] }
      - { name: extInt1FeedBack, offset: 15, type: bool, bits: [2, 1] }
  - id: 0x0A31
    name: MON_SPAN
    fields:
      - { name: version, type: u8 }
      - { name: numRfBlocks, type: u8 }
      - name: blocks
        offset: 4
        count: numRfBlocks
        size: 272
        fields:
          - { name: spectrum, type: u8, count: 256, unit: 0.25 dB }
          - { name: span, type: u32le, unit: Hz }
          - { name: res, type: u32le, unit: Hz }
          - { name: center, type: u32le, unit: Hz }
          - { name: pga, type: u8, unit: dB }
  - id: 0x0A32
    name: MON_BATCH
    fields:
      - { name: version, type: u8 }
      - { name: fillLevel, offset: 4, type: u16le }
      - { name: dropsAll, type: u16le }
      - { name: dropsSinceMon, type: u16le }
      - { name: nextMsgCnt, type: u16le }
  - id: 0x0A36
    name: MON_COMMS
    fields:
      - { name: version, type: u8 }
      - { name: nPorts, type: u8 }
      - { name: txErrors, type: u8 }
      - { name: mem, offset: 2, type: bool, bits: [0, 1] }
      - { name: alloc, offset: 2, type: bool, bits: [1, 1] }
      - { name: outputPort, offset: 2, type: u8, bits: [2, 3] }
      - { name: protIds, offset: 4, type: u8, count: 4 }
      - name: ports
        count: nPorts
        fields:
          - { name: portId, type: u16le }
          - { name: txPending, type: u16le, unit: bytes }
          - { name: txBytes, type: u32le, unit: bytes }
          - { name: txUsage, type: u8, unit: '%' }
          - { name: txPeakUsage, type: u8, unit: '%' }
          - { name: rxPending, type: u16le, unit: bytes }
          - { name: rxBytes, type: u32le, unit: bytes }
          - { name: rxUsage, type: u8, unit: '%' }
          - { name: rxPeakUsage, type: u8, unit: '%' }
          - { name: overrunErrs, type: u16le }
          - { name: msgs, type: u16le, count: 4 }
          - { name: skipped, offset: 36, type: u32le, unit: bytes }
  - id: 0x0A37
    name: MON_HW3
    fields:
      - { name: version, type: u8 }
      - { name: nPins, type: u8 }
      - { name: flags, type: u8 }
      - { name: rtcCalib, offset: 2, type: bool, bits: [0, 1] }
      - { name: safeBoot, offset: 2, type: bool, bits: [1, 1] }
      - { name: xtalAbsent, offset: 2, type: bool, bits: [2, 1] }
      - { name: hwVersion, type: text, count: 10 }
      - name: pins
        offset: 22
        count: nPins
        size: 6
        fields:
          - { name: pinId, type: u16le }
          - { name: pinMask, type: u16le }
          - { name: periphPIO, offset: 2, type: bool, bits: [0, 1] }
          - { name: pinBank, offset: 2, type: u8, bits: [1, 3] }
          - { name: direction, offset: 2, type: bool, bits: [4, 1] }
          - { name: value, offset: 2, type: bool, bits: [5, 1] }
          - { name: vpManager, offset: 2, type: bool, bits: [6, 1] }
          - { name: pioIrq, offset: 2, type: bool, bits: [7, 1] }
          - { name: pioPullHigh, offset: 3, type: bool, bits: [0, 1] }
          - { name: pioPullLow, offset: 3, type: bool, bits: [1, 1] }
          - { name: VP, type: u8 }
  - id: 0x0A38
    name: MON_RF
    fields:
      - { name: version, type: u8 }
      - { name: nBlocks, type: u8 }
      - name: blocks
        offset: 4
        count: nBlocks
        size: 24
        fields:
          - { name: blockId, type: u8 }
          - { name: flags, type: u8 }
          - { name: jammingState, offset: 1, type: u8, bits: [0, 2] }
          - { name: antStatus, type: u8 }
          - { name: antPower, type: u8 }
          - { name: postStatus, type: u32le }
          - { name: noisePerMS, offset: 12, type: u16le }
          - { name: agcCnt, type: u16le }
          - { name: jamInd, type: u8 }
          - { name: ofsI, type: i8 }
          - { name: magI, type: u8 }
          - { name: ofsQ, type: i8 }
          - { name: magQ, type: u8 }
  - id: 0x0A39
    name: MON_SYS
    fields:
      - { name: msgVer, type: u8 }
      - { name: bootType, type: u8 }
      - { name: cpuLoad, type: u8, unit: '%' }
      - { name: cpuLoadMax, type: u8, unit: '%' }
      - { name: memUsage, type: u8, unit: '%' }
      - { name: memUsageMax, type: u8, unit: '%' }
      - { name: ioUsage, type: u8, unit: '%' }
      - { name: ioUsageMax, type: u8, unit: '%' }
      - { name: runTime, type: u32le, unit: s }
      - { name: noticeCount, type: u16le }
      - { name: warnCount, type: u16le }
      - { name: errorCount, type: u16le }
      - { name: tempValue, type: i8, unit: °C }
  - id: 0x0D01
    name: TIM_TP
    fields:
      - { name: towMS, type: u32le, unit: ms }
      - { name: towSubMS, type: u32le, scale: 2.3283064365386963e-10, unit: ms }
      - { name: qErr, type: i32le, unit: ps }
      - { name: week, type: u16le }
      - { name: flags, type: u8 }
      - { name: timeBase, offset: 14, type: u8, bits: [0, 1] }
      - { name: utc, offset: 14, type: bool, bits: [1, 1] }
      - { name: raim, offset: 14, type: u8, bits: [2, 2] }
      - { name: qErrInvalid, offset: 14, type: bool, bits: [4, 1] }
      - { name: TpNotLocked, offset: 14, type: bool, bits: [5, 1] }
      - { name: refInfo, type: u8 }
      - { name: timeRefGnss, offset: 15, type: u8, bits: [0, 4] }
      - { name: utcStandard, offset: 15, type: u8, bits: [4, 4] }
  - id: 0x0D03
    name: TIM_TM2
    key: [ch]
    fields:
      - { name: ch, type: u8 }
      - { name: flags, type: u8 }
      - { name: mode, offset: 1, type: u8, bits: [0, 1] }
      - { name: run, offset: 1, type: u8, bits: [1, 1] }
      - { name: newFallingEdge, offset: 1, type: bool, bits: [2, 1] }
      - { name: timeBase, offset: 1, type: u8, bits: [3, 2] }
      - { name: utc, offset: 1, type: bool, bits: [5, 1] }
      - { name: time, offset: 1, type: bool, bits: [6, 1] }
      - { name: newRisingEdge, offset: 1, type: bool, bits: [7, 1] }
      - { name: count, type: u16le }
      - { name: wnR, type: u16le }
      - { name: wnF, type: u16le }
      - { name: towMsR, type: u32le, unit: ms }
      - { name: towSubMsR, type: u32le, unit: ns }
      - { name: towMsF, type: u32le, unit: ms }
      - { name: towSubMsF, type: u32le, unit: ns }
      - { name: accEst, type: u32le, unit: ns }
  - id: 0x0D04
    name: TIM_SVIN
    fields:
      - { name: dur, type: u32le, unit: s }
      - { name: meanX, type: i32le, unit: cm }
      - { name: meanY, type: i32le, unit: cm }
      - { name: meanZ, type: i32le, unit: cm }
      - { name: meanV, type: u32le, unit: mm² }
      - { name: obs, type: u32le }
      - { name: valid, type: u8 }
      - { name: active, type: u8 }
  - id: 0x0D06
    name: TIM_VRFY
    fields:
      - { name: itow, type: i32le, unit: ms }
      - { name: frac, type: i32le, unit: ns }
      - { name: deltaMs, type: i32le, unit: ms }
      - { name: deltaNs, type: i32le, unit: ns }
      - { name: wno, type: u16le }
      - { name: flags, type: u8 }
      - { name: src, offset: 18, type: u8, bits: [0, 3] }
  - id: 0x0D11
    name: TIM_DOSC
    fields:
      - { name: version, type: u8 }
      - { name: value, offset: 4, type: u32le }
  - id: 0x0D12
    name: TIM_TOS
    fields:
      - { name: version, type: u8 }
      - { name: gnssId, type: u8, enum: *gnss }
      - { name: flags, offset: 4, type: u32le }
      - { name: leapNow, offset: 4, type: bool, bits: [0, 1] }
      - { name: leapSoon, offset: 4, type: bool, bits: [1, 1] }
      - { name: leapPositive, offset: 4, type: bool, bits: [2, 1] }
      - { name: timeInLimit, offset: 4, type: bool, bits: [3, 1] }
      - { name: intOscInLimit, offset: 4, type: bool, bits: [4, 1] }
      - { name: extOscInLimit, offset: 4, type: bool, bits: [5, 1] }
      - { name: gnssTimeValid, offset: 4, type: bool, bits: [6, 1] }
      - { name: UTCTimeValid, offset: 4, type: bool, bits: [7, 1] }
      - { name: DiscSrc, offset: 5, type: u8, bits: [0, 3] }
      - { name: raim, offset: 5, type: bool, bits: [3, 1] }
      - { name: cohPulse, offset: 5, type: bool, bits: [4, 1] }
      - { name: lockedPulse, offset: 5, type: bool, bits: [5, 1] }
      - { name: year, offset: 8, type: u16le }
      - { name: month, type: u8 }
      - { name: day, type: u8 }
      - { name: hour, type: u8 }
      - { name: minute, type: u8 }
      - { name: second, type: u8 }
      - { name: utcStandard, type: u8 }
      - { name: utcOffset, type: i32le, unit: ns }
      - { name: utcUncertainty, type: u32le, unit: ns }
      - { name: week, type: u32le }
      - { name: TOW, type: u32le, unit: s }
      - { name: gnssOffset, type: i32le, unit: ns }
      - { name: gnssUncertainty, type: u32le, unit: ns }
      - { name: intOscOffset, type: i32le, scale: 0.00390625, unit: ppb }
      - { name: intOscUncertainty, type: u32le, scale: 0.00390625, unit: ppb }
      - { name: extOscOffset, type: i32le, scale: 0.00390625, unit: ppb }
      - { name: extOscUncertainty, type: u32le, scale: 0.00390625, unit: ppb }
  - id: 0x0D13
    name: TIM_SMEAS
    fields:
      - { name: version, type: u8 }
      - { name: numMeas, type: u8 }
      - { name: iTOW, offset: 4, type: u32le, unit: ms }
      - name: meas
        offset: 12
        count: numMeas
        fields:
          - { name: sourceId, type: u8 }
          - { name: flags, type: u8 }
          - { name: freqValid, offset: 1, type: bool, bits: [0, 1] }
          - { name: phaseValid, offset: 1, type: bool, bits: [1, 1] }
          - { name: phaseOffsetFrac, type: i8, scale: 0.00390625, unit: ns }
          - { name: phaseUncFrac, type: u8, scale: 0.00390625, unit: ns }
          - { name: phaseOffset, type: i32le, unit: ns }
          - { name: phaseUnc, type: u32le, unit: ns }
          - { name: freqOffset, offset: 16, type: i32le, scale: 0.00390625, unit: ppb }
          - { name: freqUnc, type: u32le, scale: 0.00390625, unit: ppb }
  - id: 0x0D15
    name: TIM_VCOCAL
    fields:
      - { name: type, type: u8 }
      - { name: version, type: u8 }
      - { name: oscId, type: u8 }
      - { name: gainUncertainty, offset: 6, type: u16le, scale: 1.52587890625e-05 }
      - { name: gainVco, type: i32le, scale: 1.52587890625e-05, unit: ppb }
  - id: 0x0D16
    name: TIM_FCHG
    fields:
      - { name: version, type: u8 }
      - { name: iTOW, offset: 4, type: u32le, unit: ms }
      - { name: intDeltaFreq, type: i32le, scale: 0.00390625, unit: ppb }
      - { name: intDeltaFreqUnc, type: u32le, scale: 0.00390625, unit: ppb }
      - { name: intRaw, type: u32le }
      - { name: extDeltaFreq, type: i32le, scale: 0.00390625, unit: ppb }
      - { name: extDeltaFreqUnc, type: u32le, scale: 0.00390625, unit: ppb }
      - { name: extRaw, type: u32le }
  - id: 0x1002
    name: ESF_MEAS
    fields:
      - { name: timeTag, type: u32le }
      - { name: flags, type: u16le }
      - { name: timeMarkSent, offset: 4, type: u8, bits: [0, 2] }
      - { name: timeMarkEdge, offset: 4, type: u8, bits: [2, 1] }
      - { name: calibTtagValid, offset: 4, type: bool, bits: [3, 1] }
      - { name: numMeas, offset: 5, type: u8, bits: [3, 5] }
      - { name: id, type: u16le }
      - name: meas
        count: numMeas
        fields:
          - { name: data, type: u32le }
          - { name: dataField, offset: 0, type: u32le, bits: [0, 24] }
          - { name: dataType, offset: 3, type: u8, bits: [0, 6] }
      - { name: calibTtag, type: u32le, unit: ms, optional: true }
  - id: 0x1003
    name: ESF_RAW
    fields:
      - name: meas
        offset: 4
        count: rest
        fields:
          - { name: data, type: u32le }
          - { name: dataField, offset: 0, type: u32le, bits: [0, 24] }
          - { name: dataType, offset: 3, type: u8, bits: [0, 8] }
          - { name: sTtag, type: u32le }
  - id: 0x1010
    name: ESF_STATUS
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: initStatus1, type: u8 }
      - { name: wtInitStatus, offset: 5, type: u8, bits: [0, 2] }
      - { name: mntAlgStatus, offset: 5, type: u8, bits: [2, 3] }
      - { name: insInitStatus, offset: 5, type: u8, bits: [5, 2] }
      - { name: initStatus2, type: u8 }
      - { name: imuInitStatus, offset: 6, type: u8, bits: [0, 2] }
      - { name: fusionMode, offset: 12, type: u8 }
      - { name: numSens, offset: 15, type: u8 }
      - name: sensors
        count: numSens
        fields:
          - { name: sensStatus1, type: u8 }
          - { name: type, offset: 0, type: u8, bits: [0, 6] }
          - { name: used, offset: 0, type: bool, bits: [6, 1] }
          - { name: ready, offset: 0, type: bool, bits: [7, 1] }
          - { name: sensStatus2, type: u8 }
          - { name: calibStatus, offset: 1, type: u8, bits: [0, 2] }
          - { name: timeStatus, offset: 1, type: u8, bits: [2, 2] }
          - { name: freq, type: u8, unit: Hz }
          - { name: faults, type: u8 }
          - { name: badMeas, offset: 3, type: bool, bits: [0, 1] }
          - { name: badTTag, offset: 3, type: bool, bits: [1, 1] }
          - { name: missingMeas, offset: 3, type: bool, bits: [2, 1] }
          - { name: noisyMeas, offset: 3, type: bool, bits: [3, 1] }
  - id: 0x1014
    name: ESF_ALG
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: flags, type: u8 }
      - { name: autoMntAlgOn, offset: 5, type: bool, bits: [0, 1] }
      - { name: status, offset: 5, type: u8, bits: [1, 3] }
      - { name: error, type: u8 }
      - { name: tiltAlgError, offset: 6, type: bool, bits: [0, 1] }
      - { name: yawAlgError, offset: 6, type: bool, bits: [1, 1] }
      - { name: angleError, offset: 6, type: bool, bits: [2, 1] }
      - { name: yaw, offset: 8, type: u32le, scale: 0.01, unit: deg }
      - { name: pitch, type: i16le, scale: 0.01, unit: deg }
      - { name: roll, type: i16le, scale: 0.01, unit: deg }
  - id: 0x1015
    name: ESF_INS
    fields:
      - { name: bitfield0, type: u32le }
      - { name: version, offset: 0, type: u8, bits: [0, 8] }
      - { name: xAngRateValid, offset: 1, type: bool, bits: [0, 1] }
      - { name: yAngRateValid, offset: 1, type: bool, bits: [1, 1] }
      - { name: zAngRateValid, offset: 1, type: bool, bits: [2, 1] }
      - { name: xAccelValid, offset: 1, type: bool, bits: [3, 1] }
      - { name: yAccelValid, offset: 1, type: bool, bits: [4, 1] }
      - { name: zAccelValid, offset: 1, type: bool, bits: [5, 1] }
      - { name: iTOW, offset: 8, type: u32le, unit: ms }
      - { name: xAngRate, type: i32le, scale: 0.001, unit: deg/s }
      - { name: yAngRate, type: i32le, scale: 0.001, unit: deg/s }
      - { name: zAngRate, type: i32le, scale: 0.001, unit: deg/s }
      - { name: xAccel, type: i32le, scale: 0.01, unit: m/s² }
      - { name: yAccel, type: i32le, scale: 0.01, unit: m/s² }
      - { name: zAccel, type: i32le, scale: 0.01, unit: m/s² }
  - id: 0x2108
    name: LOG_INFO
    fields:
      - { name: version, type: u8 }
      - { name: filestoreCapacity, offset: 4, type: u32le, unit: bytes }
      - { name: currentMaxLogSize, offset: 16, type: u32le, unit: bytes }
      - { name: currentLogSize, type: u32le, unit: bytes }
      - { name: entryCount, type: u32le }
      - { name: oldestYear, type: u16le }
      - { name: oldestMonth, type: u8 }
      - { name: oldestDay, type: u8 }
      - { name: oldestHour, type: u8 }
      - { name: oldestMinute, type: u8 }
      - { name: oldestSecond, type: u8 }
      - { name: newestYear, offset: 36, type: u16le }
      - { name: newestMonth, type: u8 }
      - { name: newestDay, type: u8 }
      - { name: newestHour, type: u8 }
      - { name: newestMinute, type: u8 }
      - { name: newestSecond, type: u8 }
      - { name: status, offset: 44, type: u8 }
      - { name: recording, offset: 44, type: bool, bits: [3, 1] }
      - { name: inactive, offset: 44, type: bool, bits: [4, 1] }
      - { name: circular, offset: 44, type: bool, bits: [5, 1] }
  - id: 0x2800
    name: HNR_PVT
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: year, type: u16le }
      - { name: month, type: u8 }
      - { name: day, type: u8 }
      - { name: hour, type: u8 }
      - { name: min, type: u8 }
      - { name: sec, type: u8 }
      - { name: valid, type: u8 }
      - { name: validDate, offset: 11, type: bool, bits: [0, 1] }
      - { name: validTime, offset: 11, type: bool, bits: [1, 1] }
      - { name: fullyResolved, offset: 11, type: bool, bits: [2, 1] }
      - { name: nano, type: i32le, unit: ns }
      - { name: gpsFix, type: u8, enum: *fix }
      - { name: flags, type: u8 }
      - { name: GPSfixOK, offset: 17, type: bool, bits: [0, 1] }
      - { name: DiffSoln, offset: 17, type: bool, bits: [1, 1] }
      - { name: WKNSET, offset: 17, type: bool, bits: [2, 1] }
      - { name: TOWSET, offset: 17, type: bool, bits: [3, 1] }
      - { name: headVehValid, offset: 17, type: bool, bits: [4, 1] }
      - { name: lon, offset: 20, type: i32le, scale: 1e-7, unit: deg }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: height, type: i32le, unit: mm }
      - { name: hMSL, type: i32le, unit: mm }
      - { name: gSpeed, type: i32le, unit: mm/s }
      - { name: speed, type: i32le, unit: mm/s }
      - { name: headMot, type: i32le, scale: 1e-5, unit: deg }
      - { name: headVeh, type: i32le, scale: 1e-5, unit: deg }
      - { name: hAcc, type: u32le, unit: mm }
      - { name: vAcc, type: u32le, unit: mm }
      - { name: sAcc, type: u32le, unit: mm/s }
      - { name: headAcc, type: u32le, scale: 1e-5, unit: deg }
  - id: 0x2801
    name: HNR_ATT
    fields:
      - { name: iTOW, type: u32le, unit: ms }
      - { name: version, type: u8 }
      - { name: roll, offset: 8, type: i32le, scale: 1e-5, unit: deg }
      - { name: pitch, type: i32le, scale: 1e-5, unit: deg }
      - { name: heading, type: i32le, scale: 1e-5, unit: deg }
      - { name: accRoll, type: u32le, scale: 1e-5, unit: deg }
      - { name: accPitch, type: u32le, scale: 1e-5, unit: deg }
      - { name: accHeading, type: u32le, scale: 1e-5, unit: deg }
  - id: 0x2802
    name: HNR_INS
    fields:
      - { name: bitfield0, type: u32le }
      - { name: version, offset: 0, type: u8, bits: [0, 8] }
      - { name: xAngRateValid, offset: 1, type: bool, bits: [0, 1] }
      - { name: yAngRateValid, offset: 1, type: bool, bits: [1, 1] }
      - { name: zAngRateValid, offset: 1, type: bool, bits: [2, 1] }
      - { name: xAccelValid, offset: 1, type: bool, bits: [3, 1] }
      - { name: yAccelValid, offset: 1, type: bool, bits: [4, 1] }
      - { name: zAccelValid, offset: 1, type: bool, bits: [5, 1] }
      - { name: iTOW, offset: 8, type: u32le, unit: ms }
      - { name: xAngRate, type: i32le, scale: 0.001, unit: deg/s }
      - { name: yAngRate, type: i32le, scale: 0.001, unit: deg/s }
      - { name: zAngRate, type: i32le, scale: 0.001, unit: deg/s }
      - { name: xAccel, type: i32le, scale: 0.01, unit: m/s² }
      - { name: yAccel, type: i32le, scale: 0.01, unit: m/s² }
      - { name: zAccel, type: i32le, scale: 0.01, unit: m/s² }

  # The second solution of a receiver that computes two.
  - { id: 0x2901, name: NAV2_POSECEF, fields: *NAV_POSECEF }
  - { id: 0x2902, name: NAV2_POSLLH, fields: *NAV_POSLLH }
  - { id: 0x2903, name: NAV2_STATUS, fields: *NAV_STATUS }
  - { id: 0x2904, name: NAV2_DOP, fields: *NAV_DOP }
  - { id: 0x2907, name: NAV2_PVT, fields: *NAV_PVT }
  - { id: 0x2909, name: NAV2_ODO, fields: *NAV_ODO }
  - { id: 0x2911, name: NAV2_VELECEF, fields: *NAV_VELECEF }
  - { id: 0x2912, name: NAV2_VELNED, fields: *NAV_VELNED }
  - { id: 0x2917, name: NAV2_PVAT, fields: *NAV_PVAT }
  - { id: 0x2920, name: NAV2_TIMEGPS, fields: *NAV_TIMEGPS }
  - { id: 0x2921, name: NAV2_TIMEUTC, fields: *NAV_TIMEUTC }
  - { id: 0x2922, name: NAV2_CLOCK, fields: *NAV_CLOCK }
  - { id: 0x2923, name: NAV2_TIMEGLO, fields: *NAV_TIMEGLO }
  - { id: 0x2924, name: NAV2_TIMEBDS, fields: *NAV_TIMEBDS }
  - { id: 0x2925, name: NAV2_TIMEGAL, fields: *NAV_TIMEGAL }
  - { id: 0x2926, name: NAV2_TIMELS, fields: *NAV_TIMELS }
  - { id: 0x2927, name: NAV2_TIMEQZSS, fields: *NAV_TIMEQZSS }
  - { id: 0x2932, name: NAV2_SBAS, fields: *NAV_SBAS }
  - { id: 0x2935, name: NAV2_SAT, fields: *NAV_SAT }
  - { id: 0x2936, name: NAV2_COV, fields: *NAV_COV }
  - { id: 0x293B, name: NAV2_SVIN, fields: *NAV_SVIN }
  - { id: 0x293D, name: NAV2_EELL, fields: *NAV_EELL }
  - { id: 0x2942, name: NAV2_SLAS, fields: *NAV_SLAS }
  - { id: 0x2943, name: NAV2_SIG, fields: *NAV_SIG }
  - { id: 0x2961, name: NAV2_EOE, fields: *NAV_EOE }
  - { id: 0x2963, name: NAV2_TIMENAVIC, fields: *NAV_TIMENAVIC }

  # Named, with no fields.
  - { id: 0x0601, name: CFG_MSG }
  - { id: 0x0623, name: CFG_NAVX5 }
  - { id: 0x0634, name: CFG_RINV }
  - { id: 0x0639, name: CFG_ITFM }
  - { id: 0x063B, name: CFG_PM2 }
  - { id: 0x0647, name: CFG_LOGFILTER }
  - { id: 0x0657, name: CFG_PWR }
  - { id: 0x0660, name: CFG_ESRC }
  - { id: 0x0661, name: CFG_DOSC }
  - { id: 0x0669, name: CFG_GEOFENCE }
  - { id: 0x0686, name: CFG_PMS }
  - { id: 0x068B, name: CFG_VALGET }
  - { id: 0x2703, name: SEC_UNIQID }
  - { id: 0x2709, name: SEC_SIG }
