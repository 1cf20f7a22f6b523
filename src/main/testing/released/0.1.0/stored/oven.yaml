version: 1
messages:
  - id: 1
    name: Oven
    fields:
      - { name: ticks, offset: 0, type: u64le }
      - { name: heat, offset: 8, type: f32le }
      - { name: wall, offset: 12, type: i16le }
      - { name: mode, offset: 14, type: u16le }
