name: rover
messages:
  - id: 1
    name: Imu
    fields:
      - { name: accel, type: f32le, count: 3, unit: m/s² }
      - { name: gyro, type: f32le, count: 3, unit: °/s }
  - id: 2
    name: Motors
    fields:
      - { name: leftCurrent, type: f32le, unit: A }
      - { name: rightCurrent, type: f32le, unit: A }
      - { name: leftSpeed, type: i16le, unit: rpm }
      - { name: rightSpeed, type: i16le, unit: rpm }
  - id: 3
    name: Gnss
    fields:
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: speed, type: f32le, unit: m/s }
      - { name: heading, type: u16le, scale: 0.01, unit: deg }
      - { name: satellites, type: u8 }
  - id: 4
    name: Battery
    fields:
      - { name: voltage, type: u16le, scale: 0.001, unit: V }
      - { name: temperature, type: i16le, scale: 0.1, unit: °C }
      - { name: charge, type: u8, unit: '%' }
  - id: 5
    name: Status
    fields:
      - { name: mode, type: u8, enum: { 0: parked, 1: driving, 2: holding } }
      - { name: waypoint, type: u8 }
      - { name: uptime, type: i32le, unit: s }
  - id: 6
    name: Event
    fields:
      - { name: text, type: text, count: rest }
