name: mavlink
description: MAVLink 1 and 2
# A record's id is the MAVLink message id plus 1. Messages that are not listed here still get their names.
framing: { mode: mavlink }
body:
  - { header: FE, offset: 6, length: { offset: 1, type: u8 } }
  - { header: FD, offset: 10, length: { offset: 1, type: u8 }, zeroFill: true }
# Fields are in wire order: by falling size.
messages:
  - id: 1
    name: HEARTBEAT
    fields:
      - { name: custom_mode, type: u32le }
      - name: type
        type: u8
        enum:
          0: GENERIC
          1: FIXED_WING
          2: QUADROTOR
          3: COAXIAL
          4: HELICOPTER
          5: ANTENNA_TRACKER
          6: GCS
          10: GROUND_ROVER
          11: SURFACE_BOAT
          12: SUBMARINE
          13: HEXAROTOR
          14: OCTOROTOR
          15: TRICOPTER
          18: ONBOARD_CONTROLLER
          26: GIMBAL
          30: CAMERA
      - { name: autopilot, type: u8, enum: { 0: GENERIC, 3: ARDUPILOTMEGA, 8: INVALID, 12: PX4 } }
      - { name: base_mode, type: u8 }
      - { name: armed, offset: 6, type: bool, bits: [7, 1] }
      - name: system_status
        type: u8
        enum:
          0: UNINIT
          1: BOOT
          2: CALIBRATING
          3: STANDBY
          4: ACTIVE
          5: CRITICAL
          6: EMERGENCY
          7: POWEROFF
          8: FLIGHT_TERMINATION
      - { name: mavlink_version, type: u8 }
  - id: 31
    name: ATTITUDE
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: rollspeed, type: f32le, unit: rad/s }
      - { name: pitchspeed, type: f32le, unit: rad/s }
      - { name: yawspeed, type: f32le, unit: rad/s }
  - id: 34
    name: GLOBAL_POSITION_INT
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: relative_alt, type: i32le, unit: mm }
      - { name: vx, type: i16le, unit: cm/s }
      - { name: vy, type: i16le, unit: cm/s }
      - { name: vz, type: i16le, unit: cm/s }
      - { name: hdg, type: u16le, scale: 0.01, unit: deg }
