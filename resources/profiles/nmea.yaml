name: nmea
description: NMEA 0183 sentences
framing: { mode: nmea }
# Column 0 is the address, after the leading $.
body: { offset: 1 }
messages:
  - &sentence
    id: any
    name: NMEA
    separator: ','
    terminator: '*'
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
    fields:
      - *address
      - { name: opMode, type: text }
      - { name: navMode, type: integer, enum: { 1: none, 2: 2D, 3: 3D } }
      - { name: svid, type: integer, count: 12 }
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
