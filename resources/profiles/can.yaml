name: can
description: CAN frames with no DBC
framing: { mode: can }
messages:
  - id: any
    name: Frame
    key: [bus]
    fields:
      - { name: canId, offset: 0, type: u32be, bits: [0, 29] }
      - { name: length, offset: 4, type: u8 }
      - { name: data, offset: 8, type: bytes, size: length }
      - { name: bus, offset: 6, type: u8 }
      - { name: extended, offset: 0, type: bool, bits: [7, 1] }
      - { name: remote, offset: 0, type: bool, bits: [6, 1] }
      - { name: error, offset: 0, type: bool, bits: [5, 1] }
      - { name: fd, offset: 5, type: bool, bits: [4, 1] }
      - { name: brs, offset: 5, type: bool, bits: [0, 1] }
      - { name: esi, offset: 5, type: bool, bits: [1, 1] }
      - { name: sent, offset: 5, type: bool, bits: [5, 1] }
      - { name: dlc, offset: 7, type: u8, bits: [0, 4] }
