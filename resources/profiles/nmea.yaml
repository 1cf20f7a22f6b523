name: nmea
description: NMEA 0183 sentences
framing: { mode: nmea }
# Column 0 is the address, after the leading $ and any tag block before that.
body:
  - { header: 5C, after: '$!' }
  - { offset: 1 }
messages:
  - <<: &sentence { separator: ',', terminator: '*' }
    id: any
    name: NMEA
    # Filters from before these had messages of their own still match them.
    covers:
      [
        GLL,
        ZDA,
        GNS,
        GST,
        GBS,
        GRS,
        DTM,
        TXT,
        HDT,
        HDM,
        HDG,
        THS,
        ROT,
        RSA,
        VHW,
        VLW,
        DBT,
        DPT,
        MTW,
        MWV,
        MWD,
        XTE,
        VDM,
        VDO,
        XDR,
      ]
    fields:
      - &address { name: address, type: text }
      - { name: values, type: text, count: rest }
  - <<: *sentence
    id: --GGA
    name: GGA
    fields:
      - *address
      - &time { name: time, type: text, description: UTC as hhmmss.ss }
      - &lat { name: lat, type: degmin, unit: deg }
      - &lon { name: lon, type: degmin, unit: deg }
      - name: quality
        type: integer
        enum:
          0: none
          1: GPS
          2: differential
          3: PPS
          4: RTK fixed
          5: RTK float
          6: estimated
          7: manual
          8: simulated
      - { name: numSV, type: integer }
      - { name: HDOP, type: decimal }
      - { name: alt, type: decimal, unit: m }
      - { name: sep, offset: 11, type: decimal, unit: m }
      - { name: diffAge, offset: 13, type: decimal, unit: s, optional: true }
      - { name: diffStation, type: integer, optional: true }
  - <<: *sentence
    id: --RMC
    name: RMC
    fields:
      - *address
      - *time
      - { name: status, type: text }
      - *lat
      - *lon
      - { name: spd, type: decimal, unit: kn }
      - { name: cog, type: decimal, unit: deg }
      - { name: date, type: text, description: UTC as ddmmyy }
      - { name: mv, type: decimal, unit: deg, optional: true }
      - { name: mvEW, type: text, optional: true }
      - { name: posMode, type: text, optional: true }
      - { name: navStatus, type: text, optional: true }
  - <<: *sentence
    id: --VTG
    name: VTG
    fields:
      - *address
      - { name: cogt, type: decimal, unit: deg }
      - { name: cogm, offset: 3, type: decimal, unit: deg }
      - { name: sogn, offset: 5, type: decimal, unit: kn }
      - { name: sogk, offset: 7, type: decimal, unit: km/h }
      - { name: posMode, offset: 9, type: text, optional: true }
  - <<: *sentence
    id: --GSA
    name: GSA
    # Some receivers list more than twelve satellites.
    spare: moreSvid
    fields:
      - *address
      - { name: opMode, type: text }
      - { name: navMode, type: integer, enum: { 1: none, 2: 2D, 3: 3D } }
      - { name: svid, type: integer, count: 12 }
      - { name: moreSvid, type: integer, count: rest }
      - { name: PDOP, type: decimal }
      - { name: HDOP, type: decimal }
      - { name: VDOP, type: decimal }
      - { name: systemId, type: text, optional: true }
  - <<: *sentence
    id: --GSV
    name: GSV
    fields:
      - *address
      - { name: numMsg, type: integer }
      - { name: msgNum, type: integer }
      - { name: numSV, type: integer }
      - name: svs
        count: rest
        optional: true
        fields:
          - { name: svid, type: integer }
          - { name: elv, type: decimal, unit: deg }
          - { name: az, type: decimal, unit: deg }
          - { name: cno, type: decimal, unit: dBHz }
      - { name: signalId, type: text, optional: true }
  - <<: *sentence
    id: --GLL
    name: GLL
    fields:
      - *address
      - *lat
      - *lon
      - { <<: *time, optional: true }
      - { name: status, type: text, optional: true }
      - { name: posMode, type: text, optional: true }
  - <<: *sentence
    id: --ZDA
    name: ZDA
    fields:
      - *address
      - *time
      - { name: day, type: integer }
      - { name: month, type: integer }
      - { name: year, type: integer }
      - { name: ltzh, type: integer, unit: h, optional: true }
      - { name: ltzn, type: integer, unit: min, optional: true }
  - <<: *sentence
    id: --GNS
    name: GNS
    fields:
      - *address
      - *time
      - *lat
      - *lon
      - { name: posMode, type: text }
      - { name: numSV, type: integer }
      - { name: HDOP, type: decimal }
      - { name: alt, type: decimal, unit: m }
      - { name: sep, type: decimal, unit: m }
      - { name: diffAge, type: decimal, unit: s, optional: true }
      - { name: diffStation, type: integer, optional: true }
      - { name: navStatus, type: text, optional: true }
  - <<: *sentence
    id: --GST
    name: GST
    fields:
      - *address
      - *time
      - { name: rangeRms, type: decimal, unit: m }
      - { name: stdMajor, type: decimal, unit: m }
      - { name: stdMinor, type: decimal, unit: m }
      - { name: orient, type: decimal, unit: deg }
      - { name: stdLat, type: decimal, unit: m }
      - { name: stdLong, type: decimal, unit: m }
      - { name: stdAlt, type: decimal, unit: m }
  - <<: *sentence
    id: --GBS
    name: GBS
    fields:
      - *address
      - *time
      - { name: errLat, type: decimal, unit: m }
      - { name: errLon, type: decimal, unit: m }
      - { name: errAlt, type: decimal, unit: m }
      - { name: svid, type: integer, optional: true }
      - { name: prob, type: decimal, optional: true }
      - { name: bias, type: decimal, unit: m, optional: true }
      - { name: stddev, type: decimal, unit: m, optional: true }
      - { name: systemId, type: text, optional: true }
      - { name: signalId, type: text, optional: true }
  - <<: *sentence
    id: --GRS
    name: GRS
    fields:
      - *address
      - *time
      - { name: mode, type: integer }
      - { name: residual, type: decimal, count: 12, unit: m }
      - { name: systemId, type: text, optional: true }
      - { name: signalId, type: text, optional: true }
  - <<: *sentence
    id: --DTM
    name: DTM
    fields:
      - *address
      - { name: datum, type: text }
      - { name: subDatum, type: text, optional: true }
      - { name: latOffset, type: decimal, unit: arcmin, optional: true }
      - { name: NS, type: text, optional: true }
      - { name: lonOffset, type: decimal, unit: arcmin, optional: true }
      - { name: EW, type: text, optional: true }
      - { name: alt, type: decimal, unit: m, optional: true }
      - { name: refDatum, type: text, optional: true }
  - <<: *sentence
    id: --TXT
    name: TXT
    fields:
      - *address
      - { name: numMsg, type: integer }
      - { name: msgNum, type: integer }
      - { name: msgType, type: integer }
      - { name: text, type: text }
  - <<: *sentence
    id: --HDT
    name: HDT
    fields:
      - *address
      - { name: heading, type: decimal, unit: deg }
  - <<: *sentence
    id: --HDM
    name: HDM
    fields:
      - *address
      - { name: heading, type: decimal, unit: deg }
  - <<: *sentence
    id: --HDG
    name: HDG
    fields:
      - *address
      - { name: heading, type: decimal, unit: deg }
      - { name: deviation, type: decimal, unit: deg, optional: true }
      - { name: deviationEW, type: text, optional: true }
      - { name: variation, type: decimal, unit: deg, optional: true }
      - { name: variationEW, type: text, optional: true }
  - <<: *sentence
    id: --THS
    name: THS
    fields:
      - *address
      - { name: heading, type: decimal, unit: deg }
      - { name: mode, type: text }
  - <<: *sentence
    id: --ROT
    name: ROT
    fields:
      - *address
      - { name: rate, type: decimal, unit: deg/min }
      - { name: status, type: text }
  - <<: *sentence
    id: --RSA
    name: RSA
    fields:
      - *address
      - { name: starboard, type: decimal, unit: deg }
      - { name: starboardStatus, type: text }
      - { name: port, type: decimal, unit: deg, optional: true }
      - { name: portStatus, type: text, optional: true }
  - <<: *sentence
    id: --VHW
    name: VHW
    fields:
      - *address
      - { name: headingTrue, type: decimal, unit: deg }
      - { name: headingMagnetic, offset: 3, type: decimal, unit: deg }
      - { name: speedKnots, offset: 5, type: decimal, unit: kn }
      - { name: speedKmh, offset: 7, type: decimal, unit: km/h }
  - <<: *sentence
    id: --VLW
    name: VLW
    fields:
      - *address
      - { name: twd, type: decimal, unit: nmi }
      - { name: wd, offset: 3, type: decimal, unit: nmi }
      - { name: tgd, offset: 5, type: decimal, unit: nmi, optional: true }
      - { name: gd, offset: 7, type: decimal, unit: nmi, optional: true }
  - <<: *sentence
    id: --DBT
    name: DBT
    fields:
      - *address
      - { name: depthFeet, type: decimal, unit: ft }
      - { name: depth, offset: 3, type: decimal, unit: m }
      - { name: depthFathoms, offset: 5, type: decimal, unit: fathoms }
  - <<: *sentence
    id: --DPT
    name: DPT
    fields:
      - *address
      - { name: depth, type: decimal, unit: m }
      - { name: offset, type: decimal, unit: m, optional: true }
      - { name: range, type: decimal, unit: m, optional: true }
  - <<: *sentence
    id: --MTW
    name: MTW
    fields:
      - *address
      - { name: temperature, type: decimal, unit: °C }
  - <<: *sentence
    id: --MWV
    name: MWV
    key: [reference, speedUnit]
    fields:
      - *address
      - { name: angle, type: decimal, unit: deg }
      - { name: reference, type: text }
      - { name: speed, type: decimal }
      - { name: speedUnit, type: text }
      - { name: status, type: text, optional: true }
  - <<: *sentence
    id: --MWD
    name: MWD
    fields:
      - *address
      - { name: directionTrue, type: decimal, unit: deg }
      - { name: directionMagnetic, offset: 3, type: decimal, unit: deg }
      - { name: speedKnots, offset: 5, type: decimal, unit: kn }
      - { name: speed, offset: 7, type: decimal, unit: m/s }
  - <<: *sentence
    id: --XTE
    name: XTE
    fields:
      - *address
      - { name: status, type: text }
      - { name: lockStatus, type: text }
      - { name: error, type: decimal }
      - { name: steer, type: text }
      - { name: errorUnit, type: text }
      - { name: posMode, type: text, optional: true }
  - <<: *sentence
    id: --VDM
    name: VDM
    fields:
      - *address
      - { name: numMsg, type: integer }
      - { name: msgNum, type: integer }
      - { name: sequence, type: integer }
      - { name: channel, type: text }
      - { name: payload, type: text }
      - { name: fillBits, type: integer }
  - <<: *sentence
    id: --VDO
    name: VDO
    fields:
      - *address
      - { name: numMsg, type: integer }
      - { name: msgNum, type: integer }
      - { name: sequence, type: integer }
      - { name: channel, type: text }
      - { name: payload, type: text }
      - { name: fillBits, type: integer }
  - <<: *sentence
    id: --XDR
    name: XDR
    key: ['sensors[0].name']
    fields:
      - *address
      - name: sensors
        count: rest
        fields:
          - { name: type, type: text }
          - { name: value, type: decimal }
          - { name: unit, type: text }
          - { name: name, type: text, optional: true }
