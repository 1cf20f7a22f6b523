name: modbus
description: Modbus RTU
# A reply's record id is its function code, and a request's is 256 more. The reply to a read
# whose request was heard has function × 100000 + address: give that id a message to name its registers.
framing: { mode: modbus }
body: { trailer: 2 }
messages:
  - id: 1
    name: ReadCoils
    key: [unit, byteCount]
    fields:
      - &unit { name: unit, type: u8 }
      - &function { name: function, type: u8 }
      - &byteCount { name: byteCount, type: u8 }
      - &bits {
          name: bits,
          type: u8,
          count: byteCount,
          description: 'Eight to a byte, the lowest first',
        }
  - id: 257
    name: ReadCoilsRequest
    key: [unit]
    fields:
      - *unit
      - *function
      - &address { name: address, type: u16be }
      - &quantity { name: quantity, type: u16be }
  - id: 2
    name: ReadDiscreteInputs
    key: [unit, byteCount]
    fields:
      - *unit
      - *function
      - *byteCount
      - *bits
  - id: 258
    name: ReadDiscreteInputsRequest
    key: [unit]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
  - id: 3
    name: ReadHoldingRegisters
    key: [unit, byteCount]
    fields:
      - *unit
      - *function
      - *byteCount
      - &registers { name: registers, type: u16be, count: rest }
  - id: 259
    name: ReadHoldingRegistersRequest
    key: [unit]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
  - id: 4
    name: ReadInputRegisters
    key: [unit, byteCount]
    fields:
      - *unit
      - *function
      - *byteCount
      - *registers
  - id: 260
    name: ReadInputRegistersRequest
    key: [unit]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
  - id: 5
    name: WriteCoil
    key: [unit, address]
    fields:
      - *unit
      - *function
      - *address
      - { name: value, type: u16be, enum: { 0: OFF, 0xFF00: ON } }
  - id: 6
    name: WriteRegister
    key: [unit, address]
    fields:
      - *unit
      - *function
      - *address
      - { name: value, type: u16be }
  - id: 7
    name: ReadExceptionStatus
    key: [unit]
    fields:
      - *unit
      - *function
      - { name: status, type: u8 }
  - id: 8
    name: Diagnostics
    key: [unit, subFunction]
    fields:
      - *unit
      - *function
      - { name: subFunction, type: u16be }
      - &data { name: data, type: bytes }
  - id: 15
    name: WriteCoils
    key: [unit]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
  - id: 271
    name: WriteCoilsRequest
    key: [unit, address]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
      - *byteCount
      - *bits
  - id: 16
    name: WriteRegisters
    key: [unit]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
  - id: 272
    name: WriteRegistersRequest
    key: [unit, address]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
      - *byteCount
      - *registers
  - id: 22
    name: MaskWriteRegister
    key: [unit, address]
    fields:
      - *unit
      - *function
      - *address
      - { name: andMask, type: u16be }
      - { name: orMask, type: u16be }
  - id: 23
    name: ReadWriteRegisters
    key: [unit, byteCount]
    fields:
      - *unit
      - *function
      - *byteCount
      - *registers
  - id: 279
    name: ReadWriteRegistersRequest
    key: [unit, writeAddress]
    fields:
      - *unit
      - *function
      - *address
      - *quantity
      - { name: writeAddress, type: u16be }
      - { name: writeQuantity, type: u16be }
      - *byteCount
      - *registers
  - id: any
    name: Other
    key: [unit, function]
    fields:
      - *unit
      - *function
      - *data
  - id:
      [
        129,
        130,
        131,
        132,
        133,
        134,
        135,
        136,
        139,
        140,
        143,
        144,
        145,
        148,
        149,
        150,
        151,
        152,
        171,
      ]
    name: Exception
    key: [unit]
    fields:
      - *unit
      - { name: function, type: u8, bits: [0, 7] }
      - name: code
        type: u8
        enum:
          {
            1: illegal function,
            2: illegal data address,
            3: illegal data value,
            4: device failure,
            5: acknowledge,
            6: device busy,
            8: memory parity error,
            10: gateway path unavailable,
            11: gateway target silent,
          }
