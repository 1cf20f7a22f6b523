# Generated from MAVLink's all.xml by `npm run mavlink`.
# A record's id is the MAVLink message id plus 1. Fields are in the order of their bytes.
name: mavlink
description: MAVLink 1 and 2
framing: { mode: mavlink }
body:
  - { header: 'fe', offset: 6, length: { offset: 1, type: u8 }, trailer: 0, zeroFill: true }
  - { header: 'fd', offset: 10, length: { offset: 1, type: u8 }, trailer: 0, zeroFill: true }
messages:
  - id: 1
    name: HEARTBEAT
    crcExtra: 50
    key: [sysid, compid]
    fields:
      - { name: custom_mode, type: u32le }
      - { name: type, type: u8, enum: &labels1 { 0: GENERIC, 1: FIXED_WING, 2: QUADROTOR, 3: COAXIAL, 4: HELICOPTER, 5: ANTENNA_TRACKER, 6: GCS, 7: AIRSHIP, 8: FREE_BALLOON, 9: ROCKET, 10: GROUND_ROVER, 11: SURFACE_BOAT, 12: SUBMARINE, 13: HEXAROTOR, 14: OCTOROTOR, 15: TRICOPTER, 16: FLAPPING_WING, 17: KITE, 18: ONBOARD_CONTROLLER, 19: VTOL_TAILSITTER_DUOROTOR, 20: VTOL_TAILSITTER_QUADROTOR, 21: VTOL_TILTROTOR, 22: VTOL_FIXEDROTOR, 23: VTOL_TAILSITTER, 24: VTOL_TILTWING, 25: VTOL_RESERVED5, 26: GIMBAL, 27: ADSB, 28: PARAFOIL, 29: DODECAROTOR, 30: CAMERA, 31: CHARGING_STATION, 32: FLARM, 33: SERVO, 34: ODID, 35: DECAROTOR, 36: BATTERY, 37: PARACHUTE, 38: LOG, 39: OSD, 40: IMU, 41: GPS, 42: WINCH, 43: GENERIC_MULTIROTOR, 44: ILLUMINATOR, 45: SPACECRAFT_ORBITER, 46: GROUND_QUADRUPED, 47: VTOL_GYRODYNE, 48: GRIPPER, 49: RADIO } }
      - { name: autopilot, type: u8, enum: &labels2 { 0: GENERIC, 1: RESERVED, 2: SLUGS, 3: ARDUPILOTMEGA, 4: OPENPILOT, 5: GENERIC_WAYPOINTS_ONLY, 6: GENERIC_WAYPOINTS_AND_SIMPLE_NAVIGATION_ONLY, 7: GENERIC_MISSION_FULL, 8: INVALID, 9: PPZ, 10: UDB, 11: FP, 12: PX4, 13: SMACCMPILOT, 14: AUTOQUAD, 15: ARMAZILA, 16: AEROB, 17: ASLUAV, 18: SMARTAP, 19: AIRRAILS, 20: REFLEX } }
      - { name: base_mode, type: u8, flags: &labels3 { 1: CUSTOM_MODE_ENABLED, 2: TEST_ENABLED, 4: AUTO_ENABLED, 8: GUIDED_ENABLED, 16: STABILIZE_ENABLED, 32: HIL_ENABLED, 64: MANUAL_INPUT_ENABLED, 128: SAFETY_ARMED } }
      - { name: armed, offset: 6, type: bool, bits: [7, 1] }
      - { name: system_status, type: u8, enum: &labels4 { 0: UNINIT, 1: BOOT, 2: CALIBRATING, 3: STANDBY, 4: ACTIVE, 5: CRITICAL, 6: EMERGENCY, 7: POWEROFF, 8: FLIGHT_TERMINATION } }
      - { name: mavlink_version, type: u8 }
  - id: 2
    name: SYS_STATUS
    crcExtra: 124
    key: [sysid, compid]
    fields:
      - { name: onboard_control_sensors_present, type: u32le, flags: &labels5 { 1: "3D_GYRO", 2: "3D_ACCEL", 4: "3D_MAG", 8: ABSOLUTE_PRESSURE, 16: DIFFERENTIAL_PRESSURE, 32: GPS, 64: OPTICAL_FLOW, 128: VISION_POSITION, 256: LASER_POSITION, 512: EXTERNAL_GROUND_TRUTH, 1024: ANGULAR_RATE_CONTROL, 2048: ATTITUDE_STABILIZATION, 4096: YAW_POSITION, 8192: Z_ALTITUDE_CONTROL, 16384: XY_POSITION_CONTROL, 32768: MOTOR_OUTPUTS, 65536: RC_RECEIVER, 131072: "3D_GYRO2", 262144: "3D_ACCEL2", 524288: "3D_MAG2", 1048576: MAV_SYS_STATUS_GEOFENCE, 2097152: MAV_SYS_STATUS_AHRS, 4194304: MAV_SYS_STATUS_TERRAIN, 8388608: MAV_SYS_STATUS_REVERSE_MOTOR, 16777216: MAV_SYS_STATUS_LOGGING, 33554432: BATTERY, 67108864: PROXIMITY, 134217728: SATCOM, 268435456: MAV_SYS_STATUS_PREARM_CHECK, 536870912: MAV_SYS_STATUS_OBSTACLE_AVOIDANCE, 1073741824: PROPULSION, 2147483648: MAV_SYS_STATUS_EXTENSION_USED } }
      - { name: onboard_control_sensors_enabled, type: u32le, flags: *labels5 }
      - { name: onboard_control_sensors_health, type: u32le, flags: *labels5 }
      - { name: load, type: u16le, unit: "d%" }
      - { name: voltage_battery, type: u16le, unit: mV }
      - { name: current_battery, type: i16le, unit: cA }
      - { name: drop_rate_comm, type: u16le, unit: "c%" }
      - { name: errors_comm, type: u16le }
      - { name: errors_count1, type: u16le }
      - { name: errors_count2, type: u16le }
      - { name: errors_count3, type: u16le }
      - { name: errors_count4, type: u16le }
      - { name: battery_remaining, type: i8, unit: "%" }
      - { name: onboard_control_sensors_present_extended, type: u32le, flags: &labels6 { 1: MAV_SYS_STATUS_RECOVERY_SYSTEM, 2: MAV_SYS_STATUS_SENSOR_LEAK, 4: MAV_SYS_STATUS_SENSOR_3D_GYRO3, 8: MAV_SYS_STATUS_SENSOR_3D_ACCEL3, 16: MAV_SYS_STATUS_SENSOR_3D_GYRO4, 32: MAV_SYS_STATUS_SENSOR_3D_ACCEL4 } }
      - { name: onboard_control_sensors_enabled_extended, type: u32le, flags: *labels6 }
      - { name: onboard_control_sensors_health_extended, type: u32le, flags: *labels6 }
  - id: 3
    name: SYSTEM_TIME
    crcExtra: 137
    key: [sysid, compid]
    fields:
      - { name: time_unix_usec, type: u64le, unit: us }
      - { name: time_boot_ms, type: u32le, unit: ms }
  - id: 5
    name: PING
    crcExtra: 237
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: seq, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 6
    name: CHANGE_OPERATOR_CONTROL
    crcExtra: 217
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: control_request, type: u8 }
      - { name: version, type: u8 }
      - { name: passkey, type: text, count: 25 }
  - id: 7
    name: CHANGE_OPERATOR_CONTROL_ACK
    crcExtra: 104
    key: [sysid, compid]
    fields:
      - { name: gcs_system_id, type: u8 }
      - { name: control_request, type: u8 }
      - { name: ack, type: u8 }
  - id: 8
    name: AUTH_KEY
    crcExtra: 119
    key: [sysid, compid]
    fields:
      - { name: key, type: text, count: 32 }
  - id: 9
    name: LINK_NODE_STATUS
    crcExtra: 117
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: ms }
      - { name: tx_rate, type: u32le, unit: bytes/s }
      - { name: rx_rate, type: u32le, unit: bytes/s }
      - { name: messages_sent, type: u32le }
      - { name: messages_received, type: u32le }
      - { name: messages_lost, type: u32le }
      - { name: rx_parse_err, type: u16le, unit: bytes }
      - { name: tx_overflows, type: u16le, unit: bytes }
      - { name: rx_overflows, type: u16le, unit: bytes }
      - { name: tx_buf, type: u8, unit: "%" }
      - { name: rx_buf, type: u8, unit: "%" }
  - id: 12
    name: SET_MODE
    crcExtra: 89
    key: [sysid, compid]
    fields:
      - { name: custom_mode, type: u32le }
      - { name: target_system, type: u8 }
      - { name: base_mode, type: u8, flags: *labels3 }
  - id: 21
    name: PARAM_REQUEST_READ
    crcExtra: 214
    key: [sysid, compid, param_id]
    fields:
      - { name: param_index, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: param_id, type: text, count: 16 }
  - id: 22
    name: PARAM_REQUEST_LIST
    crcExtra: 159
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 23
    name: PARAM_VALUE
    crcExtra: 220
    key: [sysid, compid, param_id]
    fields:
      - { name: param_value, type: f32le }
      - { name: param_count, type: u16le }
      - { name: param_index, type: u16le }
      - { name: param_id, type: text, count: 16 }
      - { name: param_type, type: u8, enum: &labels7 { 1: UINT8, 2: INT8, 3: UINT16, 4: INT16, 5: UINT32, 6: INT32, 7: UINT64, 8: INT64, 9: REAL32, 10: REAL64 } }
  - id: 24
    name: PARAM_SET
    crcExtra: 168
    key: [sysid, compid, param_id]
    fields:
      - { name: param_value, type: f32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: param_id, type: text, count: 16 }
      - { name: param_type, type: u8, enum: *labels7 }
  - id: 25
    name: GPS_RAW_INT
    crcExtra: 24
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: eph, type: u16le }
      - { name: epv, type: u16le }
      - { name: vel, type: u16le, unit: cm/s }
      - { name: cog, type: u16le, scale: 0.01, unit: deg }
      - { name: fix_type, type: u8, enum: &labels8 { 0: NO_GPS, 1: NO_FIX, 2: "2D_FIX", 3: "3D_FIX", 4: DGPS, 5: RTK_FLOAT, 6: RTK_FIXED, 7: STATIC, 8: PPP } }
      - { name: satellites_visible, type: u8 }
      - { name: alt_ellipsoid, type: i32le, unit: mm }
      - { name: h_acc, type: u32le, unit: mm }
      - { name: v_acc, type: u32le, unit: mm }
      - { name: vel_acc, type: u32le, unit: mm/s }
      - { name: hdg_acc, type: u32le, unit: degE5 }
      - { name: yaw, type: u16le, scale: 0.01, unit: deg }
  - id: 26
    name: GPS_STATUS
    crcExtra: 23
    key: [sysid, compid]
    fields:
      - { name: satellites_visible, type: u8 }
      - { name: satellite_prn, type: u8, count: 20 }
      - { name: satellite_used, type: u8, count: 20 }
      - { name: satellite_elevation, type: u8, count: 20, unit: deg }
      - { name: satellite_azimuth, type: u8, count: 20, unit: deg }
      - { name: satellite_snr, type: u8, count: 20, unit: dB }
  - id: 27
    name: SCALED_IMU
    crcExtra: 170
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: xacc, type: i16le, unit: mG }
      - { name: yacc, type: i16le, unit: mG }
      - { name: zacc, type: i16le, unit: mG }
      - { name: xgyro, type: i16le, unit: mrad/s }
      - { name: ygyro, type: i16le, unit: mrad/s }
      - { name: zgyro, type: i16le, unit: mrad/s }
      - { name: xmag, type: i16le, unit: mgauss }
      - { name: ymag, type: i16le, unit: mgauss }
      - { name: zmag, type: i16le, unit: mgauss }
      - { name: temperature, type: i16le, unit: cdegC }
  - id: 28
    name: RAW_IMU
    crcExtra: 144
    key: [sysid, compid, id]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: xacc, type: i16le }
      - { name: yacc, type: i16le }
      - { name: zacc, type: i16le }
      - { name: xgyro, type: i16le }
      - { name: ygyro, type: i16le }
      - { name: zgyro, type: i16le }
      - { name: xmag, type: i16le }
      - { name: ymag, type: i16le }
      - { name: zmag, type: i16le }
      - { name: id, type: u8 }
      - { name: temperature, type: i16le, unit: cdegC }
  - id: 29
    name: RAW_PRESSURE
    crcExtra: 67
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: press_abs, type: i16le }
      - { name: press_diff1, type: i16le }
      - { name: press_diff2, type: i16le }
      - { name: temperature, type: i16le }
  - id: 30
    name: SCALED_PRESSURE
    crcExtra: 115
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: press_abs, type: f32le, unit: hPa }
      - { name: press_diff, type: f32le, unit: hPa }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: temperature_press_diff, type: i16le, unit: cdegC }
  - id: 31
    name: ATTITUDE
    crcExtra: 39
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: rollspeed, type: f32le, unit: rad/s }
      - { name: pitchspeed, type: f32le, unit: rad/s }
      - { name: yawspeed, type: f32le, unit: rad/s }
  - id: 32
    name: ATTITUDE_QUATERNION
    crcExtra: 246
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: q1, type: f32le }
      - { name: q2, type: f32le }
      - { name: q3, type: f32le }
      - { name: q4, type: f32le }
      - { name: rollspeed, type: f32le, unit: rad/s }
      - { name: pitchspeed, type: f32le, unit: rad/s }
      - { name: yawspeed, type: f32le, unit: rad/s }
      - { name: repr_offset_q, type: f32le, count: 4 }
  - id: 33
    name: LOCAL_POSITION_NED
    crcExtra: 185
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
  - id: 34
    name: GLOBAL_POSITION_INT
    crcExtra: 104
    key: [sysid, compid]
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
  - id: 35
    name: RC_CHANNELS_SCALED
    crcExtra: 237
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: chan1_scaled, type: i16le }
      - { name: chan2_scaled, type: i16le }
      - { name: chan3_scaled, type: i16le }
      - { name: chan4_scaled, type: i16le }
      - { name: chan5_scaled, type: i16le }
      - { name: chan6_scaled, type: i16le }
      - { name: chan7_scaled, type: i16le }
      - { name: chan8_scaled, type: i16le }
      - { name: port, type: u8 }
      - { name: rssi, type: u8 }
  - id: 36
    name: RC_CHANNELS_RAW
    crcExtra: 244
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: chan1_raw, type: u16le, unit: us }
      - { name: chan2_raw, type: u16le, unit: us }
      - { name: chan3_raw, type: u16le, unit: us }
      - { name: chan4_raw, type: u16le, unit: us }
      - { name: chan5_raw, type: u16le, unit: us }
      - { name: chan6_raw, type: u16le, unit: us }
      - { name: chan7_raw, type: u16le, unit: us }
      - { name: chan8_raw, type: u16le, unit: us }
      - { name: port, type: u8 }
      - { name: rssi, type: u8 }
  - id: 37
    name: SERVO_OUTPUT_RAW
    crcExtra: 222
    key: [sysid, compid, port]
    fields:
      - { name: time_usec, type: u32le, unit: us }
      - { name: servo1_raw, type: u16le, unit: us }
      - { name: servo2_raw, type: u16le, unit: us }
      - { name: servo3_raw, type: u16le, unit: us }
      - { name: servo4_raw, type: u16le, unit: us }
      - { name: servo5_raw, type: u16le, unit: us }
      - { name: servo6_raw, type: u16le, unit: us }
      - { name: servo7_raw, type: u16le, unit: us }
      - { name: servo8_raw, type: u16le, unit: us }
      - { name: port, type: u8 }
      - { name: servo9_raw, type: u16le, unit: us }
      - { name: servo10_raw, type: u16le, unit: us }
      - { name: servo11_raw, type: u16le, unit: us }
      - { name: servo12_raw, type: u16le, unit: us }
      - { name: servo13_raw, type: u16le, unit: us }
      - { name: servo14_raw, type: u16le, unit: us }
      - { name: servo15_raw, type: u16le, unit: us }
      - { name: servo16_raw, type: u16le, unit: us }
  - id: 38
    name: MISSION_REQUEST_PARTIAL_LIST
    crcExtra: 212
    key: [sysid, compid]
    fields:
      - { name: start_index, type: i16le }
      - { name: end_index, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mission_type, type: u8, enum: &labels9 { 0: MISSION, 1: FENCE, 2: RALLY, 255: ALL } }
  - id: 39
    name: MISSION_WRITE_PARTIAL_LIST
    crcExtra: 9
    key: [sysid, compid]
    fields:
      - { name: start_index, type: i16le }
      - { name: end_index, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
  - id: 40
    name: MISSION_ITEM
    crcExtra: 254
    key: [sysid, compid]
    fields:
      - { name: param1, type: f32le }
      - { name: param2, type: f32le }
      - { name: param3, type: f32le }
      - { name: param4, type: f32le }
      - { name: x, type: f32le }
      - { name: "y", type: f32le }
      - { name: z, type: f32le }
      - { name: seq, type: u16le }
      - { name: command, type: u16le, enum: &labels10 { 16: NAV_WAYPOINT, 17: NAV_LOITER_UNLIM, 18: NAV_LOITER_TURNS, 19: NAV_LOITER_TIME, 20: NAV_RETURN_TO_LAUNCH, 21: NAV_LAND, 22: NAV_TAKEOFF, 23: NAV_LAND_LOCAL, 24: NAV_TAKEOFF_LOCAL, 25: NAV_FOLLOW, 30: NAV_CONTINUE_AND_CHANGE_ALT, 31: NAV_LOITER_TO_ALT, 32: DO_FOLLOW, 33: DO_FOLLOW_REPOSITION, 34: DO_ORBIT, 35: DO_FIGURE_EIGHT, 36: NAV_ARC_WAYPOINT, 80: NAV_ROI, 81: NAV_PATHPLANNING, 82: NAV_SPLINE_WAYPOINT, 83: NAV_ALTITUDE_WAIT, 84: NAV_VTOL_TAKEOFF, 85: NAV_VTOL_LAND, 92: NAV_GUIDED_ENABLE, 93: NAV_DELAY, 94: NAV_PAYLOAD_PLACE, 95: NAV_LAST, 112: CONDITION_DELAY, 113: CONDITION_CHANGE_ALT, 114: CONDITION_DISTANCE, 115: CONDITION_YAW, 159: CONDITION_LAST, 176: DO_SET_MODE, 177: DO_JUMP, 178: DO_CHANGE_SPEED, 179: DO_SET_HOME, 180: DO_SET_PARAMETER, 181: DO_SET_RELAY, 182: DO_REPEAT_RELAY, 183: DO_SET_SERVO, 184: DO_REPEAT_SERVO, 185: DO_FLIGHTTERMINATION, 186: DO_CHANGE_ALTITUDE, 187: DO_SET_ACTUATOR, 188: DO_RETURN_PATH_START, 189: DO_LAND_START, 190: DO_RALLY_LAND, 191: DO_GO_AROUND, 192: DO_REPOSITION, 193: DO_PAUSE_CONTINUE, 194: DO_SET_REVERSE, 195: DO_SET_ROI_LOCATION, 196: DO_SET_ROI_WPNEXT_OFFSET, 197: DO_SET_ROI_NONE, 198: DO_SET_ROI_SYSID, 200: DO_CONTROL_VIDEO, 201: DO_SET_ROI, 202: DO_DIGICAM_CONFIGURE, 203: DO_DIGICAM_CONTROL, 204: DO_MOUNT_CONFIGURE, 205: DO_MOUNT_CONTROL, 206: DO_SET_CAM_TRIGG_DIST, 207: DO_FENCE_ENABLE, 208: DO_PARACHUTE, 209: DO_MOTOR_TEST, 210: DO_INVERTED_FLIGHT, 211: DO_GRIPPER, 212: DO_AUTOTUNE_ENABLE, 213: NAV_SET_YAW_SPEED, 214: DO_SET_CAM_TRIGG_INTERVAL, 215: DO_SET_RESUME_REPEAT_DIST, 216: DO_SPRAYER, 217: DO_SEND_SCRIPT_MESSAGE, 218: DO_AUX_FUNCTION, 220: DO_MOUNT_CONTROL_QUAT, 221: DO_GUIDED_MASTER, 222: DO_GUIDED_LIMITS, 223: DO_ENGINE_CONTROL, 224: DO_SET_MISSION_CURRENT, 240: DO_LAST, 241: PREFLIGHT_CALIBRATION, 242: PREFLIGHT_SET_SENSOR_OFFSETS, 243: PREFLIGHT_UAVCAN, 245: PREFLIGHT_STORAGE, 246: PREFLIGHT_REBOOT_SHUTDOWN, 252: OVERRIDE_GOTO, 260: OBLIQUE_SURVEY, 262: DO_SET_STANDARD_MODE, 300: MISSION_START, 309: ACTUATOR_GROUP_TEST, 310: ACTUATOR_TEST, 311: CONFIGURE_ACTUATOR, 393: DUMMY_ALL, 400: COMPONENT_ARM_DISARM, 401: RUN_PREARM_CHECKS, 405: ILLUMINATOR_ON_OFF, 406: DO_ILLUMINATOR_CONFIGURE, 410: GET_HOME_POSITION, 420: INJECT_FAILURE, 500: START_RX_PAIR, 510: GET_MESSAGE_INTERVAL, 511: SET_MESSAGE_INTERVAL, 512: REQUEST_MESSAGE, 519: REQUEST_PROTOCOL_VERSION, 520: REQUEST_AUTOPILOT_CAPABILITIES, 521: REQUEST_CAMERA_INFORMATION, 522: REQUEST_CAMERA_SETTINGS, 525: REQUEST_STORAGE_INFORMATION, 526: STORAGE_FORMAT, 527: REQUEST_CAMERA_CAPTURE_STATUS, 528: REQUEST_FLIGHT_INFORMATION, 529: RESET_CAMERA_SETTINGS, 530: SET_CAMERA_MODE, 531: SET_CAMERA_ZOOM, 532: SET_CAMERA_FOCUS, 533: SET_STORAGE_USAGE, 534: SET_CAMERA_SOURCE, 600: JUMP_TAG, 601: DO_JUMP_TAG, 610: DO_SET_SYS_CMP_ID, 611: DO_SET_GLOBAL_ORIGIN, 620: EXTERNAL_ATTITUDE_ESTIMATE, 1000: DO_GIMBAL_MANAGER_PITCHYAW, 1001: DO_GIMBAL_MANAGER_CONFIGURE, 2000: IMAGE_START_CAPTURE, 2001: IMAGE_STOP_CAPTURE, 2002: REQUEST_CAMERA_IMAGE_CAPTURE, 2003: DO_TRIGGER_CONTROL, 2004: CAMERA_TRACK_POINT, 2005: CAMERA_TRACK_RECTANGLE, 2010: CAMERA_STOP_TRACKING, 2020: CAMERA_START_MTI, 2021: CAMERA_STOP_MTI, 2500: VIDEO_START_CAPTURE, 2501: VIDEO_STOP_CAPTURE, 2502: VIDEO_START_STREAMING, 2503: VIDEO_STOP_STREAMING, 2504: REQUEST_VIDEO_STREAM_INFORMATION, 2505: REQUEST_VIDEO_STREAM_STATUS, 2510: LOGGING_START, 2511: LOGGING_STOP, 2520: AIRFRAME_CONFIGURATION, 2600: CONTROL_HIGH_LATENCY, 2800: PANORAMA_CREATE, 3000: DO_VTOL_TRANSITION, 3001: ARM_AUTHORIZATION_REQUEST, 4000: SET_GUIDED_SUBMODE_STANDARD, 4001: SET_GUIDED_SUBMODE_CIRCLE, 4501: CONDITION_GATE, 5000: NAV_FENCE_RETURN_POINT, 5001: NAV_FENCE_POLYGON_VERTEX_INCLUSION, 5002: NAV_FENCE_POLYGON_VERTEX_EXCLUSION, 5003: NAV_FENCE_CIRCLE_INCLUSION, 5004: NAV_FENCE_CIRCLE_EXCLUSION, 5005: NAV_FENCE_HOME_CIRCLE_INCLUSION, 5100: NAV_RALLY_POINT, 5200: UAVCAN_GET_NODE_INFO, 5300: DO_SET_SAFETY_SWITCH_STATE, 10001: DO_ADSB_OUT_IDENT, 10151: LOWEHEISER_SET_STATE, 12900: ODID_SET_EMERGENCY, 30001: PAYLOAD_PREPARE_DEPLOY, 30002: PAYLOAD_CONTROL_DEPLOY, 31000: WAYPOINT_USER_1, 31001: WAYPOINT_USER_2, 31002: WAYPOINT_USER_3, 31003: WAYPOINT_USER_4, 31004: WAYPOINT_USER_5, 31005: SPATIAL_USER_1, 31006: SPATIAL_USER_2, 31007: SPATIAL_USER_3, 31008: SPATIAL_USER_4, 31009: SPATIAL_USER_5, 31010: USER_1, 31011: USER_2, 31012: USER_3, 31013: USER_4, 31014: USER_5, 32000: CAN_FORWARD, 32100: REQUEST_OPERATOR_CONTROL, 40001: RESET_MPPT, 40002: PAYLOAD_CONTROL, 42000: POWER_OFF_INITIATED, 42001: SOLO_BTN_FLY_CLICK, 42002: SOLO_BTN_FLY_HOLD, 42003: SOLO_BTN_PAUSE_CLICK, 42004: FIXED_MAG_CAL, 42005: FIXED_MAG_CAL_FIELD, 42006: FIXED_MAG_CAL_YAW, 42007: SET_EKF_SOURCE_SET, 42424: DO_START_MAG_CAL, 42425: DO_ACCEPT_MAG_CAL, 42426: DO_CANCEL_MAG_CAL, 42427: SET_FACTORY_TEST_MODE, 42428: DO_SEND_BANNER, 42429: ACCELCAL_VEHICLE_POS, 42501: GIMBAL_RESET, 42502: GIMBAL_AXIS_CALIBRATION_STATUS, 42503: GIMBAL_REQUEST_AXIS_CALIBRATION, 42505: GIMBAL_FULL_RESET, 42600: DO_WINCH, 42650: FLASH_BOOTLOADER, 42651: BATTERY_RESET, 42700: DEBUG_TRAP, 42701: SCRIPTING, 42702: NAV_SCRIPT_TIME, 42703: NAV_ATTITUDE_TIME, 43000: GUIDED_CHANGE_SPEED, 43001: GUIDED_CHANGE_ALTITUDE, 43002: GUIDED_CHANGE_HEADING, 43003: EXTERNAL_POSITION_ESTIMATE, 43004: EXTERNAL_WIND_ESTIMATE, 43005: SET_HAGL, 43006: ESTIMATOR_SENSOR_ENABLE, 60002: STORM32_DO_GIMBAL_MANAGER_CONTROL_PITCHYAW, 60010: STORM32_DO_GIMBAL_MANAGER_SETUP, 60020: QSHOT_DO_CONFIGURE, 60050: PRS_SET_ARM, 60051: PRS_GET_ARM, 60052: PRS_GET_BATTERY, 60053: PRS_GET_ERR, 60070: PRS_SET_ARM_ALTI, 60071: PRS_GET_ARM_ALTI, 60072: PRS_SHUTDOWN } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: frame, type: u8, enum: &labels11 { 0: GLOBAL, 1: LOCAL_NED, 2: MISSION, 3: GLOBAL_RELATIVE_ALT, 4: LOCAL_ENU, 5: GLOBAL_INT, 6: GLOBAL_RELATIVE_ALT_INT, 7: LOCAL_OFFSET_NED, 8: BODY_NED, 9: BODY_OFFSET_NED, 10: GLOBAL_TERRAIN_ALT, 11: GLOBAL_TERRAIN_ALT_INT, 12: BODY_FRD, 13: RESERVED_13, 14: RESERVED_14, 15: RESERVED_15, 16: RESERVED_16, 17: RESERVED_17, 18: RESERVED_18, 19: RESERVED_19, 20: LOCAL_FRD, 21: LOCAL_FLU } }
      - { name: current, type: u8 }
      - { name: autocontinue, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
  - id: 41
    name: MISSION_REQUEST
    crcExtra: 230
    key: [sysid, compid]
    fields:
      - { name: seq, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
  - id: 42
    name: MISSION_SET_CURRENT
    crcExtra: 28
    key: [sysid, compid]
    fields:
      - { name: seq, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 43
    name: MISSION_CURRENT
    crcExtra: 28
    key: [sysid, compid]
    fields:
      - { name: seq, type: u16le }
      - { name: total, type: u16le }
      - { name: mission_state, type: u8, enum: &labels12 { 0: UNKNOWN, 1: NO_MISSION, 2: NOT_STARTED, 3: ACTIVE, 4: PAUSED, 5: COMPLETE } }
      - { name: mission_mode, type: u8 }
      - { name: mission_id, type: u32le }
      - { name: fence_id, type: u32le }
      - { name: rally_points_id, type: u32le }
  - id: 44
    name: MISSION_REQUEST_LIST
    crcExtra: 132
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
  - id: 45
    name: MISSION_COUNT
    crcExtra: 221
    key: [sysid, compid]
    fields:
      - { name: count, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
      - { name: opaque_id, type: u32le }
  - id: 46
    name: MISSION_CLEAR_ALL
    crcExtra: 232
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
  - id: 47
    name: MISSION_ITEM_REACHED
    crcExtra: 11
    key: [sysid, compid]
    fields:
      - { name: seq, type: u16le }
  - id: 48
    name: MISSION_ACK
    crcExtra: 153
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: type, type: u8, enum: &labels13 { 0: MAV_MISSION_ACCEPTED, 1: MAV_MISSION_ERROR, 2: MAV_MISSION_UNSUPPORTED_FRAME, 3: MAV_MISSION_UNSUPPORTED, 4: MAV_MISSION_NO_SPACE, 5: MAV_MISSION_INVALID, 6: MAV_MISSION_INVALID_PARAM1, 7: MAV_MISSION_INVALID_PARAM2, 8: MAV_MISSION_INVALID_PARAM3, 9: MAV_MISSION_INVALID_PARAM4, 10: MAV_MISSION_INVALID_PARAM5_X, 11: MAV_MISSION_INVALID_PARAM6_Y, 12: MAV_MISSION_INVALID_PARAM7, 13: MAV_MISSION_INVALID_SEQUENCE, 14: MAV_MISSION_DENIED, 15: MAV_MISSION_OPERATION_CANCELLED } }
      - { name: mission_type, type: u8, enum: *labels9 }
      - { name: opaque_id, type: u32le }
  - id: 49
    name: SET_GPS_GLOBAL_ORIGIN
    crcExtra: 41
    key: [sysid, compid]
    fields:
      - { name: latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: altitude, type: i32le, unit: mm }
      - { name: target_system, type: u8 }
      - { name: time_usec, type: u64le, unit: us }
  - id: 50
    name: GPS_GLOBAL_ORIGIN
    crcExtra: 39
    key: [sysid, compid]
    fields:
      - { name: latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: altitude, type: i32le, unit: mm }
      - { name: time_usec, type: u64le, unit: us }
  - id: 51
    name: PARAM_MAP_RC
    crcExtra: 78
    key: [sysid, compid, param_id]
    fields:
      - { name: param_value0, type: f32le }
      - { name: scale, type: f32le }
      - { name: param_value_min, type: f32le }
      - { name: param_value_max, type: f32le }
      - { name: param_index, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: param_id, type: text, count: 16 }
      - { name: parameter_rc_channel_index, type: u8 }
  - id: 52
    name: MISSION_REQUEST_INT
    crcExtra: 196
    key: [sysid, compid]
    fields:
      - { name: seq, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
  - id: 55
    name: SAFETY_SET_ALLOWED_AREA
    crcExtra: 15
    key: [sysid, compid]
    fields:
      - { name: p1x, type: f32le, unit: m }
      - { name: p1y, type: f32le, unit: m }
      - { name: p1z, type: f32le, unit: m }
      - { name: p2x, type: f32le, unit: m }
      - { name: p2y, type: f32le, unit: m }
      - { name: p2z, type: f32le, unit: m }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: frame, type: u8, enum: *labels11 }
  - id: 56
    name: SAFETY_ALLOWED_AREA
    crcExtra: 3
    key: [sysid, compid]
    fields:
      - { name: p1x, type: f32le, unit: m }
      - { name: p1y, type: f32le, unit: m }
      - { name: p1z, type: f32le, unit: m }
      - { name: p2x, type: f32le, unit: m }
      - { name: p2y, type: f32le, unit: m }
      - { name: p2z, type: f32le, unit: m }
      - { name: frame, type: u8, enum: *labels11 }
  - id: 62
    name: ATTITUDE_QUATERNION_COV
    crcExtra: 167
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: q, type: f32le, count: 4 }
      - { name: rollspeed, type: f32le, unit: rad/s }
      - { name: pitchspeed, type: f32le, unit: rad/s }
      - { name: yawspeed, type: f32le, unit: rad/s }
      - { name: covariance, type: f32le, count: 9 }
  - id: 63
    name: NAV_CONTROLLER_OUTPUT
    crcExtra: 183
    key: [sysid, compid]
    fields:
      - { name: nav_roll, type: f32le, unit: deg }
      - { name: nav_pitch, type: f32le, unit: deg }
      - { name: alt_error, type: f32le, unit: m }
      - { name: aspd_error, type: f32le, unit: m/s }
      - { name: xtrack_error, type: f32le, unit: m }
      - { name: nav_bearing, type: i16le, unit: deg }
      - { name: target_bearing, type: i16le, unit: deg }
      - { name: wp_dist, type: u16le, unit: m }
  - id: 64
    name: GLOBAL_POSITION_INT_COV
    crcExtra: 119
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: relative_alt, type: i32le, unit: mm }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: covariance, type: f32le, count: 36 }
      - { name: estimator_type, type: u8, enum: &labels14 { 0: UNKNOWN, 1: NAIVE, 2: VISION, 3: VIO, 4: GPS, 5: GPS_INS, 6: MOCAP, 7: LIDAR, 8: AUTOPILOT } }
  - id: 65
    name: LOCAL_POSITION_NED_COV
    crcExtra: 191
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: ax, type: f32le, unit: m/s/s }
      - { name: ay, type: f32le, unit: m/s/s }
      - { name: az, type: f32le, unit: m/s/s }
      - { name: covariance, type: f32le, count: 45 }
      - { name: estimator_type, type: u8, enum: *labels14 }
  - id: 66
    name: RC_CHANNELS
    crcExtra: 118
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: chan1_raw, type: u16le, unit: us }
      - { name: chan2_raw, type: u16le, unit: us }
      - { name: chan3_raw, type: u16le, unit: us }
      - { name: chan4_raw, type: u16le, unit: us }
      - { name: chan5_raw, type: u16le, unit: us }
      - { name: chan6_raw, type: u16le, unit: us }
      - { name: chan7_raw, type: u16le, unit: us }
      - { name: chan8_raw, type: u16le, unit: us }
      - { name: chan9_raw, type: u16le, unit: us }
      - { name: chan10_raw, type: u16le, unit: us }
      - { name: chan11_raw, type: u16le, unit: us }
      - { name: chan12_raw, type: u16le, unit: us }
      - { name: chan13_raw, type: u16le, unit: us }
      - { name: chan14_raw, type: u16le, unit: us }
      - { name: chan15_raw, type: u16le, unit: us }
      - { name: chan16_raw, type: u16le, unit: us }
      - { name: chan17_raw, type: u16le, unit: us }
      - { name: chan18_raw, type: u16le, unit: us }
      - { name: chancount, type: u8 }
      - { name: rssi, type: u8 }
  - id: 67
    name: REQUEST_DATA_STREAM
    crcExtra: 148
    key: [sysid, compid]
    fields:
      - { name: req_message_rate, type: u16le, unit: Hz }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: req_stream_id, type: u8, enum: &labels15 { 0: ALL, 1: RAW_SENSORS, 2: EXTENDED_STATUS, 3: RC_CHANNELS, 4: RAW_CONTROLLER, 6: POSITION, 10: EXTRA1, 11: EXTRA2, 12: EXTRA3 } }
      - { name: start_stop, type: u8 }
  - id: 68
    name: DATA_STREAM
    crcExtra: 21
    key: [sysid, compid]
    fields:
      - { name: message_rate, type: u16le, unit: Hz }
      - { name: stream_id, type: u8, enum: *labels15 }
      - { name: on_off, type: u8 }
  - id: 70
    name: MANUAL_CONTROL
    crcExtra: 243
    key: [sysid, compid]
    fields:
      - { name: x, type: i16le }
      - { name: "y", type: i16le }
      - { name: z, type: i16le }
      - { name: r, type: i16le }
      - { name: buttons, type: u16le }
      - { name: target, type: u8 }
      - { name: buttons2, type: u16le }
      - { name: enabled_extensions, type: u8 }
      - { name: s, type: i16le }
      - { name: t, type: i16le }
      - { name: aux1, type: i16le }
      - { name: aux2, type: i16le }
      - { name: aux3, type: i16le }
      - { name: aux4, type: i16le }
      - { name: aux5, type: i16le }
      - { name: aux6, type: i16le }
  - id: 71
    name: RC_CHANNELS_OVERRIDE
    crcExtra: 124
    key: [sysid, compid]
    fields:
      - { name: chan1_raw, type: u16le, unit: us }
      - { name: chan2_raw, type: u16le, unit: us }
      - { name: chan3_raw, type: u16le, unit: us }
      - { name: chan4_raw, type: u16le, unit: us }
      - { name: chan5_raw, type: u16le, unit: us }
      - { name: chan6_raw, type: u16le, unit: us }
      - { name: chan7_raw, type: u16le, unit: us }
      - { name: chan8_raw, type: u16le, unit: us }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: chan9_raw, type: u16le, unit: us }
      - { name: chan10_raw, type: u16le, unit: us }
      - { name: chan11_raw, type: u16le, unit: us }
      - { name: chan12_raw, type: u16le, unit: us }
      - { name: chan13_raw, type: u16le, unit: us }
      - { name: chan14_raw, type: u16le, unit: us }
      - { name: chan15_raw, type: u16le, unit: us }
      - { name: chan16_raw, type: u16le, unit: us }
      - { name: chan17_raw, type: u16le, unit: us }
      - { name: chan18_raw, type: u16le, unit: us }
  - id: 74
    name: MISSION_ITEM_INT
    crcExtra: 38
    key: [sysid, compid]
    fields:
      - { name: param1, type: f32le }
      - { name: param2, type: f32le }
      - { name: param3, type: f32le }
      - { name: param4, type: f32le }
      - { name: x, type: i32le }
      - { name: "y", type: i32le }
      - { name: z, type: f32le }
      - { name: seq, type: u16le }
      - { name: command, type: u16le, enum: *labels10 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: frame, type: u8, enum: *labels11 }
      - { name: current, type: u8 }
      - { name: autocontinue, type: u8 }
      - { name: mission_type, type: u8, enum: *labels9 }
  - id: 75
    name: VFR_HUD
    crcExtra: 20
    key: [sysid, compid]
    fields:
      - { name: airspeed, type: f32le, unit: m/s }
      - { name: groundspeed, type: f32le, unit: m/s }
      - { name: alt, type: f32le, unit: m }
      - { name: climb, type: f32le, unit: m/s }
      - { name: heading, type: i16le, unit: deg }
      - { name: throttle, type: u16le, unit: "%" }
  - id: 76
    name: COMMAND_INT
    crcExtra: 158
    key: [sysid, compid]
    fields:
      - { name: param1, type: f32le }
      - { name: param2, type: f32le }
      - { name: param3, type: f32le }
      - { name: param4, type: f32le }
      - { name: x, type: i32le }
      - { name: "y", type: i32le }
      - { name: z, type: f32le }
      - { name: command, type: u16le, enum: *labels10 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: frame, type: u8, enum: *labels11 }
      - { name: current, type: u8 }
      - { name: autocontinue, type: u8 }
  - id: 77
    name: COMMAND_LONG
    crcExtra: 152
    key: [sysid, compid]
    fields:
      - { name: param1, type: f32le }
      - { name: param2, type: f32le }
      - { name: param3, type: f32le }
      - { name: param4, type: f32le }
      - { name: param5, type: f32le }
      - { name: param6, type: f32le }
      - { name: param7, type: f32le }
      - { name: command, type: u16le, enum: *labels10 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: confirmation, type: u8 }
  - id: 78
    name: COMMAND_ACK
    crcExtra: 143
    key: [sysid, compid]
    fields:
      - { name: command, type: u16le, enum: *labels10 }
      - { name: result, type: u8, enum: &labels16 { 0: ACCEPTED, 1: TEMPORARILY_REJECTED, 2: DENIED, 3: UNSUPPORTED, 4: FAILED, 5: IN_PROGRESS, 6: CANCELLED, 7: COMMAND_LONG_ONLY, 8: COMMAND_INT_ONLY, 9: COMMAND_UNSUPPORTED_MAV_FRAME, 10: NOT_IN_CONTROL } }
      - { name: progress, type: u8, unit: "%" }
      - { name: result_param2, type: i32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 81
    name: COMMAND_CANCEL
    crcExtra: 14
    key: [sysid, compid]
    fields:
      - { name: command, type: u16le, enum: *labels10 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 82
    name: MANUAL_SETPOINT
    crcExtra: 106
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: roll, type: f32le, unit: rad/s }
      - { name: pitch, type: f32le, unit: rad/s }
      - { name: yaw, type: f32le, unit: rad/s }
      - { name: thrust, type: f32le }
      - { name: mode_switch, type: u8 }
      - { name: manual_override_switch, type: u8 }
  - id: 83
    name: SET_ATTITUDE_TARGET
    crcExtra: 49
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: q, type: f32le, count: 4 }
      - { name: body_roll_rate, type: f32le, unit: rad/s }
      - { name: body_pitch_rate, type: f32le, unit: rad/s }
      - { name: body_yaw_rate, type: f32le, unit: rad/s }
      - { name: thrust, type: f32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: type_mask, type: u8, flags: &labels17 { 1: BODY_ROLL_RATE_IGNORE, 2: BODY_PITCH_RATE_IGNORE, 4: BODY_YAW_RATE_IGNORE, 32: THRUST_BODY_SET, 64: THROTTLE_IGNORE, 128: ATTITUDE_IGNORE } }
      - { name: thrust_body, type: f32le, count: 3 }
  - id: 84
    name: ATTITUDE_TARGET
    crcExtra: 22
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: q, type: f32le, count: 4 }
      - { name: body_roll_rate, type: f32le, unit: rad/s }
      - { name: body_pitch_rate, type: f32le, unit: rad/s }
      - { name: body_yaw_rate, type: f32le, unit: rad/s }
      - { name: thrust, type: f32le }
      - { name: type_mask, type: u8, flags: *labels17 }
  - id: 85
    name: SET_POSITION_TARGET_LOCAL_NED
    crcExtra: 143
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: afx, type: f32le, unit: m/s/s }
      - { name: afy, type: f32le, unit: m/s/s }
      - { name: afz, type: f32le, unit: m/s/s }
      - { name: yaw, type: f32le, unit: rad }
      - { name: yaw_rate, type: f32le, unit: rad/s }
      - { name: type_mask, type: u16le, flags: &labels18 { 1: X_IGNORE, 2: Y_IGNORE, 4: Z_IGNORE, 8: VX_IGNORE, 16: VY_IGNORE, 32: VZ_IGNORE, 64: AX_IGNORE, 128: AY_IGNORE, 256: AZ_IGNORE, 512: FORCE_SET, 1024: YAW_IGNORE, 2048: YAW_RATE_IGNORE } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: coordinate_frame, type: u8, enum: *labels11 }
  - id: 86
    name: POSITION_TARGET_LOCAL_NED
    crcExtra: 140
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: afx, type: f32le, unit: m/s/s }
      - { name: afy, type: f32le, unit: m/s/s }
      - { name: afz, type: f32le, unit: m/s/s }
      - { name: yaw, type: f32le, unit: rad }
      - { name: yaw_rate, type: f32le, unit: rad/s }
      - { name: type_mask, type: u16le, flags: *labels18 }
      - { name: coordinate_frame, type: u8, enum: *labels11 }
  - id: 87
    name: SET_POSITION_TARGET_GLOBAL_INT
    crcExtra: 5
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: lat_int, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon_int, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: afx, type: f32le, unit: m/s/s }
      - { name: afy, type: f32le, unit: m/s/s }
      - { name: afz, type: f32le, unit: m/s/s }
      - { name: yaw, type: f32le, unit: rad }
      - { name: yaw_rate, type: f32le, unit: rad/s }
      - { name: type_mask, type: u16le, flags: *labels18 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: coordinate_frame, type: u8, enum: *labels11 }
  - id: 88
    name: POSITION_TARGET_GLOBAL_INT
    crcExtra: 150
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: lat_int, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon_int, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: afx, type: f32le, unit: m/s/s }
      - { name: afy, type: f32le, unit: m/s/s }
      - { name: afz, type: f32le, unit: m/s/s }
      - { name: yaw, type: f32le, unit: rad }
      - { name: yaw_rate, type: f32le, unit: rad/s }
      - { name: type_mask, type: u16le, flags: *labels18 }
      - { name: coordinate_frame, type: u8, enum: *labels11 }
  - id: 90
    name: LOCAL_POSITION_NED_SYSTEM_GLOBAL_OFFSET
    crcExtra: 231
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
  - id: 91
    name: HIL_STATE
    crcExtra: 183
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: rollspeed, type: f32le, unit: rad/s }
      - { name: pitchspeed, type: f32le, unit: rad/s }
      - { name: yawspeed, type: f32le, unit: rad/s }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: vx, type: i16le, unit: cm/s }
      - { name: vy, type: i16le, unit: cm/s }
      - { name: vz, type: i16le, unit: cm/s }
      - { name: xacc, type: i16le, unit: mG }
      - { name: yacc, type: i16le, unit: mG }
      - { name: zacc, type: i16le, unit: mG }
  - id: 92
    name: HIL_CONTROLS
    crcExtra: 63
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: roll_ailerons, type: f32le }
      - { name: pitch_elevator, type: f32le }
      - { name: yaw_rudder, type: f32le }
      - { name: throttle, type: f32le }
      - { name: aux1, type: f32le }
      - { name: aux2, type: f32le }
      - { name: aux3, type: f32le }
      - { name: aux4, type: f32le }
      - { name: mode, type: u8, enum: &labels19 { 0: PREFLIGHT, 64: MANUAL_DISARMED, 66: TEST_DISARMED, 80: STABILIZE_DISARMED, 88: GUIDED_DISARMED, 92: AUTO_DISARMED, 192: MANUAL_ARMED, 194: TEST_ARMED, 208: STABILIZE_ARMED, 216: GUIDED_ARMED, 220: AUTO_ARMED } }
      - { name: nav_mode, type: u8 }
  - id: 93
    name: HIL_RC_INPUTS_RAW
    crcExtra: 54
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: chan1_raw, type: u16le, unit: us }
      - { name: chan2_raw, type: u16le, unit: us }
      - { name: chan3_raw, type: u16le, unit: us }
      - { name: chan4_raw, type: u16le, unit: us }
      - { name: chan5_raw, type: u16le, unit: us }
      - { name: chan6_raw, type: u16le, unit: us }
      - { name: chan7_raw, type: u16le, unit: us }
      - { name: chan8_raw, type: u16le, unit: us }
      - { name: chan9_raw, type: u16le, unit: us }
      - { name: chan10_raw, type: u16le, unit: us }
      - { name: chan11_raw, type: u16le, unit: us }
      - { name: chan12_raw, type: u16le, unit: us }
      - { name: rssi, type: u8 }
  - id: 94
    name: HIL_ACTUATOR_CONTROLS
    crcExtra: 47
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: flags, type: u64le, flags: &labels20 { 1: LOCKSTEP } }
      - { name: controls, type: f32le, count: 16 }
      - { name: mode, type: u8, flags: *labels3 }
  - id: 101
    name: OPTICAL_FLOW
    crcExtra: 175
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: flow_comp_m_x, type: f32le, unit: m/s }
      - { name: flow_comp_m_y, type: f32le, unit: m/s }
      - { name: ground_distance, type: f32le, unit: m }
      - { name: flow_x, type: i16le, unit: dpix }
      - { name: flow_y, type: i16le, unit: dpix }
      - { name: sensor_id, type: u8 }
      - { name: quality, type: u8 }
      - { name: flow_rate_x, type: f32le, unit: rad/s }
      - { name: flow_rate_y, type: f32le, unit: rad/s }
  - id: 102
    name: GLOBAL_VISION_POSITION_ESTIMATE
    crcExtra: 102
    key: [sysid, compid]
    fields:
      - { name: usec, type: u64le, unit: us }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: covariance, type: f32le, count: 21 }
      - { name: reset_counter, type: u8 }
  - id: 103
    name: VISION_POSITION_ESTIMATE
    crcExtra: 158
    key: [sysid, compid]
    fields:
      - { name: usec, type: u64le, unit: us }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: covariance, type: f32le, count: 21 }
      - { name: reset_counter, type: u8 }
  - id: 104
    name: VISION_SPEED_ESTIMATE
    crcExtra: 208
    key: [sysid, compid]
    fields:
      - { name: usec, type: u64le, unit: us }
      - { name: x, type: f32le, unit: m/s }
      - { name: "y", type: f32le, unit: m/s }
      - { name: z, type: f32le, unit: m/s }
      - { name: covariance, type: f32le, count: 9 }
      - { name: reset_counter, type: u8 }
  - id: 105
    name: VICON_POSITION_ESTIMATE
    crcExtra: 56
    key: [sysid, compid]
    fields:
      - { name: usec, type: u64le, unit: us }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: covariance, type: f32le, count: 21 }
  - id: 106
    name: HIGHRES_IMU
    crcExtra: 93
    key: [sysid, compid, id]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: xacc, type: f32le, unit: m/s/s }
      - { name: yacc, type: f32le, unit: m/s/s }
      - { name: zacc, type: f32le, unit: m/s/s }
      - { name: xgyro, type: f32le, unit: rad/s }
      - { name: ygyro, type: f32le, unit: rad/s }
      - { name: zgyro, type: f32le, unit: rad/s }
      - { name: xmag, type: f32le, unit: gauss }
      - { name: ymag, type: f32le, unit: gauss }
      - { name: zmag, type: f32le, unit: gauss }
      - { name: abs_pressure, type: f32le, unit: hPa }
      - { name: diff_pressure, type: f32le, unit: hPa }
      - { name: pressure_alt, type: f32le }
      - { name: temperature, type: f32le, unit: degC }
      - { name: fields_updated, type: u16le, flags: &labels21 { 1: HIGHRES_IMU_UPDATED_XACC, 2: HIGHRES_IMU_UPDATED_YACC, 4: HIGHRES_IMU_UPDATED_ZACC, 8: HIGHRES_IMU_UPDATED_XGYRO, 16: HIGHRES_IMU_UPDATED_YGYRO, 32: HIGHRES_IMU_UPDATED_ZGYRO, 64: HIGHRES_IMU_UPDATED_XMAG, 128: HIGHRES_IMU_UPDATED_YMAG, 256: HIGHRES_IMU_UPDATED_ZMAG, 512: HIGHRES_IMU_UPDATED_ABS_PRESSURE, 1024: HIGHRES_IMU_UPDATED_DIFF_PRESSURE, 2048: HIGHRES_IMU_UPDATED_PRESSURE_ALT, 4096: HIGHRES_IMU_UPDATED_TEMPERATURE } }
      - { name: id, type: u8 }
  - id: 107
    name: OPTICAL_FLOW_RAD
    crcExtra: 138
    key: [sysid, compid, sensor_id]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: integration_time_us, type: u32le, unit: us }
      - { name: integrated_x, type: f32le, unit: rad }
      - { name: integrated_y, type: f32le, unit: rad }
      - { name: integrated_xgyro, type: f32le, unit: rad }
      - { name: integrated_ygyro, type: f32le, unit: rad }
      - { name: integrated_zgyro, type: f32le, unit: rad }
      - { name: time_delta_distance_us, type: u32le, unit: us }
      - { name: distance, type: f32le, unit: m }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: sensor_id, type: u8 }
      - { name: quality, type: u8 }
  - id: 108
    name: HIL_SENSOR
    crcExtra: 108
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: xacc, type: f32le, unit: m/s/s }
      - { name: yacc, type: f32le, unit: m/s/s }
      - { name: zacc, type: f32le, unit: m/s/s }
      - { name: xgyro, type: f32le, unit: rad/s }
      - { name: ygyro, type: f32le, unit: rad/s }
      - { name: zgyro, type: f32le, unit: rad/s }
      - { name: xmag, type: f32le, unit: gauss }
      - { name: ymag, type: f32le, unit: gauss }
      - { name: zmag, type: f32le, unit: gauss }
      - { name: abs_pressure, type: f32le, unit: hPa }
      - { name: diff_pressure, type: f32le, unit: hPa }
      - { name: pressure_alt, type: f32le }
      - { name: temperature, type: f32le, unit: degC }
      - { name: fields_updated, type: u32le, flags: &labels22 { 1: HIL_SENSOR_UPDATED_XACC, 2: HIL_SENSOR_UPDATED_YACC, 4: HIL_SENSOR_UPDATED_ZACC, 8: HIL_SENSOR_UPDATED_XGYRO, 16: HIL_SENSOR_UPDATED_YGYRO, 32: HIL_SENSOR_UPDATED_ZGYRO, 64: HIL_SENSOR_UPDATED_XMAG, 128: HIL_SENSOR_UPDATED_YMAG, 256: HIL_SENSOR_UPDATED_ZMAG, 512: HIL_SENSOR_UPDATED_ABS_PRESSURE, 1024: HIL_SENSOR_UPDATED_DIFF_PRESSURE, 2048: HIL_SENSOR_UPDATED_PRESSURE_ALT, 4096: HIL_SENSOR_UPDATED_TEMPERATURE, 2147483648: HIL_SENSOR_UPDATED_RESET } }
      - { name: id, type: u8 }
  - id: 109
    name: SIM_STATE
    crcExtra: 32
    key: [sysid, compid]
    fields:
      - { name: q1, type: f32le }
      - { name: q2, type: f32le }
      - { name: q3, type: f32le }
      - { name: q4, type: f32le }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: xacc, type: f32le, unit: m/s/s }
      - { name: yacc, type: f32le, unit: m/s/s }
      - { name: zacc, type: f32le, unit: m/s/s }
      - { name: xgyro, type: f32le, unit: rad/s }
      - { name: ygyro, type: f32le, unit: rad/s }
      - { name: zgyro, type: f32le, unit: rad/s }
      - { name: lat, type: f32le, unit: deg }
      - { name: lon, type: f32le, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: std_dev_horz, type: f32le }
      - { name: std_dev_vert, type: f32le }
      - { name: vn, type: f32le, unit: m/s }
      - { name: ve, type: f32le, unit: m/s }
      - { name: vd, type: f32le, unit: m/s }
      - { name: lat_int, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon_int, type: i32le, scale: 1e-7, unit: deg }
  - id: 110
    name: RADIO_STATUS
    crcExtra: 185
    key: [sysid, compid]
    fields:
      - { name: rxerrors, type: u16le }
      - { name: fixed, type: u16le }
      - { name: rssi, type: u8 }
      - { name: remrssi, type: u8 }
      - { name: txbuf, type: u8, unit: "%" }
      - { name: noise, type: u8 }
      - { name: remnoise, type: u8 }
  - id: 111
    name: FILE_TRANSFER_PROTOCOL
    crcExtra: 84
    key: [sysid, compid]
    fields:
      - { name: target_network, type: u8 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: payload, type: u8, count: 251 }
  - id: 112
    name: TIMESYNC
    crcExtra: 34
    key: [sysid, compid]
    fields:
      - { name: tc1, type: i64le, unit: ns }
      - { name: ts1, type: i64le, unit: ns }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 113
    name: CAMERA_TRIGGER
    crcExtra: 174
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: seq, type: u32le }
  - id: 114
    name: HIL_GPS
    crcExtra: 124
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: eph, type: u16le }
      - { name: epv, type: u16le }
      - { name: vel, type: u16le, unit: cm/s }
      - { name: vn, type: i16le, unit: cm/s }
      - { name: ve, type: i16le, unit: cm/s }
      - { name: vd, type: i16le, unit: cm/s }
      - { name: cog, type: u16le, scale: 0.01, unit: deg }
      - { name: fix_type, type: u8 }
      - { name: satellites_visible, type: u8 }
      - { name: id, type: u8 }
      - { name: yaw, type: u16le, scale: 0.01, unit: deg }
  - id: 115
    name: HIL_OPTICAL_FLOW
    crcExtra: 237
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: integration_time_us, type: u32le, unit: us }
      - { name: integrated_x, type: f32le, unit: rad }
      - { name: integrated_y, type: f32le, unit: rad }
      - { name: integrated_xgyro, type: f32le, unit: rad }
      - { name: integrated_ygyro, type: f32le, unit: rad }
      - { name: integrated_zgyro, type: f32le, unit: rad }
      - { name: time_delta_distance_us, type: u32le, unit: us }
      - { name: distance, type: f32le, unit: m }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: sensor_id, type: u8 }
      - { name: quality, type: u8 }
  - id: 116
    name: HIL_STATE_QUATERNION
    crcExtra: 4
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: attitude_quaternion, type: f32le, count: 4 }
      - { name: rollspeed, type: f32le, unit: rad/s }
      - { name: pitchspeed, type: f32le, unit: rad/s }
      - { name: yawspeed, type: f32le, unit: rad/s }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: vx, type: i16le, unit: cm/s }
      - { name: vy, type: i16le, unit: cm/s }
      - { name: vz, type: i16le, unit: cm/s }
      - { name: ind_airspeed, type: u16le, unit: cm/s }
      - { name: true_airspeed, type: u16le, unit: cm/s }
      - { name: xacc, type: i16le, unit: mG }
      - { name: yacc, type: i16le, unit: mG }
      - { name: zacc, type: i16le, unit: mG }
  - id: 117
    name: SCALED_IMU2
    crcExtra: 76
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: xacc, type: i16le, unit: mG }
      - { name: yacc, type: i16le, unit: mG }
      - { name: zacc, type: i16le, unit: mG }
      - { name: xgyro, type: i16le, unit: mrad/s }
      - { name: ygyro, type: i16le, unit: mrad/s }
      - { name: zgyro, type: i16le, unit: mrad/s }
      - { name: xmag, type: i16le, unit: mgauss }
      - { name: ymag, type: i16le, unit: mgauss }
      - { name: zmag, type: i16le, unit: mgauss }
      - { name: temperature, type: i16le, unit: cdegC }
  - id: 118
    name: LOG_REQUEST_LIST
    crcExtra: 128
    key: [sysid, compid]
    fields:
      - { name: start, type: u16le }
      - { name: end, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 119
    name: LOG_ENTRY
    crcExtra: 56
    key: [sysid, compid]
    fields:
      - { name: time_utc, type: u32le, unit: s }
      - { name: size, type: u32le, unit: bytes }
      - { name: id, type: u16le }
      - { name: num_logs, type: u16le }
      - { name: last_log_num, type: u16le }
  - id: 120
    name: LOG_REQUEST_DATA
    crcExtra: 116
    key: [sysid, compid]
    fields:
      - { name: ofs, type: u32le }
      - { name: count, type: u32le, unit: bytes }
      - { name: id, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 121
    name: LOG_DATA
    crcExtra: 134
    key: [sysid, compid]
    fields:
      - { name: ofs, type: u32le }
      - { name: id, type: u16le }
      - { name: count, type: u8, unit: bytes }
      - { name: data, type: u8, count: 90 }
  - id: 122
    name: LOG_ERASE
    crcExtra: 237
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 123
    name: LOG_REQUEST_END
    crcExtra: 203
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 124
    name: GPS_INJECT_DATA
    crcExtra: 250
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: len, type: u8, unit: bytes }
      - { name: data, type: u8, count: 110 }
  - id: 125
    name: GPS2_RAW
    crcExtra: 87
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: dgps_age, type: u32le, unit: ms }
      - { name: eph, type: u16le }
      - { name: epv, type: u16le }
      - { name: vel, type: u16le, unit: cm/s }
      - { name: cog, type: u16le, scale: 0.01, unit: deg }
      - { name: fix_type, type: u8, enum: *labels8 }
      - { name: satellites_visible, type: u8 }
      - { name: dgps_numch, type: u8 }
      - { name: yaw, type: u16le, scale: 0.01, unit: deg }
      - { name: alt_ellipsoid, type: i32le, unit: mm }
      - { name: h_acc, type: u32le, unit: mm }
      - { name: v_acc, type: u32le, unit: mm }
      - { name: vel_acc, type: u32le, unit: mm/s }
      - { name: hdg_acc, type: u32le, unit: degE5 }
  - id: 126
    name: POWER_STATUS
    crcExtra: 203
    key: [sysid, compid]
    fields:
      - { name: Vcc, type: u16le, unit: mV }
      - { name: Vservo, type: u16le, unit: mV }
      - { name: flags, type: u16le, flags: &labels23 { 1: BRICK_VALID, 2: SERVO_VALID, 4: USB_CONNECTED, 8: PERIPH_OVERCURRENT, 16: PERIPH_HIPOWER_OVERCURRENT, 32: CHANGED } }
  - id: 127
    name: SERIAL_CONTROL
    crcExtra: 220
    key: [sysid, compid]
    fields:
      - { name: baudrate, type: u32le, unit: bits/s }
      - { name: timeout, type: u16le, unit: ms }
      - { name: device, type: u8, enum: &labels24 { 0: TELEM1, 1: TELEM2, 2: GPS1, 3: GPS2, 4: TELEM3, 5: TELEM4, 10: SHELL, 20: ESC0, 21: ESC1, 22: ESC2, 23: ESC3, 24: ESC4, 25: ESC5, 26: ESC6, 27: ESC7, 100: SERIAL_CONTROL_SERIAL0, 101: SERIAL_CONTROL_SERIAL1, 102: SERIAL_CONTROL_SERIAL2, 103: SERIAL_CONTROL_SERIAL3, 104: SERIAL_CONTROL_SERIAL4, 105: SERIAL_CONTROL_SERIAL5, 106: SERIAL_CONTROL_SERIAL6, 107: SERIAL_CONTROL_SERIAL7, 108: SERIAL_CONTROL_SERIAL8, 109: SERIAL_CONTROL_SERIAL9 } }
      - { name: flags, type: u8, flags: &labels25 { 1: REPLY, 2: RESPOND, 4: EXCLUSIVE, 8: BLOCKING, 16: MULTI } }
      - { name: count, type: u8, unit: bytes }
      - { name: data, type: u8, count: 70 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 128
    name: GPS_RTK
    crcExtra: 25
    key: [sysid, compid]
    fields:
      - { name: time_last_baseline_ms, type: u32le, unit: ms }
      - { name: tow, type: u32le, unit: ms }
      - { name: baseline_a_mm, type: i32le, unit: mm }
      - { name: baseline_b_mm, type: i32le, unit: mm }
      - { name: baseline_c_mm, type: i32le, unit: mm }
      - { name: accuracy, type: u32le }
      - { name: iar_num_hypotheses, type: i32le }
      - { name: wn, type: u16le }
      - { name: rtk_receiver_id, type: u8 }
      - { name: rtk_health, type: u8 }
      - { name: rtk_rate, type: u8, unit: Hz }
      - { name: nsats, type: u8 }
      - { name: baseline_coords_type, type: u8, enum: &labels26 { 0: ECEF, 1: NED } }
  - id: 129
    name: GPS2_RTK
    crcExtra: 226
    key: [sysid, compid]
    fields:
      - { name: time_last_baseline_ms, type: u32le, unit: ms }
      - { name: tow, type: u32le, unit: ms }
      - { name: baseline_a_mm, type: i32le, unit: mm }
      - { name: baseline_b_mm, type: i32le, unit: mm }
      - { name: baseline_c_mm, type: i32le, unit: mm }
      - { name: accuracy, type: u32le }
      - { name: iar_num_hypotheses, type: i32le }
      - { name: wn, type: u16le }
      - { name: rtk_receiver_id, type: u8 }
      - { name: rtk_health, type: u8 }
      - { name: rtk_rate, type: u8, unit: Hz }
      - { name: nsats, type: u8 }
      - { name: baseline_coords_type, type: u8, enum: *labels26 }
  - id: 130
    name: SCALED_IMU3
    crcExtra: 46
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: xacc, type: i16le, unit: mG }
      - { name: yacc, type: i16le, unit: mG }
      - { name: zacc, type: i16le, unit: mG }
      - { name: xgyro, type: i16le, unit: mrad/s }
      - { name: ygyro, type: i16le, unit: mrad/s }
      - { name: zgyro, type: i16le, unit: mrad/s }
      - { name: xmag, type: i16le, unit: mgauss }
      - { name: ymag, type: i16le, unit: mgauss }
      - { name: zmag, type: i16le, unit: mgauss }
      - { name: temperature, type: i16le, unit: cdegC }
  - id: 131
    name: DATA_TRANSMISSION_HANDSHAKE
    crcExtra: 29
    key: [sysid, compid]
    fields:
      - { name: size, type: u32le, unit: bytes }
      - { name: width, type: u16le }
      - { name: height, type: u16le }
      - { name: packets, type: u16le }
      - { name: type, type: u8, enum: &labels27 { 0: MAVLINK_DATA_STREAM_IMG_JPEG, 1: MAVLINK_DATA_STREAM_IMG_BMP, 2: MAVLINK_DATA_STREAM_IMG_RAW8U, 3: MAVLINK_DATA_STREAM_IMG_RAW32U, 4: MAVLINK_DATA_STREAM_IMG_PGM, 5: MAVLINK_DATA_STREAM_IMG_PNG } }
      - { name: payload, type: u8, unit: bytes }
      - { name: jpg_quality, type: u8, unit: "%" }
  - id: 132
    name: ENCAPSULATED_DATA
    crcExtra: 223
    key: [sysid, compid]
    fields:
      - { name: seqnr, type: u16le }
      - { name: data, type: u8, count: 253 }
  - id: 133
    name: DISTANCE_SENSOR
    crcExtra: 85
    key: [sysid, compid, id]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: min_distance, type: u16le, unit: cm }
      - { name: max_distance, type: u16le, unit: cm }
      - { name: current_distance, type: u16le, unit: cm }
      - { name: type, type: u8, enum: &labels28 { 0: LASER, 1: ULTRASOUND, 2: INFRARED, 3: RADAR, 4: UNKNOWN } }
      - { name: id, type: u8 }
      - { name: orientation, type: u8, enum: &labels29 { 0: MAV_SENSOR_ROTATION_NONE, 1: MAV_SENSOR_ROTATION_YAW_45, 2: MAV_SENSOR_ROTATION_YAW_90, 3: MAV_SENSOR_ROTATION_YAW_135, 4: MAV_SENSOR_ROTATION_YAW_180, 5: MAV_SENSOR_ROTATION_YAW_225, 6: MAV_SENSOR_ROTATION_YAW_270, 7: MAV_SENSOR_ROTATION_YAW_315, 8: MAV_SENSOR_ROTATION_ROLL_180, 9: MAV_SENSOR_ROTATION_ROLL_180_YAW_45, 10: MAV_SENSOR_ROTATION_ROLL_180_YAW_90, 11: MAV_SENSOR_ROTATION_ROLL_180_YAW_135, 12: MAV_SENSOR_ROTATION_PITCH_180, 13: MAV_SENSOR_ROTATION_ROLL_180_YAW_225, 14: MAV_SENSOR_ROTATION_ROLL_180_YAW_270, 15: MAV_SENSOR_ROTATION_ROLL_180_YAW_315, 16: MAV_SENSOR_ROTATION_ROLL_90, 17: MAV_SENSOR_ROTATION_ROLL_90_YAW_45, 18: MAV_SENSOR_ROTATION_ROLL_90_YAW_90, 19: MAV_SENSOR_ROTATION_ROLL_90_YAW_135, 20: MAV_SENSOR_ROTATION_ROLL_270, 21: MAV_SENSOR_ROTATION_ROLL_270_YAW_45, 22: MAV_SENSOR_ROTATION_ROLL_270_YAW_90, 23: MAV_SENSOR_ROTATION_ROLL_270_YAW_135, 24: MAV_SENSOR_ROTATION_PITCH_90, 25: MAV_SENSOR_ROTATION_PITCH_270, 26: MAV_SENSOR_ROTATION_PITCH_180_YAW_90, 27: MAV_SENSOR_ROTATION_PITCH_180_YAW_270, 28: MAV_SENSOR_ROTATION_ROLL_90_PITCH_90, 29: MAV_SENSOR_ROTATION_ROLL_180_PITCH_90, 30: MAV_SENSOR_ROTATION_ROLL_270_PITCH_90, 31: MAV_SENSOR_ROTATION_ROLL_90_PITCH_180, 32: MAV_SENSOR_ROTATION_ROLL_270_PITCH_180, 33: MAV_SENSOR_ROTATION_ROLL_90_PITCH_270, 34: MAV_SENSOR_ROTATION_ROLL_180_PITCH_270, 35: MAV_SENSOR_ROTATION_ROLL_270_PITCH_270, 36: MAV_SENSOR_ROTATION_ROLL_90_PITCH_180_YAW_90, 37: MAV_SENSOR_ROTATION_ROLL_90_YAW_270, 38: MAV_SENSOR_ROTATION_ROLL_90_PITCH_68_YAW_293, 39: MAV_SENSOR_ROTATION_PITCH_315, 40: MAV_SENSOR_ROTATION_ROLL_90_PITCH_315, 100: MAV_SENSOR_ROTATION_CUSTOM } }
      - { name: covariance, type: u8, unit: "cm^2" }
      - { name: horizontal_fov, type: f32le, unit: rad }
      - { name: vertical_fov, type: f32le, unit: rad }
      - { name: quaternion, type: f32le, count: 4 }
      - { name: signal_quality, type: u8, unit: "%" }
  - id: 134
    name: TERRAIN_REQUEST
    crcExtra: 6
    key: [sysid, compid]
    fields:
      - { name: mask, type: u64le }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: grid_spacing, type: u16le, unit: m }
  - id: 135
    name: TERRAIN_DATA
    crcExtra: 229
    key: [sysid, compid]
    fields:
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: grid_spacing, type: u16le, unit: m }
      - { name: data, type: i16le, count: 16, unit: m }
      - { name: gridbit, type: u8 }
  - id: 136
    name: TERRAIN_CHECK
    crcExtra: 203
    key: [sysid, compid]
    fields:
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
  - id: 137
    name: TERRAIN_REPORT
    crcExtra: 1
    key: [sysid, compid]
    fields:
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: terrain_height, type: f32le, unit: m }
      - { name: current_height, type: f32le, unit: m }
      - { name: spacing, type: u16le }
      - { name: pending, type: u16le }
      - { name: loaded, type: u16le }
  - id: 138
    name: SCALED_PRESSURE2
    crcExtra: 195
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: press_abs, type: f32le, unit: hPa }
      - { name: press_diff, type: f32le, unit: hPa }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: temperature_press_diff, type: i16le, unit: cdegC }
  - id: 139
    name: ATT_POS_MOCAP
    crcExtra: 109
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: q, type: f32le, count: 4 }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: covariance, type: f32le, count: 21 }
  - id: 140
    name: SET_ACTUATOR_CONTROL_TARGET
    crcExtra: 168
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: controls, type: f32le, count: 8 }
      - { name: group_mlx, type: u8 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 141
    name: ACTUATOR_CONTROL_TARGET
    crcExtra: 181
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: controls, type: f32le, count: 8 }
      - { name: group_mlx, type: u8 }
  - id: 142
    name: ALTITUDE
    crcExtra: 47
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: altitude_monotonic, type: f32le, unit: m }
      - { name: altitude_amsl, type: f32le, unit: m }
      - { name: altitude_local, type: f32le, unit: m }
      - { name: altitude_relative, type: f32le, unit: m }
      - { name: altitude_terrain, type: f32le, unit: m }
      - { name: bottom_clearance, type: f32le, unit: m }
  - id: 143
    name: RESOURCE_REQUEST
    crcExtra: 72
    key: [sysid, compid]
    fields:
      - { name: request_id, type: u8 }
      - { name: uri_type, type: u8 }
      - { name: uri, type: u8, count: 120 }
      - { name: transfer_type, type: u8 }
      - { name: storage, type: u8, count: 120 }
  - id: 144
    name: SCALED_PRESSURE3
    crcExtra: 131
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: press_abs, type: f32le, unit: hPa }
      - { name: press_diff, type: f32le, unit: hPa }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: temperature_press_diff, type: i16le, unit: cdegC }
  - id: 145
    name: FOLLOW_TARGET
    crcExtra: 127
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: ms }
      - { name: custom_state, type: u64le }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: vel, type: f32le, count: 3, unit: m/s }
      - { name: acc, type: f32le, count: 3, unit: m/s/s }
      - { name: attitude_q, type: f32le, count: 4 }
      - { name: rates, type: f32le, count: 3 }
      - { name: position_cov, type: f32le, count: 3 }
      - { name: est_capabilities, type: u8 }
  - id: 147
    name: CONTROL_SYSTEM_STATE
    crcExtra: 103
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: x_acc, type: f32le, unit: m/s/s }
      - { name: y_acc, type: f32le, unit: m/s/s }
      - { name: z_acc, type: f32le, unit: m/s/s }
      - { name: x_vel, type: f32le, unit: m/s }
      - { name: y_vel, type: f32le, unit: m/s }
      - { name: z_vel, type: f32le, unit: m/s }
      - { name: x_pos, type: f32le, unit: m }
      - { name: y_pos, type: f32le, unit: m }
      - { name: z_pos, type: f32le, unit: m }
      - { name: airspeed, type: f32le, unit: m/s }
      - { name: vel_variance, type: f32le, count: 3 }
      - { name: pos_variance, type: f32le, count: 3 }
      - { name: q, type: f32le, count: 4 }
      - { name: roll_rate, type: f32le, unit: rad/s }
      - { name: pitch_rate, type: f32le, unit: rad/s }
      - { name: yaw_rate, type: f32le, unit: rad/s }
  - id: 148
    name: BATTERY_STATUS
    crcExtra: 154
    key: [sysid, compid, id]
    fields:
      - { name: current_consumed, type: i32le, unit: mAh }
      - { name: energy_consumed, type: i32le, unit: hJ }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: voltages, type: u16le, count: 10, unit: mV }
      - { name: current_battery, type: i16le, unit: cA }
      - { name: id, type: u8 }
      - { name: battery_function, type: u8, enum: &labels30 { 0: UNKNOWN, 1: ALL, 2: PROPULSION, 3: AVIONICS, 4: PAYLOAD } }
      - { name: type, type: u8, enum: &labels31 { 0: UNKNOWN, 1: LIPO, 2: LIFE, 3: LION, 4: NIMH } }
      - { name: battery_remaining, type: i8, unit: "%" }
      - { name: time_remaining, type: i32le, unit: s }
      - { name: charge_state, type: u8, enum: &labels32 { 0: UNDEFINED, 1: OK, 2: LOW, 3: CRITICAL, 4: EMERGENCY, 5: FAILED, 6: UNHEALTHY, 7: CHARGING } }
      - { name: voltages_ext, type: u16le, count: 4, unit: mV }
      - { name: mode, type: u8, enum: &labels33 { 0: UNKNOWN, 1: AUTO_DISCHARGING, 2: HOT_SWAP } }
      - { name: fault_bitmask, type: u32le, flags: &labels34 { 1: DEEP_DISCHARGE, 2: SPIKES, 4: CELL_FAIL, 8: OVER_CURRENT, 16: OVER_TEMPERATURE, 32: UNDER_TEMPERATURE, 64: INCOMPATIBLE_VOLTAGE, 128: INCOMPATIBLE_FIRMWARE, 256: BATTERY_FAULT_INCOMPATIBLE_CELLS_CONFIGURATION } }
  - id: 149
    name: AUTOPILOT_VERSION
    crcExtra: 178
    key: [sysid, compid]
    fields:
      - { name: capabilities, type: u64le, flags: &labels35 { 1: MISSION_FLOAT, 2: PARAM_FLOAT, 4: MISSION_INT, 8: COMMAND_INT, 16: PARAM_ENCODE_BYTEWISE, 32: FTP, 64: SET_ATTITUDE_TARGET, 128: SET_POSITION_TARGET_LOCAL_NED, 256: SET_POSITION_TARGET_GLOBAL_INT, 512: TERRAIN, 1024: RESERVED3, 2048: FLIGHT_TERMINATION, 4096: COMPASS_CALIBRATION, 8192: MAVLINK2, 16384: MISSION_FENCE, 32768: MISSION_RALLY, 65536: RESERVED2, 131072: PARAM_ENCODE_C_CAST, 262144: COMPONENT_IMPLEMENTS_GIMBAL_MANAGER, 524288: COMPONENT_ACCEPTS_GCS_CONTROL, 1048576: GRIPPER } }
      - { name: uid, type: u64le }
      - { name: flight_sw_version, type: u32le }
      - { name: middleware_sw_version, type: u32le }
      - { name: os_sw_version, type: u32le }
      - { name: board_version, type: u32le }
      - { name: vendor_id, type: u16le }
      - { name: product_id, type: u16le }
      - { name: flight_custom_version, type: u8, count: 8 }
      - { name: middleware_custom_version, type: u8, count: 8 }
      - { name: os_custom_version, type: u8, count: 8 }
      - { name: uid2, type: u8, count: 18 }
  - id: 150
    name: LANDING_TARGET
    crcExtra: 200
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: angle_x, type: f32le, unit: rad }
      - { name: angle_y, type: f32le, unit: rad }
      - { name: distance, type: f32le, unit: m }
      - { name: size_x, type: f32le, unit: rad }
      - { name: size_y, type: f32le, unit: rad }
      - { name: target_num, type: u8 }
      - { name: frame, type: u8, enum: *labels11 }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: q, type: f32le, count: 4 }
      - { name: type, type: u8, enum: &labels36 { 0: LIGHT_BEACON, 1: RADIO_BEACON, 2: VISION_FIDUCIAL, 3: VISION_OTHER } }
      - { name: position_valid, type: u8, flags: &labels37 { 0: "FALSE", 1: "TRUE" } }
  - id: 151
    name: SENSOR_OFFSETS
    crcExtra: 134
    key: [sysid, compid]
    fields:
      - { name: mag_declination, type: f32le, unit: rad }
      - { name: raw_press, type: i32le }
      - { name: raw_temp, type: i32le }
      - { name: gyro_cal_x, type: f32le }
      - { name: gyro_cal_y, type: f32le }
      - { name: gyro_cal_z, type: f32le }
      - { name: accel_cal_x, type: f32le }
      - { name: accel_cal_y, type: f32le }
      - { name: accel_cal_z, type: f32le }
      - { name: mag_ofs_x, type: i16le }
      - { name: mag_ofs_y, type: i16le }
      - { name: mag_ofs_z, type: i16le }
  - id: 152
    name: SET_MAG_OFFSETS
    crcExtra: 219
    key: [sysid, compid]
    fields:
      - { name: mag_ofs_x, type: i16le }
      - { name: mag_ofs_y, type: i16le }
      - { name: mag_ofs_z, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 153
    name: MEMINFO
    crcExtra: 208
    key: [sysid, compid]
    fields:
      - { name: brkval, type: u16le }
      - { name: freemem, type: u16le, unit: bytes }
      - { name: freemem32, type: u32le, unit: bytes }
  - id: 154
    name: AP_ADC
    crcExtra: 188
    key: [sysid, compid]
    fields:
      - { name: adc1, type: u16le }
      - { name: adc2, type: u16le }
      - { name: adc3, type: u16le }
      - { name: adc4, type: u16le }
      - { name: adc5, type: u16le }
      - { name: adc6, type: u16le }
  - id: 155
    name: DIGICAM_CONFIGURE
    crcExtra: 84
    key: [sysid, compid]
    fields:
      - { name: extra_value, type: f32le }
      - { name: shutter_speed, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mode, type: u8 }
      - { name: aperture, type: u8 }
      - { name: iso, type: u8 }
      - { name: exposure_type, type: u8 }
      - { name: command_id, type: u8 }
      - { name: engine_cut_off, type: u8, unit: ds }
      - { name: extra_param, type: u8 }
  - id: 156
    name: DIGICAM_CONTROL
    crcExtra: 22
    key: [sysid, compid]
    fields:
      - { name: extra_value, type: f32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: session, type: u8 }
      - { name: zoom_pos, type: u8 }
      - { name: zoom_step, type: i8 }
      - { name: focus_lock, type: u8 }
      - { name: shot, type: u8 }
      - { name: command_id, type: u8 }
      - { name: extra_param, type: u8 }
  - id: 157
    name: MOUNT_CONFIGURE
    crcExtra: 19
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mount_mode, type: u8, enum: &labels38 { 0: RETRACT, 1: NEUTRAL, 2: MAVLINK_TARGETING, 3: RC_TARGETING, 4: GPS_POINT, 5: SYSID_TARGET, 6: HOME_LOCATION, 7: WPNEXT_OFFSET } }
      - { name: stab_roll, type: u8 }
      - { name: stab_pitch, type: u8 }
      - { name: stab_yaw, type: u8 }
  - id: 158
    name: MOUNT_CONTROL
    crcExtra: 21
    key: [sysid, compid]
    fields:
      - { name: input_a, type: i32le }
      - { name: input_b, type: i32le }
      - { name: input_c, type: i32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: save_position, type: u8 }
  - id: 159
    name: MOUNT_STATUS
    crcExtra: 134
    key: [sysid, compid]
    fields:
      - { name: pointing_a, type: i32le, scale: 0.01, unit: deg }
      - { name: pointing_b, type: i32le, scale: 0.01, unit: deg }
      - { name: pointing_c, type: i32le, scale: 0.01, unit: deg }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mount_mode, type: u8, enum: *labels38 }
  - id: 161
    name: FENCE_POINT
    crcExtra: 78
    key: [sysid, compid]
    fields:
      - { name: lat, type: f32le, unit: deg }
      - { name: lng, type: f32le, unit: deg }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: idx, type: u8 }
      - { name: count, type: u8 }
  - id: 162
    name: FENCE_FETCH_POINT
    crcExtra: 68
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: idx, type: u8 }
  - id: 163
    name: FENCE_STATUS
    crcExtra: 189
    key: [sysid, compid]
    fields:
      - { name: breach_time, type: u32le, unit: ms }
      - { name: breach_count, type: u16le }
      - { name: breach_status, type: u8 }
      - { name: breach_type, type: u8, enum: &labels39 { 0: NONE, 1: MINALT, 2: MAXALT, 3: BOUNDARY } }
      - { name: breach_mitigation, type: u8, enum: &labels40 { 0: UNKNOWN, 1: NONE, 2: VEL_LIMIT } }
  - id: 164
    name: AHRS
    crcExtra: 127
    key: [sysid, compid]
    fields:
      - { name: omegaIx, type: f32le, unit: rad/s }
      - { name: omegaIy, type: f32le, unit: rad/s }
      - { name: omegaIz, type: f32le, unit: rad/s }
      - { name: accel_weight, type: f32le }
      - { name: renorm_val, type: f32le }
      - { name: error_rp, type: f32le }
      - { name: error_yaw, type: f32le }
  - id: 165
    name: SIMSTATE
    crcExtra: 154
    key: [sysid, compid]
    fields:
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: xacc, type: f32le, unit: m/s/s }
      - { name: yacc, type: f32le, unit: m/s/s }
      - { name: zacc, type: f32le, unit: m/s/s }
      - { name: xgyro, type: f32le, unit: rad/s }
      - { name: ygyro, type: f32le, unit: rad/s }
      - { name: zgyro, type: f32le, unit: rad/s }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lng, type: i32le, scale: 1e-7, unit: deg }
  - id: 166
    name: HWSTATUS
    crcExtra: 21
    key: [sysid, compid]
    fields:
      - { name: Vcc, type: u16le, unit: mV }
      - { name: I2Cerr, type: u8 }
  - id: 167
    name: RADIO
    crcExtra: 21
    key: [sysid, compid]
    fields:
      - { name: rxerrors, type: u16le }
      - { name: fixed, type: u16le }
      - { name: rssi, type: u8 }
      - { name: remrssi, type: u8 }
      - { name: txbuf, type: u8, unit: "%" }
      - { name: noise, type: u8 }
      - { name: remnoise, type: u8 }
  - id: 168
    name: LIMITS_STATUS
    crcExtra: 144
    key: [sysid, compid]
    fields:
      - { name: last_trigger, type: u32le, unit: ms }
      - { name: last_action, type: u32le, unit: ms }
      - { name: last_recovery, type: u32le, unit: ms }
      - { name: last_clear, type: u32le, unit: ms }
      - { name: breach_count, type: u16le }
      - { name: limits_state, type: u8, enum: &labels41 { 0: LIMITS_INIT, 1: LIMITS_DISABLED, 2: LIMITS_ENABLED, 3: LIMITS_TRIGGERED, 4: LIMITS_RECOVERING, 5: LIMITS_RECOVERED } }
      - { name: mods_enabled, type: u8, flags: &labels42 { 1: LIMIT_GPSLOCK, 2: LIMIT_GEOFENCE, 4: LIMIT_ALTITUDE } }
      - { name: mods_required, type: u8, flags: *labels42 }
      - { name: mods_triggered, type: u8, flags: *labels42 }
  - id: 169
    name: WIND
    crcExtra: 1
    key: [sysid, compid]
    fields:
      - { name: direction, type: f32le, unit: deg }
      - { name: speed, type: f32le, unit: m/s }
      - { name: speed_z, type: f32le, unit: m/s }
  - id: 170
    name: DATA16
    crcExtra: 234
    key: [sysid, compid]
    fields:
      - { name: type, type: u8 }
      - { name: len, type: u8, unit: bytes }
      - { name: data, type: u8, count: 16 }
  - id: 171
    name: DATA32
    crcExtra: 73
    key: [sysid, compid]
    fields:
      - { name: type, type: u8 }
      - { name: len, type: u8, unit: bytes }
      - { name: data, type: u8, count: 32 }
  - id: 172
    name: DATA64
    crcExtra: 181
    key: [sysid, compid]
    fields:
      - { name: type, type: u8 }
      - { name: len, type: u8, unit: bytes }
      - { name: data, type: u8, count: 64 }
  - id: 173
    name: DATA96
    crcExtra: 22
    key: [sysid, compid]
    fields:
      - { name: type, type: u8 }
      - { name: len, type: u8, unit: bytes }
      - { name: data, type: u8, count: 96 }
  - id: 174
    name: RANGEFINDER
    crcExtra: 83
    key: [sysid, compid]
    fields:
      - { name: distance, type: f32le, unit: m }
      - { name: voltage, type: f32le, unit: V }
  - id: 175
    name: AIRSPEED_AUTOCAL
    crcExtra: 167
    key: [sysid, compid]
    fields:
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: diff_pressure, type: f32le, unit: Pa }
      - { name: EAS2TAS, type: f32le }
      - { name: ratio, type: f32le }
      - { name: state_x, type: f32le }
      - { name: state_y, type: f32le }
      - { name: state_z, type: f32le }
      - { name: Pax, type: f32le }
      - { name: Pby, type: f32le }
      - { name: Pcz, type: f32le }
  - id: 176
    name: RALLY_POINT
    crcExtra: 138
    key: [sysid, compid]
    fields:
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lng, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i16le, unit: m }
      - { name: break_alt, type: i16le, unit: m }
      - { name: land_dir, type: u16le, scale: 0.01, unit: deg }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: idx, type: u8 }
      - { name: count, type: u8 }
      - { name: flags, type: u8, enum: &labels43 { 1: FAVORABLE_WIND, 2: LAND_IMMEDIATELY, 4: ALT_FRAME_VALID, 24: ALT_FRAME } }
  - id: 177
    name: RALLY_FETCH_POINT
    crcExtra: 234
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: idx, type: u8 }
  - id: 178
    name: COMPASSMOT_STATUS
    crcExtra: 240
    key: [sysid, compid]
    fields:
      - { name: current, type: f32le, unit: A }
      - { name: CompensationX, type: f32le }
      - { name: CompensationY, type: f32le }
      - { name: CompensationZ, type: f32le }
      - { name: throttle, type: u16le, unit: "d%" }
      - { name: interference, type: u16le, unit: "%" }
  - id: 179
    name: AHRS2
    crcExtra: 47
    key: [sysid, compid]
    fields:
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: altitude, type: f32le, unit: m }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lng, type: i32le, scale: 1e-7, unit: deg }
  - id: 180
    name: CAMERA_STATUS
    crcExtra: 189
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: p1, type: f32le }
      - { name: p2, type: f32le }
      - { name: p3, type: f32le }
      - { name: p4, type: f32le }
      - { name: img_idx, type: u16le }
      - { name: target_system, type: u8 }
      - { name: cam_idx, type: u8 }
      - { name: event_id, type: u8, enum: &labels44 { 0: CAMERA_STATUS_TYPE_HEARTBEAT, 1: CAMERA_STATUS_TYPE_TRIGGER, 2: CAMERA_STATUS_TYPE_DISCONNECT, 3: CAMERA_STATUS_TYPE_ERROR, 4: CAMERA_STATUS_TYPE_LOWBATT, 5: CAMERA_STATUS_TYPE_LOWSTORE, 6: CAMERA_STATUS_TYPE_LOWSTOREV } }
  - id: 181
    name: CAMERA_FEEDBACK
    crcExtra: 52
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lng, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt_msl, type: f32le, unit: m }
      - { name: alt_rel, type: f32le, unit: m }
      - { name: roll, type: f32le, unit: deg }
      - { name: pitch, type: f32le, unit: deg }
      - { name: yaw, type: f32le, unit: deg }
      - { name: foc_len, type: f32le, unit: mm }
      - { name: img_idx, type: u16le }
      - { name: target_system, type: u8 }
      - { name: cam_idx, type: u8 }
      - { name: flags, type: u8, enum: &labels45 { 0: CAMERA_FEEDBACK_PHOTO, 1: CAMERA_FEEDBACK_VIDEO, 2: CAMERA_FEEDBACK_BADEXPOSURE, 3: CAMERA_FEEDBACK_CLOSEDLOOP, 4: CAMERA_FEEDBACK_OPENLOOP } }
      - { name: completed_captures, type: u16le }
  - id: 182
    name: BATTERY2
    crcExtra: 174
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, unit: mV }
      - { name: current_battery, type: i16le, unit: cA }
  - id: 183
    name: AHRS3
    crcExtra: 229
    key: [sysid, compid]
    fields:
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: altitude, type: f32le, unit: m }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lng, type: i32le, scale: 1e-7, unit: deg }
      - { name: v1, type: f32le }
      - { name: v2, type: f32le }
      - { name: v3, type: f32le }
      - { name: v4, type: f32le }
  - id: 184
    name: AUTOPILOT_VERSION_REQUEST
    crcExtra: 85
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 185
    name: REMOTE_LOG_DATA_BLOCK
    crcExtra: 159
    key: [sysid, compid]
    fields:
      - { name: seqno, type: u32le, enum: &labels46 { 2147483645: MAV_REMOTE_LOG_DATA_BLOCK_STOP, 2147483646: MAV_REMOTE_LOG_DATA_BLOCK_START } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: data, type: u8, count: 200 }
  - id: 186
    name: REMOTE_LOG_BLOCK_STATUS
    crcExtra: 186
    key: [sysid, compid]
    fields:
      - { name: seqno, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: status, type: u8, enum: &labels47 { 0: MAV_REMOTE_LOG_DATA_BLOCK_NACK, 1: MAV_REMOTE_LOG_DATA_BLOCK_ACK } }
  - id: 187
    name: LED_CONTROL
    crcExtra: 72
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: instance, type: u8 }
      - { name: pattern, type: u8 }
      - { name: custom_len, type: u8 }
      - { name: custom_bytes, type: u8, count: 24 }
  - id: 192
    name: MAG_CAL_PROGRESS
    crcExtra: 92
    key: [sysid, compid, compass_id]
    fields:
      - { name: direction_x, type: f32le }
      - { name: direction_y, type: f32le }
      - { name: direction_z, type: f32le }
      - { name: compass_id, type: u8 }
      - { name: cal_mask, type: u8 }
      - { name: cal_status, type: u8, enum: &labels48 { 0: MAG_CAL_NOT_STARTED, 1: MAG_CAL_WAITING_TO_START, 2: MAG_CAL_RUNNING_STEP_ONE, 3: MAG_CAL_RUNNING_STEP_TWO, 4: MAG_CAL_SUCCESS, 5: MAG_CAL_FAILED, 6: MAG_CAL_FAILED_ORIENTATION, 7: MAG_CAL_FAILED_RADIUS, 8: MAG_CAL_FAILED_OFFSETS, 9: MAG_CAL_FAILED_DIAG_SCALING, 10: MAG_CAL_FAILED_RESIDUALS_HIGH } }
      - { name: attempt, type: u8 }
      - { name: completion_pct, type: u8, unit: "%" }
      - { name: completion_mask, type: u8, count: 10 }
  - id: 193
    name: MAG_CAL_REPORT
    crcExtra: 36
    key: [sysid, compid, compass_id]
    fields:
      - { name: fitness, type: f32le, unit: mgauss }
      - { name: ofs_x, type: f32le }
      - { name: ofs_y, type: f32le }
      - { name: ofs_z, type: f32le }
      - { name: diag_x, type: f32le }
      - { name: diag_y, type: f32le }
      - { name: diag_z, type: f32le }
      - { name: offdiag_x, type: f32le }
      - { name: offdiag_y, type: f32le }
      - { name: offdiag_z, type: f32le }
      - { name: compass_id, type: u8 }
      - { name: cal_mask, type: u8 }
      - { name: cal_status, type: u8, enum: *labels48 }
      - { name: autosaved, type: u8 }
      - { name: orientation_confidence, type: f32le }
      - { name: old_orientation, type: u8, enum: *labels29 }
      - { name: new_orientation, type: u8, enum: *labels29 }
      - { name: scale_factor, type: f32le }
  - id: 194
    name: EKF_STATUS_REPORT
    crcExtra: 71
    key: [sysid, compid]
    fields:
      - { name: velocity_variance, type: f32le }
      - { name: pos_horiz_variance, type: f32le }
      - { name: pos_vert_variance, type: f32le }
      - { name: compass_variance, type: f32le }
      - { name: terrain_alt_variance, type: f32le }
      - { name: flags, type: u16le, flags: &labels49 { 1: EKF_ATTITUDE, 2: EKF_VELOCITY_HORIZ, 4: EKF_VELOCITY_VERT, 8: EKF_POS_HORIZ_REL, 16: EKF_POS_HORIZ_ABS, 32: EKF_POS_VERT_ABS, 64: EKF_POS_VERT_AGL, 128: EKF_CONST_POS_MODE, 256: EKF_PRED_POS_HORIZ_REL, 512: EKF_PRED_POS_HORIZ_ABS, 1024: EKF_UNINITIALIZED, 32768: EKF_GPS_GLITCHING } }
      - { name: airspeed_variance, type: f32le }
  - id: 195
    name: PID_TUNING
    crcExtra: 98
    key: [sysid, compid, axis]
    fields:
      - { name: desired, type: f32le }
      - { name: achieved, type: f32le }
      - { name: FF, type: f32le }
      - { name: P, type: f32le }
      - { name: I, type: f32le }
      - { name: D, type: f32le }
      - { name: axis, type: u8, enum: &labels50 { 1: PID_TUNING_ROLL, 2: PID_TUNING_PITCH, 3: PID_TUNING_YAW, 4: PID_TUNING_ACCZ, 5: PID_TUNING_STEER, 6: PID_TUNING_LANDING, 7: PID_TUNING_WHEEL_LEFT, 8: PID_TUNING_WHEEL_RIGHT, 9: PID_TUNING_SAIL_HEEL, 10: PID_TUNING_VEL_NORTH, 11: PID_TUNING_VEL_EAST, 12: PID_TUNING_VEL_DOWN, 13: PID_TUNING_POS_NORTH, 14: PID_TUNING_POS_EAST, 15: PID_TUNING_POS_DOWN, 16: PID_TUNING_YAW_ANGLE } }
      - { name: SRate, type: f32le }
      - { name: PDmod, type: f32le }
  - id: 196
    name: DEEPSTALL
    crcExtra: 120
    key: [sysid, compid]
    fields:
      - { name: landing_lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: landing_lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: path_lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: path_lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: arc_entry_lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: arc_entry_lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: altitude, type: f32le, unit: m }
      - { name: expected_travel_distance, type: f32le, unit: m }
      - { name: cross_track_error, type: f32le, unit: m }
      - { name: stage, type: u8, enum: &labels51 { 0: FLY_TO_LANDING, 1: ESTIMATE_WIND, 2: WAIT_FOR_BREAKOUT, 3: FLY_TO_ARC, 4: ARC, 5: APPROACH, 6: LAND } }
  - id: 201
    name: GIMBAL_REPORT
    crcExtra: 134
    key: [sysid, compid]
    fields:
      - { name: delta_time, type: f32le, unit: s }
      - { name: delta_angle_x, type: f32le, unit: rad }
      - { name: delta_angle_y, type: f32le, unit: rad }
      - { name: delta_angle_z, type: f32le, unit: rad }
      - { name: delta_velocity_x, type: f32le, unit: m/s }
      - { name: delta_velocity_y, type: f32le, unit: m/s }
      - { name: delta_velocity_z, type: f32le, unit: m/s }
      - { name: joint_roll, type: f32le, unit: rad }
      - { name: joint_el, type: f32le, unit: rad }
      - { name: joint_az, type: f32le, unit: rad }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 202
    name: GIMBAL_CONTROL
    crcExtra: 205
    key: [sysid, compid]
    fields:
      - { name: demanded_rate_x, type: f32le, unit: rad/s }
      - { name: demanded_rate_y, type: f32le, unit: rad/s }
      - { name: demanded_rate_z, type: f32le, unit: rad/s }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 215
    name: GIMBAL_TORQUE_CMD_REPORT
    crcExtra: 69
    key: [sysid, compid]
    fields:
      - { name: rl_torque_cmd, type: i16le }
      - { name: el_torque_cmd, type: i16le }
      - { name: az_torque_cmd, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 216
    name: GOPRO_HEARTBEAT
    crcExtra: 101
    key: [sysid, compid]
    fields:
      - { name: status, type: u8, enum: &labels52 { 0: DISCONNECTED, 1: INCOMPATIBLE, 2: CONNECTED, 3: ERROR } }
      - { name: capture_mode, type: u8, enum: &labels53 { 0: VIDEO, 1: PHOTO, 2: BURST, 3: TIME_LAPSE, 4: MULTI_SHOT, 5: PLAYBACK, 6: SETUP, 255: UNKNOWN } }
      - { name: flags, type: u8, flags: &labels54 { 1: GOPRO_FLAG_RECORDING } }
  - id: 217
    name: GOPRO_GET_REQUEST
    crcExtra: 50
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: cmd_id, type: u8, enum: &labels55 { 0: POWER, 1: CAPTURE_MODE, 2: SHUTTER, 3: BATTERY, 4: MODEL, 5: VIDEO_SETTINGS, 6: LOW_LIGHT, 7: PHOTO_RESOLUTION, 8: PHOTO_BURST_RATE, 9: PROTUNE, 10: PROTUNE_WHITE_BALANCE, 11: PROTUNE_COLOUR, 12: PROTUNE_GAIN, 13: PROTUNE_SHARPNESS, 14: PROTUNE_EXPOSURE, 15: TIME, 16: CHARGING } }
  - id: 218
    name: GOPRO_GET_RESPONSE
    crcExtra: 202
    key: [sysid, compid]
    fields:
      - { name: cmd_id, type: u8, enum: *labels55 }
      - { name: status, type: u8, enum: &labels56 { 0: GOPRO_REQUEST_SUCCESS, 1: GOPRO_REQUEST_FAILED } }
      - { name: value, type: u8, count: 4 }
  - id: 219
    name: GOPRO_SET_REQUEST
    crcExtra: 17
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: cmd_id, type: u8, enum: *labels55 }
      - { name: value, type: u8, count: 4 }
  - id: 220
    name: GOPRO_SET_RESPONSE
    crcExtra: 162
    key: [sysid, compid]
    fields:
      - { name: cmd_id, type: u8, enum: *labels55 }
      - { name: status, type: u8, enum: *labels56 }
  - id: 221
    name: NAV_FILTER_BIAS
    crcExtra: 34
    key: [sysid, compid]
    fields:
      - { name: usec, type: u64le }
      - { name: accel_0, type: f32le }
      - { name: accel_1, type: f32le }
      - { name: accel_2, type: f32le }
      - { name: gyro_0, type: f32le }
      - { name: gyro_1, type: f32le }
      - { name: gyro_2, type: f32le }
  - id: 222
    name: RADIO_CALIBRATION
    crcExtra: 71
    key: [sysid, compid]
    fields:
      - { name: aileron, type: u16le, count: 3 }
      - { name: elevator, type: u16le, count: 3 }
      - { name: rudder, type: u16le, count: 3 }
      - { name: gyro, type: u16le, count: 2 }
      - { name: pitch, type: u16le, count: 5 }
      - { name: throttle, type: u16le, count: 5 }
  - id: 223
    name: UALBERTA_SYS_STATUS
    crcExtra: 15
    key: [sysid, compid]
    fields:
      - { name: mode, type: u8 }
      - { name: nav_mode, type: u8 }
      - { name: pilot, type: u8 }
  - id: 224
    name: COMMAND_INT_STAMPED
    crcExtra: 119
    key: [sysid, compid]
    fields:
      - { name: vehicle_timestamp, type: u64le }
      - { name: utc_time, type: u32le }
      - { name: param1, type: f32le }
      - { name: param2, type: f32le }
      - { name: param3, type: f32le }
      - { name: param4, type: f32le }
      - { name: x, type: i32le }
      - { name: "y", type: i32le }
      - { name: z, type: f32le }
      - { name: command, type: u16le, enum: *labels10 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: frame, type: u8, enum: *labels11 }
      - { name: current, type: u8 }
      - { name: autocontinue, type: u8 }
  - id: 225
    name: COMMAND_LONG_STAMPED
    crcExtra: 102
    key: [sysid, compid]
    fields:
      - { name: vehicle_timestamp, type: u64le }
      - { name: utc_time, type: u32le }
      - { name: param1, type: f32le }
      - { name: param2, type: f32le }
      - { name: param3, type: f32le }
      - { name: param4, type: f32le }
      - { name: param5, type: f32le }
      - { name: param6, type: f32le }
      - { name: param7, type: f32le }
      - { name: command, type: u16le, enum: *labels10 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: confirmation, type: u8 }
  - id: 226
    name: EFI_STATUS
    crcExtra: 208
    key: [sysid, compid]
    fields:
      - { name: ecu_index, type: f32le }
      - { name: rpm, type: f32le }
      - { name: fuel_consumed, type: f32le, unit: "cm^3" }
      - { name: fuel_flow, type: f32le, unit: "cm^3/min" }
      - { name: engine_load, type: f32le, unit: "%" }
      - { name: throttle_position, type: f32le, unit: "%" }
      - { name: spark_dwell_time, type: f32le, unit: ms }
      - { name: barometric_pressure, type: f32le, unit: kPa }
      - { name: intake_manifold_pressure, type: f32le, unit: kPa }
      - { name: intake_manifold_temperature, type: f32le, unit: degC }
      - { name: cylinder_head_temperature, type: f32le, unit: degC }
      - { name: ignition_timing, type: f32le, unit: deg }
      - { name: injection_time, type: f32le, unit: ms }
      - { name: exhaust_gas_temperature, type: f32le, unit: degC }
      - { name: throttle_out, type: f32le, unit: "%" }
      - { name: pt_compensation, type: f32le }
      - { name: health, type: u8 }
      - { name: ignition_voltage, type: f32le, unit: V }
      - { name: fuel_pressure, type: f32le, unit: kPa }
  - id: 227
    name: RPM
    crcExtra: 207
    key: [sysid, compid]
    fields:
      - { name: rpm1, type: f32le }
      - { name: rpm2, type: f32le }
  - id: 231
    name: ESTIMATOR_STATUS
    crcExtra: 163
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: vel_ratio, type: f32le }
      - { name: pos_horiz_ratio, type: f32le }
      - { name: pos_vert_ratio, type: f32le }
      - { name: mag_ratio, type: f32le }
      - { name: hagl_ratio, type: f32le }
      - { name: tas_ratio, type: f32le }
      - { name: pos_horiz_accuracy, type: f32le, unit: m }
      - { name: pos_vert_accuracy, type: f32le, unit: m }
      - { name: flags, type: u16le, flags: &labels57 { 1: ESTIMATOR_ATTITUDE, 2: ESTIMATOR_VELOCITY_HORIZ, 4: ESTIMATOR_VELOCITY_VERT, 8: ESTIMATOR_POS_HORIZ_REL, 16: ESTIMATOR_POS_HORIZ_ABS, 32: ESTIMATOR_POS_VERT_ABS, 64: ESTIMATOR_POS_VERT_AGL, 128: ESTIMATOR_CONST_POS_MODE, 256: ESTIMATOR_PRED_POS_HORIZ_REL, 512: ESTIMATOR_PRED_POS_HORIZ_ABS, 1024: ESTIMATOR_GPS_GLITCH, 2048: ESTIMATOR_ACCEL_ERROR } }
  - id: 232
    name: WIND_COV
    crcExtra: 105
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: wind_x, type: f32le, unit: m/s }
      - { name: wind_y, type: f32le, unit: m/s }
      - { name: wind_z, type: f32le, unit: m/s }
      - { name: var_horiz, type: f32le, unit: m/s }
      - { name: var_vert, type: f32le, unit: m/s }
      - { name: wind_alt, type: f32le, unit: m }
      - { name: horiz_accuracy, type: f32le, unit: m/s }
      - { name: vert_accuracy, type: f32le, unit: m/s }
  - id: 233
    name: GPS_INPUT
    crcExtra: 151
    key: [sysid, compid, gps_id]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: time_week_ms, type: u32le, unit: ms }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: hdop, type: f32le }
      - { name: vdop, type: f32le }
      - { name: vn, type: f32le, unit: m/s }
      - { name: ve, type: f32le, unit: m/s }
      - { name: vd, type: f32le, unit: m/s }
      - { name: speed_accuracy, type: f32le, unit: m/s }
      - { name: horiz_accuracy, type: f32le, unit: m }
      - { name: vert_accuracy, type: f32le, unit: m }
      - { name: ignore_flags, type: u16le, flags: &labels58 { 1: GPS_INPUT_IGNORE_FLAG_ALT, 2: GPS_INPUT_IGNORE_FLAG_HDOP, 4: GPS_INPUT_IGNORE_FLAG_VDOP, 8: GPS_INPUT_IGNORE_FLAG_VEL_HORIZ, 16: GPS_INPUT_IGNORE_FLAG_VEL_VERT, 32: GPS_INPUT_IGNORE_FLAG_SPEED_ACCURACY, 64: GPS_INPUT_IGNORE_FLAG_HORIZONTAL_ACCURACY, 128: GPS_INPUT_IGNORE_FLAG_VERTICAL_ACCURACY } }
      - { name: time_week, type: u16le }
      - { name: gps_id, type: u8 }
      - { name: fix_type, type: u8, enum: *labels8 }
      - { name: satellites_visible, type: u8 }
      - { name: yaw, type: u16le, scale: 0.01, unit: deg }
  - id: 234
    name: GPS_RTCM_DATA
    crcExtra: 35
    key: [sysid, compid]
    fields:
      - { name: flags, type: u8 }
      - { name: len, type: u8, unit: bytes }
      - { name: data, type: u8, count: 180 }
  - id: 235
    name: HIGH_LATENCY
    crcExtra: 150
    key: [sysid, compid]
    fields:
      - { name: custom_mode, type: u32le }
      - { name: latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: roll, type: i16le, scale: 0.01, unit: deg }
      - { name: pitch, type: i16le, scale: 0.01, unit: deg }
      - { name: heading, type: u16le, scale: 0.01, unit: deg }
      - { name: heading_sp, type: i16le, scale: 0.01, unit: deg }
      - { name: altitude_amsl, type: i16le, unit: m }
      - { name: altitude_sp, type: i16le, unit: m }
      - { name: wp_distance, type: u16le, unit: m }
      - { name: base_mode, type: u8, flags: *labels3 }
      - { name: landed_state, type: u8, enum: &labels59 { 0: UNDEFINED, 1: ON_GROUND, 2: IN_AIR, 3: TAKEOFF, 4: LANDING } }
      - { name: throttle, type: i8, unit: "%" }
      - { name: airspeed, type: u8, unit: m/s }
      - { name: airspeed_sp, type: u8, unit: m/s }
      - { name: groundspeed, type: u8, unit: m/s }
      - { name: climb_rate, type: i8, unit: m/s }
      - { name: gps_nsat, type: u8 }
      - { name: gps_fix_type, type: u8, enum: *labels8 }
      - { name: battery_remaining, type: u8, unit: "%" }
      - { name: temperature, type: i8, unit: degC }
      - { name: temperature_air, type: i8, unit: degC }
      - { name: failsafe, type: u8 }
      - { name: wp_num, type: u8 }
  - id: 236
    name: HIGH_LATENCY2
    crcExtra: 179
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u32le, unit: ms }
      - { name: latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: custom_mode, type: u16le }
      - { name: altitude, type: i16le, unit: m }
      - { name: target_altitude, type: i16le, unit: m }
      - { name: target_distance, type: u16le, unit: dam }
      - { name: wp_num, type: u16le }
      - { name: failure_flags, type: u16le, flags: &labels60 { 1: GPS, 2: DIFFERENTIAL_PRESSURE, 4: ABSOLUTE_PRESSURE, 8: "3D_ACCEL", 16: "3D_GYRO", 32: "3D_MAG", 64: TERRAIN, 128: BATTERY, 256: RC_RECEIVER, 512: OFFBOARD_LINK, 1024: ENGINE, 2048: GEOFENCE, 4096: ESTIMATOR, 8192: MISSION } }
      - { name: type, type: u8, enum: *labels1 }
      - { name: autopilot, type: u8, enum: *labels2 }
      - { name: heading, type: u8, unit: deg/2 }
      - { name: target_heading, type: u8, unit: deg/2 }
      - { name: throttle, type: u8, unit: "%" }
      - { name: airspeed, type: u8, unit: "m/s*5" }
      - { name: airspeed_sp, type: u8, unit: "m/s*5" }
      - { name: groundspeed, type: u8, unit: "m/s*5" }
      - { name: windspeed, type: u8, unit: "m/s*5" }
      - { name: wind_heading, type: u8, unit: deg/2 }
      - { name: eph, type: u8, unit: dm }
      - { name: epv, type: u8, unit: dm }
      - { name: temperature_air, type: i8, unit: degC }
      - { name: climb_rate, type: i8, unit: dm/s }
      - { name: battery, type: i8, unit: "%" }
      - { name: custom0, type: i8 }
      - { name: custom1, type: i8 }
      - { name: custom2, type: i8 }
  - id: 242
    name: VIBRATION
    crcExtra: 90
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: vibration_x, type: f32le }
      - { name: vibration_y, type: f32le }
      - { name: vibration_z, type: f32le }
      - { name: clipping_0, type: u32le }
      - { name: clipping_1, type: u32le }
      - { name: clipping_2, type: u32le }
  - id: 243
    name: HOME_POSITION
    crcExtra: 104
    key: [sysid, compid]
    fields:
      - { name: latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: altitude, type: i32le, unit: mm }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: q, type: f32le, count: 4 }
      - { name: approach_x, type: f32le, unit: m }
      - { name: approach_y, type: f32le, unit: m }
      - { name: approach_z, type: f32le, unit: m }
      - { name: time_usec, type: u64le, unit: us }
  - id: 244
    name: SET_HOME_POSITION
    crcExtra: 85
    key: [sysid, compid]
    fields:
      - { name: latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: altitude, type: i32le, unit: mm }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: q, type: f32le, count: 4 }
      - { name: approach_x, type: f32le, unit: m }
      - { name: approach_y, type: f32le, unit: m }
      - { name: approach_z, type: f32le, unit: m }
      - { name: target_system, type: u8 }
      - { name: time_usec, type: u64le, unit: us }
  - id: 245
    name: MESSAGE_INTERVAL
    crcExtra: 95
    key: [sysid, compid]
    fields:
      - { name: interval_us, type: i32le, unit: us }
      - { name: message_id, type: u16le }
  - id: 246
    name: EXTENDED_SYS_STATE
    crcExtra: 130
    key: [sysid, compid]
    fields:
      - { name: vtol_state, type: u8, enum: &labels61 { 0: UNDEFINED, 1: TRANSITION_TO_FW, 2: TRANSITION_TO_MC, 3: MC, 4: FW } }
      - { name: landed_state, type: u8, enum: *labels59 }
  - id: 247
    name: ADSB_VEHICLE
    crcExtra: 184
    key: [sysid, compid]
    fields:
      - { name: ICAO_address, type: u32le }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: altitude, type: i32le, unit: mm }
      - { name: heading, type: u16le, scale: 0.01, unit: deg }
      - { name: hor_velocity, type: u16le, unit: cm/s }
      - { name: ver_velocity, type: i16le, unit: cm/s }
      - { name: flags, type: u16le, flags: &labels62 { 1: VALID_COORDS, 2: VALID_ALTITUDE, 4: VALID_HEADING, 8: VALID_VELOCITY, 16: VALID_CALLSIGN, 32: VALID_SQUAWK, 64: SIMULATED, 128: VERTICAL_VELOCITY_VALID, 256: BARO_VALID, 32768: SOURCE_UAT } }
      - { name: squawk, type: u16le }
      - { name: altitude_type, type: u8, enum: &labels63 { 0: PRESSURE_QNH, 1: GEOMETRIC } }
      - { name: callsign, type: text, count: 9 }
      - { name: emitter_type, type: u8, enum: &labels64 { 0: NO_INFO, 1: LIGHT, 2: SMALL, 3: LARGE, 4: HIGH_VORTEX_LARGE, 5: HEAVY, 6: HIGHLY_MANUV, 7: ROTOCRAFT, 8: UNASSIGNED, 9: GLIDER, 10: LIGHTER_AIR, 11: PARACHUTE, 12: ULTRA_LIGHT, 13: UNASSIGNED2, 14: UAV, 15: SPACE, 16: UNASSGINED3, 17: EMERGENCY_SURFACE, 18: SERVICE_SURFACE, 19: POINT_OBSTACLE } }
      - { name: tslc, type: u8, unit: s }
  - id: 248
    name: COLLISION
    crcExtra: 81
    key: [sysid, compid]
    fields:
      - { name: id, type: u32le }
      - { name: time_to_minimum_delta, type: f32le, unit: s }
      - { name: altitude_minimum_delta, type: f32le, unit: m }
      - { name: horizontal_minimum_delta, type: f32le, unit: m }
      - { name: src, type: u8, enum: &labels65 { 0: ADSB, 1: MAVLINK_GPS_GLOBAL_INT } }
      - { name: action, type: u8, enum: &labels66 { 0: NONE, 1: REPORT, 2: ASCEND_OR_DESCEND, 3: MOVE_HORIZONTALLY, 4: MOVE_PERPENDICULAR, 5: RTL, 6: HOVER } }
      - { name: threat_level, type: u8, enum: &labels67 { 0: NONE, 1: LOW, 2: HIGH } }
  - id: 249
    name: V2_EXTENSION
    crcExtra: 8
    key: [sysid, compid]
    fields:
      - { name: message_type, type: u16le }
      - { name: target_network, type: u8 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: payload, type: u8, count: 249 }
  - id: 250
    name: MEMORY_VECT
    crcExtra: 204
    key: [sysid, compid]
    fields:
      - { name: address, type: u16le }
      - { name: ver, type: u8 }
      - { name: type, type: u8 }
      - { name: value, type: i8, count: 32 }
  - id: 251
    name: DEBUG_VECT
    crcExtra: 49
    key: [sysid, compid, name]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: x, type: f32le }
      - { name: "y", type: f32le }
      - { name: z, type: f32le }
      - { name: name, type: text, count: 10 }
  - id: 252
    name: NAMED_VALUE_FLOAT
    crcExtra: 170
    key: [sysid, compid, name]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: value, type: f32le }
      - { name: name, type: text, count: 10 }
  - id: 253
    name: NAMED_VALUE_INT
    crcExtra: 44
    key: [sysid, compid, name]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: value, type: i32le }
      - { name: name, type: text, count: 10 }
  - id: 254
    name: STATUSTEXT
    crcExtra: 83
    key: [sysid, compid]
    fields:
      - { name: severity, type: u8, enum: &labels68 { 0: EMERGENCY, 1: ALERT, 2: CRITICAL, 3: ERROR, 4: WARNING, 5: NOTICE, 6: INFO, 7: DEBUG } }
      - { name: text, type: text, count: 50 }
      - { name: id, type: u16le }
      - { name: chunk_seq, type: u8 }
  - id: 255
    name: DEBUG
    crcExtra: 46
    key: [sysid, compid, ind]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: value, type: f32le }
      - { name: ind, type: u8 }
  - id: 257
    name: SETUP_SIGNING
    crcExtra: 71
    key: [sysid, compid]
    fields:
      - { name: initial_timestamp, type: u64le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: secret_key, type: u8, count: 32 }
  - id: 258
    name: BUTTON_CHANGE
    crcExtra: 131
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: last_change_ms, type: u32le, unit: ms }
      - { name: state, type: u8 }
  - id: 259
    name: PLAY_TUNE
    crcExtra: 187
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: tune, type: text, count: 30 }
      - { name: tune2, type: text, count: 200 }
  - id: 260
    name: CAMERA_INFORMATION
    crcExtra: 92
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: firmware_version, type: u32le }
      - { name: focal_length, type: f32le, unit: mm }
      - { name: sensor_size_h, type: f32le, unit: mm }
      - { name: sensor_size_v, type: f32le, unit: mm }
      - { name: flags, type: u32le, flags: &labels69 { 1: CAPTURE_VIDEO, 2: CAPTURE_IMAGE, 4: HAS_MODES, 8: CAN_CAPTURE_IMAGE_IN_VIDEO_MODE, 16: CAN_CAPTURE_VIDEO_IN_IMAGE_MODE, 32: HAS_IMAGE_SURVEY_MODE, 64: HAS_BASIC_ZOOM, 128: HAS_BASIC_FOCUS, 256: HAS_VIDEO_STREAM, 512: HAS_TRACKING_POINT, 1024: HAS_TRACKING_RECTANGLE, 2048: HAS_TRACKING_GEO_STATUS, 4096: HAS_THERMAL_RANGE, 8192: HAS_MTI } }
      - { name: resolution_h, type: u16le, unit: pix }
      - { name: resolution_v, type: u16le, unit: pix }
      - { name: cam_definition_version, type: u16le }
      - { name: vendor_name, type: u8, count: 32 }
      - { name: model_name, type: u8, count: 32 }
      - { name: lens_id, type: u8 }
      - { name: cam_definition_uri, type: text, count: 140 }
      - { name: gimbal_device_id, type: u8 }
      - { name: camera_device_id, type: u8 }
  - id: 261
    name: CAMERA_SETTINGS
    crcExtra: 146
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: mode_id, type: u8, enum: &labels70 { 0: IMAGE, 1: VIDEO, 2: IMAGE_SURVEY } }
      - { name: zoomLevel, type: f32le }
      - { name: focusLevel, type: f32le }
      - { name: camera_device_id, type: u8 }
  - id: 262
    name: STORAGE_INFORMATION
    crcExtra: 179
    key: [sysid, compid, storage_id]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: total_capacity, type: f32le, unit: MiB }
      - { name: used_capacity, type: f32le, unit: MiB }
      - { name: available_capacity, type: f32le, unit: MiB }
      - { name: read_speed, type: f32le, unit: MiB/s }
      - { name: write_speed, type: f32le, unit: MiB/s }
      - { name: storage_id, type: u8 }
      - { name: storage_count, type: u8 }
      - { name: status, type: u8, enum: &labels71 { 0: EMPTY, 1: UNFORMATTED, 2: READY, 3: NOT_SUPPORTED } }
      - { name: type, type: u8, enum: &labels72 { 0: UNKNOWN, 1: USB_STICK, 2: SD, 3: MICROSD, 4: CF, 5: CFE, 6: XQD, 7: HD, 254: OTHER } }
      - { name: name, type: text, count: 32 }
      - { name: storage_usage, type: u8, flags: &labels73 { 1: SET, 2: PHOTO, 4: VIDEO, 8: LOGS } }
  - id: 263
    name: CAMERA_CAPTURE_STATUS
    crcExtra: 12
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: image_interval, type: f32le, unit: s }
      - { name: recording_time_ms, type: u32le, unit: ms }
      - { name: available_capacity, type: f32le, unit: MiB }
      - { name: image_status, type: u8 }
      - { name: video_status, type: u8 }
      - { name: image_count, type: i32le }
      - { name: camera_device_id, type: u8 }
  - id: 264
    name: CAMERA_IMAGE_CAPTURED
    crcExtra: 133
    key: [sysid, compid]
    fields:
      - { name: time_utc, type: u64le, unit: us }
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: relative_alt, type: i32le, unit: mm }
      - { name: q, type: f32le, count: 4 }
      - { name: image_index, type: i32le }
      - { name: camera_id, type: u8 }
      - { name: capture_result, type: i8, flags: *labels37 }
      - { name: file_url, type: text, count: 205 }
  - id: 265
    name: FLIGHT_INFORMATION
    crcExtra: 49
    key: [sysid, compid]
    fields:
      - { name: arming_time_utc, type: u64le, unit: us }
      - { name: takeoff_time_utc, type: u64le, unit: us }
      - { name: flight_uuid, type: u64le }
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: landing_time, type: u32le, unit: ms }
  - id: 266
    name: MOUNT_ORIENTATION
    crcExtra: 26
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: roll, type: f32le, unit: deg }
      - { name: pitch, type: f32le, unit: deg }
      - { name: yaw, type: f32le, unit: deg }
      - { name: yaw_absolute, type: f32le, unit: deg }
  - id: 267
    name: LOGGING_DATA
    crcExtra: 193
    key: [sysid, compid]
    fields:
      - { name: sequence, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: length, type: u8, unit: bytes }
      - { name: first_message_offset, type: u8, unit: bytes }
      - { name: data, type: u8, count: 249 }
  - id: 268
    name: LOGGING_DATA_ACKED
    crcExtra: 35
    key: [sysid, compid]
    fields:
      - { name: sequence, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: length, type: u8, unit: bytes }
      - { name: first_message_offset, type: u8, unit: bytes }
      - { name: data, type: u8, count: 249 }
  - id: 269
    name: LOGGING_ACK
    crcExtra: 14
    key: [sysid, compid]
    fields:
      - { name: sequence, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 270
    name: VIDEO_STREAM_INFORMATION
    crcExtra: 109
    key: [sysid, compid, stream_id]
    fields:
      - { name: framerate, type: f32le, unit: Hz }
      - { name: bitrate, type: u32le, unit: bits/s }
      - { name: flags, type: u16le, flags: &labels74 { 1: RUNNING, 2: THERMAL, 4: THERMAL_RANGE_ENABLED } }
      - { name: resolution_h, type: u16le, unit: pix }
      - { name: resolution_v, type: u16le, unit: pix }
      - { name: rotation, type: u16le, unit: deg }
      - { name: hfov, type: u16le, unit: deg }
      - { name: stream_id, type: u8 }
      - { name: count, type: u8 }
      - { name: type, type: u8, enum: &labels75 { 0: RTSP, 1: RTPUDP, 2: TCP_MPEG, 3: MPEG_TS, 4: WHEP } }
      - { name: name, type: text, count: 32 }
      - { name: uri, type: text, count: 160 }
      - { name: encoding, type: u8, enum: &labels76 { 0: UNKNOWN, 1: H264, 2: H265 } }
      - { name: camera_device_id, type: u8 }
  - id: 271
    name: VIDEO_STREAM_STATUS
    crcExtra: 59
    key: [sysid, compid, stream_id]
    fields:
      - { name: framerate, type: f32le, unit: Hz }
      - { name: bitrate, type: u32le, unit: bits/s }
      - { name: flags, type: u16le, flags: *labels74 }
      - { name: resolution_h, type: u16le, unit: pix }
      - { name: resolution_v, type: u16le, unit: pix }
      - { name: rotation, type: u16le, unit: deg }
      - { name: hfov, type: u16le, unit: deg }
      - { name: stream_id, type: u8 }
      - { name: camera_device_id, type: u8 }
  - id: 272
    name: CAMERA_FOV_STATUS
    crcExtra: 22
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: lat_camera, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon_camera, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt_camera, type: i32le, unit: mm }
      - { name: lat_image, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon_image, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt_image, type: i32le, unit: mm }
      - { name: q, type: f32le, count: 4 }
      - { name: hfov, type: f32le, unit: deg }
      - { name: vfov, type: f32le, unit: deg }
      - { name: camera_device_id, type: u8 }
  - id: 276
    name: CAMERA_TRACKING_IMAGE_STATUS
    crcExtra: 126
    key: [sysid, compid]
    fields:
      - { name: point_x, type: f32le }
      - { name: point_y, type: f32le }
      - { name: radius, type: f32le }
      - { name: rec_top_x, type: f32le }
      - { name: rec_top_y, type: f32le }
      - { name: rec_bottom_x, type: f32le }
      - { name: rec_bottom_y, type: f32le }
      - { name: tracking_status, type: u8, flags: &labels77 { 0: IDLE, 1: ACTIVE, 2: ERROR, 4: MTI, 8: COASTING } }
      - { name: tracking_mode, type: u8, enum: &labels78 { 0: NONE, 1: POINT, 2: RECTANGLE } }
      - { name: target_data, type: u8, flags: &labels79 { 1: EMBEDDED, 2: RENDERED, 4: IN_STATUS } }
      - { name: camera_device_id, type: u8 }
  - id: 277
    name: CAMERA_TRACKING_GEO_STATUS
    crcExtra: 18
    key: [sysid, compid]
    fields:
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: h_acc, type: f32le, unit: m }
      - { name: v_acc, type: f32le, unit: m }
      - { name: vel_n, type: f32le, unit: m/s }
      - { name: vel_e, type: f32le, unit: m/s }
      - { name: vel_d, type: f32le, unit: m/s }
      - { name: vel_acc, type: f32le, unit: m/s }
      - { name: dist, type: f32le, unit: m }
      - { name: hdg, type: f32le, unit: rad }
      - { name: hdg_acc, type: f32le, unit: rad }
      - { name: tracking_status, type: u8, flags: *labels77 }
      - { name: camera_device_id, type: u8 }
  - id: 278
    name: CAMERA_THERMAL_RANGE
    crcExtra: 62
    key: [sysid, compid, stream_id]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: max, type: f32le, unit: degC }
      - { name: max_point_x, type: f32le }
      - { name: max_point_y, type: f32le }
      - { name: min, type: f32le, unit: degC }
      - { name: min_point_x, type: f32le }
      - { name: min_point_y, type: f32le }
      - { name: stream_id, type: u8 }
      - { name: camera_device_id, type: u8 }
  - id: 281
    name: GIMBAL_MANAGER_INFORMATION
    crcExtra: 70
    key: [sysid, compid, gimbal_device_id]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: cap_flags, type: u32le, flags: &labels80 { 1: HAS_RETRACT, 2: HAS_NEUTRAL, 4: HAS_ROLL_AXIS, 8: HAS_ROLL_FOLLOW, 16: HAS_ROLL_LOCK, 32: HAS_PITCH_AXIS, 64: HAS_PITCH_FOLLOW, 128: HAS_PITCH_LOCK, 256: HAS_YAW_AXIS, 512: HAS_YAW_FOLLOW, 1024: HAS_YAW_LOCK, 2048: SUPPORTS_INFINITE_YAW, 4096: SUPPORTS_YAW_IN_EARTH_FRAME, 8192: HAS_RC_INPUTS, 65536: CAN_POINT_LOCATION_LOCAL, 131072: CAN_POINT_LOCATION_GLOBAL } }
      - { name: roll_min, type: f32le, unit: rad }
      - { name: roll_max, type: f32le, unit: rad }
      - { name: pitch_min, type: f32le, unit: rad }
      - { name: pitch_max, type: f32le, unit: rad }
      - { name: yaw_min, type: f32le, unit: rad }
      - { name: yaw_max, type: f32le, unit: rad }
      - { name: gimbal_device_id, type: u8 }
  - id: 282
    name: GIMBAL_MANAGER_STATUS
    crcExtra: 48
    key: [sysid, compid, gimbal_device_id]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: flags, type: u32le, flags: &labels81 { 1: RETRACT, 2: NEUTRAL, 4: ROLL_LOCK, 8: PITCH_LOCK, 16: YAW_LOCK, 32: YAW_IN_VEHICLE_FRAME, 64: YAW_IN_EARTH_FRAME, 128: ACCEPTS_YAW_IN_EARTH_FRAME, 256: RC_EXCLUSIVE, 512: RC_MIXED } }
      - { name: gimbal_device_id, type: u8 }
      - { name: primary_control_sysid, type: u8 }
      - { name: primary_control_compid, type: u8 }
      - { name: secondary_control_sysid, type: u8 }
      - { name: secondary_control_compid, type: u8 }
  - id: 283
    name: GIMBAL_MANAGER_SET_ATTITUDE
    crcExtra: 123
    key: [sysid, compid, gimbal_device_id]
    fields:
      - { name: flags, type: u32le, flags: *labels81 }
      - { name: q, type: f32le, count: 4 }
      - { name: angular_velocity_x, type: f32le, unit: rad/s }
      - { name: angular_velocity_y, type: f32le, unit: rad/s }
      - { name: angular_velocity_z, type: f32le, unit: rad/s }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: gimbal_device_id, type: u8 }
  - id: 284
    name: GIMBAL_DEVICE_INFORMATION
    crcExtra: 74
    key: [sysid, compid]
    fields:
      - { name: uid, type: u64le }
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: firmware_version, type: u32le }
      - { name: hardware_version, type: u32le }
      - { name: roll_min, type: f32le, unit: rad }
      - { name: roll_max, type: f32le, unit: rad }
      - { name: pitch_min, type: f32le, unit: rad }
      - { name: pitch_max, type: f32le, unit: rad }
      - { name: yaw_min, type: f32le, unit: rad }
      - { name: yaw_max, type: f32le, unit: rad }
      - { name: cap_flags, type: u16le, flags: &labels82 { 1: HAS_RETRACT, 2: HAS_NEUTRAL, 4: HAS_ROLL_AXIS, 8: HAS_ROLL_FOLLOW, 16: HAS_ROLL_LOCK, 32: HAS_PITCH_AXIS, 64: HAS_PITCH_FOLLOW, 128: HAS_PITCH_LOCK, 256: HAS_YAW_AXIS, 512: HAS_YAW_FOLLOW, 1024: HAS_YAW_LOCK, 2048: SUPPORTS_INFINITE_YAW, 4096: SUPPORTS_YAW_IN_EARTH_FRAME, 8192: HAS_RC_INPUTS, 65536: CAN_POINT_LOCATION_LOCAL, 131072: CAN_POINT_LOCATION_GLOBAL } }
      - { name: custom_cap_flags, type: u16le }
      - { name: vendor_name, type: text, count: 32 }
      - { name: model_name, type: text, count: 32 }
      - { name: custom_name, type: text, count: 32 }
      - { name: gimbal_device_id, type: u8 }
      - { name: cap_flags2, type: u32le, flags: *labels82 }
  - id: 285
    name: GIMBAL_DEVICE_SET_ATTITUDE
    crcExtra: 99
    key: [sysid, compid]
    fields:
      - { name: q, type: f32le, count: 4 }
      - { name: angular_velocity_x, type: f32le, unit: rad/s }
      - { name: angular_velocity_y, type: f32le, unit: rad/s }
      - { name: angular_velocity_z, type: f32le, unit: rad/s }
      - { name: flags, type: u16le, flags: &labels83 { 1: RETRACT, 2: NEUTRAL, 4: ROLL_LOCK, 8: PITCH_LOCK, 16: YAW_LOCK, 32: YAW_IN_VEHICLE_FRAME, 64: YAW_IN_EARTH_FRAME, 128: ACCEPTS_YAW_IN_EARTH_FRAME, 256: RC_EXCLUSIVE, 512: RC_MIXED } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 286
    name: GIMBAL_DEVICE_ATTITUDE_STATUS
    crcExtra: 137
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: q, type: f32le, count: 4 }
      - { name: angular_velocity_x, type: f32le, unit: rad/s }
      - { name: angular_velocity_y, type: f32le, unit: rad/s }
      - { name: angular_velocity_z, type: f32le, unit: rad/s }
      - { name: failure_flags, type: u32le, flags: &labels84 { 1: AT_ROLL_LIMIT, 2: AT_PITCH_LIMIT, 4: AT_YAW_LIMIT, 8: ENCODER_ERROR, 16: POWER_ERROR, 32: MOTOR_ERROR, 64: SOFTWARE_ERROR, 128: COMMS_ERROR, 256: CALIBRATION_RUNNING, 512: NO_MANAGER } }
      - { name: flags, type: u16le, flags: *labels83 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: delta_yaw, type: f32le, unit: rad }
      - { name: delta_yaw_velocity, type: f32le, unit: rad/s }
      - { name: gimbal_device_id, type: u8 }
  - id: 287
    name: AUTOPILOT_STATE_FOR_GIMBAL_DEVICE
    crcExtra: 210
    key: [sysid, compid]
    fields:
      - { name: time_boot_us, type: u64le, unit: us }
      - { name: q, type: f32le, count: 4 }
      - { name: q_estimated_delay_us, type: u32le, unit: us }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: v_estimated_delay_us, type: u32le, unit: us }
      - { name: feed_forward_angular_velocity_z, type: f32le, unit: rad/s }
      - { name: estimator_status, type: u16le, flags: *labels57 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: landed_state, type: u8, enum: *labels59 }
      - { name: angular_velocity_z, type: f32le, unit: rad/s }
  - id: 288
    name: GIMBAL_MANAGER_SET_PITCHYAW
    crcExtra: 1
    key: [sysid, compid, gimbal_device_id]
    fields:
      - { name: flags, type: u32le, flags: *labels81 }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: pitch_rate, type: f32le, unit: rad/s }
      - { name: yaw_rate, type: f32le, unit: rad/s }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: gimbal_device_id, type: u8 }
  - id: 289
    name: GIMBAL_MANAGER_SET_MANUAL_CONTROL
    crcExtra: 20
    key: [sysid, compid, gimbal_device_id]
    fields:
      - { name: flags, type: u32le, flags: *labels81 }
      - { name: pitch, type: f32le }
      - { name: yaw, type: f32le }
      - { name: pitch_rate, type: f32le }
      - { name: yaw_rate, type: f32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: gimbal_device_id, type: u8 }
  - id: 291
    name: ESC_INFO
    crcExtra: 251
    key: [sysid, compid, index]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: error_count, type: u32le, count: 4 }
      - { name: counter, type: u16le }
      - { name: failure_flags, type: u16le, count: 4, flags: &labels85 { 1: ESC_FAILURE_OVER_CURRENT, 2: ESC_FAILURE_OVER_VOLTAGE, 4: ESC_FAILURE_OVER_TEMPERATURE, 8: ESC_FAILURE_OVER_RPM, 16: ESC_FAILURE_INCONSISTENT_CMD, 32: ESC_FAILURE_MOTOR_STUCK, 64: ESC_FAILURE_GENERIC } }
      - { name: temperature, type: i16le, count: 4, unit: cdegC }
      - { name: index, type: u8 }
      - { name: count, type: u8 }
      - { name: connection_type, type: u8, enum: &labels86 { 0: PPM, 1: SERIAL, 2: ONESHOT, 3: I2C, 4: CAN, 5: DSHOT } }
      - { name: info, type: u8 }
  - id: 292
    name: ESC_STATUS
    crcExtra: 10
    key: [sysid, compid, index]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: rpm, type: i32le, count: 4, unit: rpm }
      - { name: voltage, type: f32le, count: 4, unit: V }
      - { name: current, type: f32le, count: 4, unit: A }
      - { name: index, type: u8 }
  - id: 293
    name: ESC_EEPROM
    crcExtra: 227
    key: [sysid, compid]
    fields:
      - { name: write_mask, type: u32le, count: 6 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: firmware, type: u8, enum: &labels87 { 0: UNKNOWN, 1: AM32, 2: BLUEJAY, 3: BLHELI32 } }
      - { name: msg_index, type: u8 }
      - { name: msg_count, type: u8 }
      - { name: esc_index, type: u8 }
      - { name: length, type: u8 }
      - { name: data, type: u8, count: 192 }
  - id: 296
    name: AIRSPEED
    crcExtra: 234
    key: [sysid, compid, id]
    fields:
      - { name: airspeed, type: f32le, unit: m/s }
      - { name: raw_press, type: f32le, unit: hPa }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: id, type: u8 }
      - { name: flags, type: u8, flags: &labels88 { 1: AIRSPEED_SENSOR_UNHEALTHY, 2: AIRSPEED_SENSOR_USING } }
  - id: 297
    name: GLOBAL_POSITION_SENSOR
    crcExtra: 158
    key: [sysid, compid, id]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: processing_time, type: u32le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt_ellipsoid, type: f32le, unit: m }
      - { name: alt, type: f32le, unit: m }
      - { name: eph, type: f32le, unit: m }
      - { name: epv, type: f32le, unit: m }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id, type: u8 }
      - { name: source, type: u8, enum: &labels89 { 0: UNKNOWN, 1: GNSS, 2: VISION, 3: PSEUDOLITES, 4: TERRAIN, 5: MAGNETIC, 6: ESTIMATOR, 7: LEO } }
      - { name: flags, type: u8, flags: &labels90 { 1: GLOBAL_POSITION_UNHEALTHY, 2: GLOBAL_POSITION_PRIMARY } }
  - id: 300
    name: WIFI_CONFIG_AP
    crcExtra: 19
    key: [sysid, compid]
    fields:
      - { name: ssid, type: text, count: 32 }
      - { name: password, type: text, count: 64 }
      - { name: mode, type: i8, enum: &labels91 { 0: UNDEFINED, 1: AP, 2: STATION, 3: DISABLED } }
      - { name: response, type: i8, enum: &labels92 { 0: UNDEFINED, 1: ACCEPTED, 2: REJECTED, 3: MODE_ERROR, 4: SSID_ERROR, 5: PASSWORD_ERROR } }
  - id: 301
    name: PROTOCOL_VERSION
    crcExtra: 217
    key: [sysid, compid]
    fields:
      - { name: version, type: u16le }
      - { name: min_version, type: u16le }
      - { name: max_version, type: u16le }
      - { name: spec_version_hash, type: u8, count: 8 }
      - { name: library_version_hash, type: u8, count: 8 }
  - id: 302
    name: AIS_VESSEL
    crcExtra: 243
    key: [sysid, compid]
    fields:
      - { name: MMSI, type: u32le }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: COG, type: u16le, scale: 0.01, unit: deg }
      - { name: heading, type: u16le, scale: 0.01, unit: deg }
      - { name: velocity, type: u16le, unit: cm/s }
      - { name: dimension_bow, type: u16le, unit: m }
      - { name: dimension_stern, type: u16le, unit: m }
      - { name: tslc, type: u16le, unit: s }
      - { name: flags, type: u16le, flags: &labels93 { 1: POSITION_ACCURACY, 2: VALID_COG, 4: VALID_VELOCITY, 8: HIGH_VELOCITY, 16: VALID_TURN_RATE, 32: TURN_RATE_SIGN_ONLY, 64: VALID_DIMENSIONS, 128: LARGE_BOW_DIMENSION, 256: LARGE_STERN_DIMENSION, 512: LARGE_PORT_DIMENSION, 1024: LARGE_STARBOARD_DIMENSION, 2048: VALID_CALLSIGN, 4096: VALID_NAME } }
      - { name: turn_rate, type: i8, unit: ddeg/s }
      - { name: navigational_status, type: u8, enum: &labels94 { 0: UNDER_WAY, 1: ANCHORED, 2: UN_COMMANDED, 3: RESTRICTED_MANOEUVERABILITY, 4: DRAUGHT_CONSTRAINED, 5: MOORED, 6: AGROUND, 7: FISHING, 8: SAILING, 9: RESERVED_HSC, 10: RESERVED_WIG, 11: RESERVED_1, 12: RESERVED_2, 13: RESERVED_3, 14: AIS_SART, 15: UNKNOWN } }
      - { name: type, type: u8, enum: &labels95 { 0: UNKNOWN, 1: RESERVED_1, 2: RESERVED_2, 3: RESERVED_3, 4: RESERVED_4, 5: RESERVED_5, 6: RESERVED_6, 7: RESERVED_7, 8: RESERVED_8, 9: RESERVED_9, 10: RESERVED_10, 11: RESERVED_11, 12: RESERVED_12, 13: RESERVED_13, 14: RESERVED_14, 15: RESERVED_15, 16: RESERVED_16, 17: RESERVED_17, 18: RESERVED_18, 19: RESERVED_19, 20: WIG, 21: WIG_HAZARDOUS_A, 22: WIG_HAZARDOUS_B, 23: WIG_HAZARDOUS_C, 24: WIG_HAZARDOUS_D, 25: WIG_RESERVED_1, 26: WIG_RESERVED_2, 27: WIG_RESERVED_3, 28: WIG_RESERVED_4, 29: WIG_RESERVED_5, 30: FISHING, 31: TOWING, 32: TOWING_LARGE, 33: DREDGING, 34: DIVING, 35: MILITARY, 36: SAILING, 37: PLEASURE, 38: RESERVED_20, 39: RESERVED_21, 40: HSC, 41: HSC_HAZARDOUS_A, 42: HSC_HAZARDOUS_B, 43: HSC_HAZARDOUS_C, 44: HSC_HAZARDOUS_D, 45: HSC_RESERVED_1, 46: HSC_RESERVED_2, 47: HSC_RESERVED_3, 48: HSC_RESERVED_4, 49: HSC_UNKNOWN, 50: PILOT, 51: SAR, 52: TUG, 53: PORT_TENDER, 54: ANTI_POLLUTION, 55: LAW_ENFORCEMENT, 56: SPARE_LOCAL_1, 57: SPARE_LOCAL_2, 58: MEDICAL_TRANSPORT, 59: NONECOMBATANT, 60: PASSENGER, 61: PASSENGER_HAZARDOUS_A, 62: PASSENGER_HAZARDOUS_B, 63: PASSENGER_HAZARDOUS_C, 64: PASSENGER_HAZARDOUS_D, 65: PASSENGER_RESERVED_1, 66: PASSENGER_RESERVED_2, 67: PASSENGER_RESERVED_3, 68: PASSENGER_RESERVED_4, 69: PASSENGER_UNKNOWN, 70: CARGO, 71: CARGO_HAZARDOUS_A, 72: CARGO_HAZARDOUS_B, 73: CARGO_HAZARDOUS_C, 74: CARGO_HAZARDOUS_D, 75: CARGO_RESERVED_1, 76: CARGO_RESERVED_2, 77: CARGO_RESERVED_3, 78: CARGO_RESERVED_4, 79: CARGO_UNKNOWN, 80: TANKER, 81: TANKER_HAZARDOUS_A, 82: TANKER_HAZARDOUS_B, 83: TANKER_HAZARDOUS_C, 84: TANKER_HAZARDOUS_D, 85: TANKER_RESERVED_1, 86: TANKER_RESERVED_2, 87: TANKER_RESERVED_3, 88: TANKER_RESERVED_4, 89: TANKER_UNKNOWN, 90: OTHER, 91: OTHER_HAZARDOUS_A, 92: OTHER_HAZARDOUS_B, 93: OTHER_HAZARDOUS_C, 94: OTHER_HAZARDOUS_D, 95: OTHER_RESERVED_1, 96: OTHER_RESERVED_2, 97: OTHER_RESERVED_3, 98: OTHER_RESERVED_4, 99: OTHER_UNKNOWN } }
      - { name: dimension_port, type: u8, unit: m }
      - { name: dimension_starboard, type: u8, unit: m }
      - { name: callsign, type: text, count: 7 }
      - { name: name, type: text, count: 20 }
  - id: 311
    name: UAVCAN_NODE_STATUS
    crcExtra: 28
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: uptime_sec, type: u32le, unit: s }
      - { name: vendor_specific_status_code, type: u16le }
      - { name: health, type: u8, enum: &labels96 { 0: OK, 1: WARNING, 2: ERROR, 3: CRITICAL } }
      - { name: mode, type: u8, enum: &labels97 { 0: OPERATIONAL, 1: INITIALIZATION, 2: MAINTENANCE, 3: SOFTWARE_UPDATE, 7: OFFLINE } }
      - { name: sub_mode, type: u8 }
  - id: 312
    name: UAVCAN_NODE_INFO
    crcExtra: 95
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: uptime_sec, type: u32le, unit: s }
      - { name: sw_vcs_commit, type: u32le }
      - { name: name, type: text, count: 80 }
      - { name: hw_version_major, type: u8 }
      - { name: hw_version_minor, type: u8 }
      - { name: hw_unique_id, type: u8, count: 16 }
      - { name: sw_version_major, type: u8 }
      - { name: sw_version_minor, type: u8 }
  - id: 321
    name: PARAM_EXT_REQUEST_READ
    crcExtra: 243
    key: [sysid, compid, param_id]
    fields:
      - { name: param_index, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: param_id, type: text, count: 16 }
  - id: 322
    name: PARAM_EXT_REQUEST_LIST
    crcExtra: 88
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 323
    name: PARAM_EXT_VALUE
    crcExtra: 243
    key: [sysid, compid, param_id]
    fields:
      - { name: param_count, type: u16le }
      - { name: param_index, type: u16le }
      - { name: param_id, type: text, count: 16 }
      - { name: param_value, type: text, count: 128 }
      - { name: param_type, type: u8, enum: &labels98 { 1: UINT8, 2: INT8, 3: UINT16, 4: INT16, 5: UINT32, 6: INT32, 7: UINT64, 8: INT64, 9: REAL32, 10: REAL64, 11: CUSTOM } }
  - id: 324
    name: PARAM_EXT_SET
    crcExtra: 78
    key: [sysid, compid, param_id]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: param_id, type: text, count: 16 }
      - { name: param_value, type: text, count: 128 }
      - { name: param_type, type: u8, enum: *labels98 }
  - id: 325
    name: PARAM_EXT_ACK
    crcExtra: 132
    key: [sysid, compid, param_id]
    fields:
      - { name: param_id, type: text, count: 16 }
      - { name: param_value, type: text, count: 128 }
      - { name: param_type, type: u8, enum: *labels98 }
      - { name: param_result, type: u8, enum: &labels99 { 0: ACCEPTED, 1: VALUE_UNSUPPORTED, 2: FAILED, 3: IN_PROGRESS } }
  - id: 331
    name: OBSTACLE_DISTANCE
    crcExtra: 23
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: distances, type: u16le, count: 72, unit: cm }
      - { name: min_distance, type: u16le, unit: cm }
      - { name: max_distance, type: u16le, unit: cm }
      - { name: sensor_type, type: u8, enum: *labels28 }
      - { name: increment, type: u8, unit: deg }
      - { name: increment_f, type: f32le, unit: deg }
      - { name: angle_offset, type: f32le, unit: deg }
      - { name: frame, type: u8, enum: *labels11 }
  - id: 332
    name: ODOMETRY
    crcExtra: 91
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: q, type: f32le, count: 4 }
      - { name: vx, type: f32le, unit: m/s }
      - { name: vy, type: f32le, unit: m/s }
      - { name: vz, type: f32le, unit: m/s }
      - { name: rollspeed, type: f32le, unit: rad/s }
      - { name: pitchspeed, type: f32le, unit: rad/s }
      - { name: yawspeed, type: f32le, unit: rad/s }
      - { name: pose_covariance, type: f32le, count: 21 }
      - { name: velocity_covariance, type: f32le, count: 21 }
      - { name: frame_id, type: u8, enum: *labels11 }
      - { name: child_frame_id, type: u8, enum: *labels11 }
      - { name: reset_counter, type: u8 }
      - { name: estimator_type, type: u8, enum: *labels14 }
      - { name: quality, type: i8, unit: "%" }
  - id: 333
    name: TRAJECTORY_REPRESENTATION_WAYPOINTS
    crcExtra: 236
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: pos_x, type: f32le, count: 5, unit: m }
      - { name: pos_y, type: f32le, count: 5, unit: m }
      - { name: pos_z, type: f32le, count: 5, unit: m }
      - { name: vel_x, type: f32le, count: 5, unit: m/s }
      - { name: vel_y, type: f32le, count: 5, unit: m/s }
      - { name: vel_z, type: f32le, count: 5, unit: m/s }
      - { name: acc_x, type: f32le, count: 5, unit: m/s/s }
      - { name: acc_y, type: f32le, count: 5, unit: m/s/s }
      - { name: acc_z, type: f32le, count: 5, unit: m/s/s }
      - { name: pos_yaw, type: f32le, count: 5, unit: rad }
      - { name: vel_yaw, type: f32le, count: 5, unit: rad/s }
      - { name: command, type: u16le, count: 5, enum: *labels10 }
      - { name: valid_points, type: u8 }
  - id: 334
    name: TRAJECTORY_REPRESENTATION_BEZIER
    crcExtra: 231
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: pos_x, type: f32le, count: 5, unit: m }
      - { name: pos_y, type: f32le, count: 5, unit: m }
      - { name: pos_z, type: f32le, count: 5, unit: m }
      - { name: delta, type: f32le, count: 5, unit: s }
      - { name: pos_yaw, type: f32le, count: 5, unit: rad }
      - { name: valid_points, type: u8 }
  - id: 335
    name: CELLULAR_STATUS
    crcExtra: 72
    key: [sysid, compid, id]
    fields:
      - { name: mcc, type: u16le }
      - { name: mnc, type: u16le }
      - { name: lac, type: u16le }
      - { name: status, type: u8, enum: &labels100 { 0: UNKNOWN, 1: FAILED, 2: INITIALIZING, 3: LOCKED, 4: DISABLED, 5: DISABLING, 6: ENABLING, 7: ENABLED, 8: SEARCHING, 9: REGISTERED, 10: DISCONNECTING, 11: CONNECTING, 12: CONNECTED } }
      - { name: failure_reason, type: u8, enum: &labels101 { 0: NONE, 1: UNKNOWN, 2: SIM_MISSING, 3: SIM_ERROR } }
      - { name: type, type: u8, enum: &labels102 { 0: NONE, 1: GSM, 2: CDMA, 3: WCDMA, 4: LTE } }
      - { name: quality, type: u8 }
      - { name: id, type: u8 }
      - { name: link_tx_rate, type: u32le, unit: KiB/s }
      - { name: link_rx_rate, type: u32le, unit: KiB/s }
      - { name: cell_tower_id, type: text, count: 9 }
      - { name: band_number, type: u8 }
      - { name: band_frequency, type: f32le, unit: MHz }
      - { name: channel_number, type: u32le }
      - { name: rx_level, type: f32le, unit: dBm }
      - { name: tx_level, type: f32le, unit: dBm }
      - { name: rx_quality, type: f32le, unit: dBm }
      - { name: sinr, type: f32le, unit: dB }
  - id: 336
    name: ISBD_LINK_STATUS
    crcExtra: 225
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: last_heartbeat, type: u64le, unit: us }
      - { name: failed_sessions, type: u16le }
      - { name: successful_sessions, type: u16le }
      - { name: signal_quality, type: u8 }
      - { name: ring_pending, type: u8 }
      - { name: tx_session_pending, type: u8 }
      - { name: rx_session_pending, type: u8 }
  - id: 337
    name: CELLULAR_CONFIG
    crcExtra: 245
    key: [sysid, compid]
    fields:
      - { name: enable_lte, type: u8 }
      - { name: enable_pin, type: u8 }
      - { name: pin, type: text, count: 16 }
      - { name: new_pin, type: text, count: 16 }
      - { name: apn, type: text, count: 32 }
      - { name: puk, type: text, count: 16 }
      - { name: roaming, type: u8 }
      - { name: response, type: u8, enum: &labels103 { 0: ACCEPTED, 1: APN_ERROR, 2: PIN_ERROR, 3: REJECTED, 4: CELLULAR_CONFIG_BLOCKED_PUK_REQUIRED } }
  - id: 340
    name: RAW_RPM
    crcExtra: 199
    key: [sysid, compid]
    fields:
      - { name: frequency, type: f32le, unit: rpm }
      - { name: index, type: u8 }
  - id: 341
    name: UTM_GLOBAL_POSITION
    crcExtra: 99
    key: [sysid, compid]
    fields:
      - { name: time, type: u64le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: relative_alt, type: i32le, unit: mm }
      - { name: next_lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: next_lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: next_alt, type: i32le, unit: mm }
      - { name: vx, type: i16le, unit: cm/s }
      - { name: vy, type: i16le, unit: cm/s }
      - { name: vz, type: i16le, unit: cm/s }
      - { name: h_acc, type: u16le, unit: mm }
      - { name: v_acc, type: u16le, unit: mm }
      - { name: vel_acc, type: u16le, unit: cm/s }
      - { name: update_rate, type: u16le, unit: cs }
      - { name: uas_id, type: u8, count: 18 }
      - { name: flight_state, type: u8, enum: &labels104 { 1: UNKNOWN, 2: GROUND, 3: AIRBORNE, 16: EMERGENCY, 32: NOCTRL } }
      - { name: flags, type: u8, flags: &labels105 { 1: TIME_VALID, 2: UAS_ID_AVAILABLE, 4: POSITION_AVAILABLE, 8: ALTITUDE_AVAILABLE, 16: RELATIVE_ALTITUDE_AVAILABLE, 32: HORIZONTAL_VELO_AVAILABLE, 64: VERTICAL_VELO_AVAILABLE, 128: NEXT_WAYPOINT_AVAILABLE } }
  - id: 346
    name: PARAM_ERROR
    crcExtra: 209
    key: [sysid, compid, param_id]
    fields:
      - { name: param_index, type: i16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: param_id, type: text, count: 16 }
      - { name: error, type: u8, enum: &labels106 { 0: NO_ERROR, 1: DOES_NOT_EXIST, 2: VALUE_OUT_OF_RANGE, 3: PERMISSION_DENIED, 4: COMPONENT_NOT_FOUND, 5: READ_ONLY, 6: TYPE_UNSUPPORTED, 7: TYPE_MISMATCH, 8: READ_FAIL } }
  - id: 351
    name: DEBUG_FLOAT_ARRAY
    crcExtra: 232
    key: [sysid, compid, array_id, name]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: array_id, type: u16le }
      - { name: name, type: text, count: 10 }
      - { name: data, type: f32le, count: 58 }
  - id: 355
    name: SET_VELOCITY_LIMITS
    crcExtra: 210
    key: [sysid, compid]
    fields:
      - { name: horizontal_speed_limit, type: f32le, unit: m/s }
      - { name: vertical_speed_limit, type: f32le, unit: m/s }
      - { name: yaw_rate_limit, type: f32le, unit: rad/s }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 356
    name: VELOCITY_LIMITS
    crcExtra: 6
    key: [sysid, compid]
    fields:
      - { name: horizontal_speed_limit, type: f32le, unit: m/s }
      - { name: vertical_speed_limit, type: f32le, unit: m/s }
      - { name: yaw_rate_limit, type: f32le, unit: rad/s }
  - id: 361
    name: ORBIT_EXECUTION_STATUS
    crcExtra: 11
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: radius, type: f32le, unit: m }
      - { name: x, type: i32le }
      - { name: "y", type: i32le }
      - { name: z, type: f32le, unit: m }
      - { name: frame, type: u8, enum: *labels11 }
  - id: 362
    name: FIGURE_EIGHT_EXECUTION_STATUS
    crcExtra: 93
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: major_radius, type: f32le, unit: m }
      - { name: minor_radius, type: f32le, unit: m }
      - { name: orientation, type: f32le, unit: rad }
      - { name: x, type: i32le }
      - { name: "y", type: i32le }
      - { name: z, type: f32le, unit: m }
      - { name: frame, type: u8, enum: *labels11 }
  - id: 370
    name: BATTERY_STATUS_V2
    crcExtra: 145
    key: [sysid, compid, id]
    fields:
      - { name: voltage, type: f32le, unit: V }
      - { name: current, type: f32le, unit: A }
      - { name: capacity_consumed, type: f32le, unit: Ah }
      - { name: capacity_remaining, type: f32le, unit: Ah }
      - { name: state_of_charge, type: f32le, unit: "%" }
      - { name: status_flags, type: u32le, flags: &labels107 { 1: NOT_READY_TO_USE, 2: CHARGING, 4: CELL_BALANCING, 8: FAULT_CELL_IMBALANCE, 16: AUTO_DISCHARGING, 32: REQUIRES_SERVICE, 64: BAD_BATTERY, 128: PROTECTIONS_ENABLED, 256: FAULT_PROTECTION_SYSTEM, 512: FAULT_OVER_VOLT, 1024: FAULT_UNDER_VOLT, 2048: FAULT_OVER_TEMPERATURE, 4096: FAULT_UNDER_TEMPERATURE, 8192: FAULT_OVER_CURRENT, 16384: FAULT_SHORT_CIRCUIT, 32768: FAULT_INCOMPATIBLE_VOLTAGE, 65536: FAULT_INCOMPATIBLE_FIRMWARE, 131072: FAULT_INCOMPATIBLE_CELLS_CONFIGURATION, 262144: CAPACITY_RELATIVE_TO_FULL, 2147483648: EXTENDED } }
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: id, type: u8 }
  - id: 371
    name: SMART_BATTERY_INFO
    crcExtra: 75
    key: [sysid, compid, id]
    fields:
      - { name: capacity_full_specification, type: i32le, unit: mAh }
      - { name: capacity_full, type: i32le, unit: mAh }
      - { name: cycle_count, type: u16le }
      - { name: weight, type: u16le, unit: g }
      - { name: discharge_minimum_voltage, type: u16le, unit: mV }
      - { name: charging_minimum_voltage, type: u16le, unit: mV }
      - { name: resting_minimum_voltage, type: u16le, unit: mV }
      - { name: id, type: u8 }
      - { name: battery_function, type: u8, enum: *labels30 }
      - { name: type, type: u8, enum: *labels31 }
      - { name: serial_number, type: text, count: 16 }
      - { name: device_name, type: text, count: 50 }
      - { name: charging_maximum_voltage, type: u16le, unit: mV }
      - { name: cells_in_series, type: u8 }
      - { name: discharge_maximum_current, type: u32le, unit: mA }
      - { name: discharge_maximum_burst_current, type: u32le, unit: mA }
      - { name: manufacture_date, type: text, count: 11 }
  - id: 372
    name: FUEL_STATUS
    crcExtra: 10
    key: [sysid, compid, id]
    fields:
      - { name: maximum_fuel, type: f32le }
      - { name: consumed_fuel, type: f32le }
      - { name: remaining_fuel, type: f32le }
      - { name: flow_rate, type: f32le }
      - { name: temperature, type: f32le, unit: K }
      - { name: fuel_type, type: u32le, enum: &labels108 { 0: UNKNOWN, 1: LIQUID, 2: GAS } }
      - { name: id, type: u8 }
      - { name: percent_remaining, type: u8, unit: "%" }
  - id: 373
    name: BATTERY_INFO
    crcExtra: 26
    key: [sysid, compid, id]
    fields:
      - { name: discharge_minimum_voltage, type: f32le, unit: V }
      - { name: charging_minimum_voltage, type: f32le, unit: V }
      - { name: resting_minimum_voltage, type: f32le, unit: V }
      - { name: charging_maximum_voltage, type: f32le, unit: V }
      - { name: charging_maximum_current, type: f32le, unit: A }
      - { name: nominal_voltage, type: f32le, unit: V }
      - { name: discharge_maximum_current, type: f32le, unit: A }
      - { name: discharge_maximum_burst_current, type: f32le, unit: A }
      - { name: design_capacity, type: f32le, unit: Ah }
      - { name: full_charge_capacity, type: f32le, unit: Ah }
      - { name: cycle_count, type: u16le }
      - { name: weight, type: u16le, unit: g }
      - { name: id, type: u8 }
      - { name: battery_function, type: u8, enum: *labels30 }
      - { name: type, type: u8, enum: *labels31 }
      - { name: state_of_health, type: u8, unit: "%" }
      - { name: cells_in_series, type: u8 }
      - { name: manufacture_date, type: text, count: 9 }
      - { name: serial_number, type: text, count: 32 }
      - { name: name, type: text, count: 50 }
  - id: 374
    name: GENERATOR_STATUS
    crcExtra: 117
    key: [sysid, compid]
    fields:
      - { name: status, type: u64le, flags: &labels109 { 1: "OFF", 2: READY, 4: GENERATING, 8: CHARGING, 16: REDUCED_POWER, 32: MAXPOWER, 64: OVERTEMP_WARNING, 128: OVERTEMP_FAULT, 256: ELECTRONICS_OVERTEMP_WARNING, 512: ELECTRONICS_OVERTEMP_FAULT, 1024: ELECTRONICS_FAULT, 2048: POWERSOURCE_FAULT, 4096: COMMUNICATION_WARNING, 8192: COOLING_WARNING, 16384: POWER_RAIL_FAULT, 32768: OVERCURRENT_FAULT, 65536: BATTERY_OVERCHARGE_CURRENT_FAULT, 131072: OVERVOLTAGE_FAULT, 262144: BATTERY_UNDERVOLT_FAULT, 524288: START_INHIBITED, 1048576: MAINTENANCE_REQUIRED, 2097152: WARMING_UP, 4194304: IDLE } }
      - { name: battery_current, type: f32le, unit: A }
      - { name: load_current, type: f32le, unit: A }
      - { name: power_generated, type: f32le, unit: W }
      - { name: bus_voltage, type: f32le, unit: V }
      - { name: bat_current_setpoint, type: f32le, unit: A }
      - { name: runtime, type: u32le, unit: s }
      - { name: time_until_maintenance, type: i32le, unit: s }
      - { name: generator_speed, type: u16le, unit: rpm }
      - { name: rectifier_temperature, type: i16le, unit: degC }
      - { name: generator_temperature, type: i16le, unit: degC }
  - id: 376
    name: ACTUATOR_OUTPUT_STATUS
    crcExtra: 251
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: active, type: u32le }
      - { name: actuator, type: f32le, count: 32 }
  - id: 377
    name: RELAY_STATUS
    crcExtra: 199
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: "on", type: u16le }
      - { name: present, type: u16le }
  - id: 381
    name: TIME_ESTIMATE_TO_TARGET
    crcExtra: 232
    key: [sysid, compid]
    fields:
      - { name: safe_return, type: i32le, unit: s }
      - { name: land, type: i32le, unit: s }
      - { name: mission_next_item, type: i32le, unit: s }
      - { name: mission_end, type: i32le, unit: s }
      - { name: commanded_action, type: i32le, unit: s }
  - id: 386
    name: TUNNEL
    crcExtra: 147
    key: [sysid, compid]
    fields:
      - { name: payload_type, type: u16le, enum: &labels110 { 0: UNKNOWN, 200: STORM32_RESERVED0, 201: STORM32_RESERVED1, 202: STORM32_RESERVED2, 203: STORM32_RESERVED3, 204: STORM32_RESERVED4, 205: STORM32_RESERVED5, 206: STORM32_RESERVED6, 207: STORM32_RESERVED7, 208: STORM32_RESERVED8, 209: STORM32_RESERVED9, 210: MODALAI_REMOTE_OSD, 211: MODALAI_ESC_UART_PASSTHRU, 212: MODALAI_IO_UART_PASSTHRU } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: payload_length, type: u8 }
      - { name: payload, type: u8, count: 128 }
  - id: 387
    name: CAN_FRAME
    crcExtra: 132
    key: [sysid, compid]
    fields:
      - { name: id, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: bus, type: u8 }
      - { name: len, type: u8 }
      - { name: data, type: u8, count: 8 }
  - id: 388
    name: CANFD_FRAME
    crcExtra: 4
    key: [sysid, compid]
    fields:
      - { name: id, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: bus, type: u8 }
      - { name: len, type: u8 }
      - { name: data, type: u8, count: 64 }
  - id: 389
    name: CAN_FILTER_MODIFY
    crcExtra: 8
    key: [sysid, compid]
    fields:
      - { name: ids, type: u16le, count: 16 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: bus, type: u8 }
      - { name: operation, type: u8, enum: &labels111 { 0: CAN_FILTER_REPLACE, 1: CAN_FILTER_ADD, 2: CAN_FILTER_REMOVE } }
      - { name: num_ids, type: u8 }
  - id: 391
    name: ONBOARD_COMPUTER_STATUS
    crcExtra: 156
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: uptime, type: u32le, unit: ms }
      - { name: ram_usage, type: u32le, unit: MiB }
      - { name: ram_total, type: u32le, unit: MiB }
      - { name: storage_type, type: u32le, count: 4 }
      - { name: storage_usage, type: u32le, count: 4, unit: MiB }
      - { name: storage_total, type: u32le, count: 4, unit: MiB }
      - { name: link_type, type: u32le, count: 6 }
      - { name: link_tx_rate, type: u32le, count: 6, unit: KiB/s }
      - { name: link_rx_rate, type: u32le, count: 6, unit: KiB/s }
      - { name: link_tx_max, type: u32le, count: 6, unit: KiB/s }
      - { name: link_rx_max, type: u32le, count: 6, unit: KiB/s }
      - { name: fan_speed, type: i16le, count: 4, unit: rpm }
      - { name: type, type: u8 }
      - { name: cpu_cores, type: u8, count: 8 }
      - { name: cpu_combined, type: u8, count: 10 }
      - { name: gpu_cores, type: u8, count: 4 }
      - { name: gpu_combined, type: u8, count: 10 }
      - { name: temperature_board, type: i8, unit: degC }
      - { name: temperature_core, type: i8, count: 8, unit: degC }
      - { name: status_flags, type: u16le, flags: &labels112 { 1: UNDER_VOLTAGE, 2: CPU_THROTTLE, 4: THERMAL_THROTTLE, 8: DISK_FULL } }
  - id: 396
    name: COMPONENT_INFORMATION
    crcExtra: 0
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: general_metadata_file_crc, type: u32le }
      - { name: peripherals_metadata_file_crc, type: u32le }
      - { name: general_metadata_uri, type: text, count: 100 }
      - { name: peripherals_metadata_uri, type: text, count: 100 }
  - id: 397
    name: COMPONENT_INFORMATION_BASIC
    crcExtra: 50
    key: [sysid, compid]
    fields:
      - { name: capabilities, type: u64le, flags: *labels35 }
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: time_manufacture_s, type: u32le, unit: s }
      - { name: vendor_name, type: text, count: 32 }
      - { name: model_name, type: text, count: 32 }
      - { name: software_version, type: text, count: 24 }
      - { name: hardware_version, type: text, count: 24 }
      - { name: serial_number, type: text, count: 32 }
  - id: 398
    name: COMPONENT_METADATA
    crcExtra: 182
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: file_crc, type: u32le }
      - { name: uri, type: text, count: 100 }
  - id: 401
    name: PLAY_TUNE_V2
    crcExtra: 110
    key: [sysid, compid]
    fields:
      - { name: format, type: u32le, enum: &labels113 { 1: QBASIC1_1, 2: MML_MODERN } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: tune, type: text, count: 248 }
  - id: 402
    name: SUPPORTED_TUNES
    crcExtra: 183
    key: [sysid, compid]
    fields:
      - { name: format, type: u32le, enum: *labels113 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 411
    name: EVENT
    crcExtra: 160
    key: [sysid, compid]
    fields:
      - { name: id, type: u32le }
      - { name: event_time_boot_ms, type: u32le, unit: ms }
      - { name: sequence, type: u16le }
      - { name: destination_component, type: u8 }
      - { name: destination_system, type: u8 }
      - { name: log_levels, type: u8 }
      - { name: arguments, type: u8, count: 40 }
  - id: 412
    name: CURRENT_EVENT_SEQUENCE
    crcExtra: 106
    key: [sysid, compid]
    fields:
      - { name: sequence, type: u16le }
      - { name: flags, type: u8, flags: &labels114 { 1: RESET } }
  - id: 413
    name: REQUEST_EVENT
    crcExtra: 33
    key: [sysid, compid]
    fields:
      - { name: first_sequence, type: u16le }
      - { name: last_sequence, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 414
    name: RESPONSE_EVENT_ERROR
    crcExtra: 77
    key: [sysid, compid]
    fields:
      - { name: sequence, type: u16le }
      - { name: sequence_oldest_available, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: reason, type: u8, enum: &labels115 { 0: UNAVAILABLE } }
  - id: 415
    name: GROUP_START
    crcExtra: 109
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: group_id, type: u32le }
      - { name: mission_checksum, type: u32le }
  - id: 416
    name: GROUP_END
    crcExtra: 161
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: group_id, type: u32le }
      - { name: mission_checksum, type: u32le }
  - id: 421
    name: RADIO_RC_CHANNELS
    crcExtra: 20
    key: [sysid, compid]
    fields:
      - { name: time_last_update_ms, type: u32le, unit: ms }
      - { name: flags, type: u16le, flags: &labels116 { 1: FAILSAFE, 2: OUTDATED } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: count, type: u8 }
      - { name: channels, type: i16le, count: 32 }
  - id: 422
    name: RC_CHANNELS_OVERRIDE_V2
    crcExtra: 149
    key: [sysid, compid]
    fields:
      - { name: active_mask, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: channels, type: i16le, count: 32 }
  - id: 436
    name: AVAILABLE_MODES
    crcExtra: 134
    key: [sysid, compid]
    fields:
      - { name: custom_mode, type: u32le }
      - { name: properties, type: u32le, flags: &labels117 { 1: ADVANCED, 2: NOT_USER_SELECTABLE, 4: AUTO_MODE } }
      - { name: number_modes, type: u8 }
      - { name: mode_index, type: u8 }
      - { name: standard_mode, type: u8, enum: &labels118 { 0: NON_STANDARD, 1: POSITION_HOLD, 2: ORBIT, 3: CRUISE, 4: ALTITUDE_HOLD, 5: SAFE_RECOVERY, 6: MISSION, 7: LAND, 8: TAKEOFF } }
      - { name: mode_name, type: text, count: 35 }
  - id: 437
    name: CURRENT_MODE
    crcExtra: 193
    key: [sysid, compid]
    fields:
      - { name: custom_mode, type: u32le }
      - { name: intended_custom_mode, type: u32le }
      - { name: standard_mode, type: u8, enum: *labels118 }
  - id: 438
    name: AVAILABLE_MODES_MONITOR
    crcExtra: 30
    key: [sysid, compid]
    fields:
      - { name: seq, type: u8 }
  - id: 441
    name: ILLUMINATOR_STATUS
    crcExtra: 66
    key: [sysid, compid]
    fields:
      - { name: uptime_ms, type: u32le, unit: ms }
      - { name: error_status, type: u32le, flags: &labels119 { 1: THERMAL_THROTTLING, 2: OVER_TEMPERATURE_SHUTDOWN, 4: THERMISTOR_FAILURE } }
      - { name: brightness, type: f32le, unit: "%" }
      - { name: strobe_period, type: f32le, unit: s }
      - { name: strobe_duty_cycle, type: f32le, unit: "%" }
      - { name: temp_c, type: f32le }
      - { name: min_strobe_period, type: f32le, unit: s }
      - { name: max_strobe_period, type: f32le, unit: s }
      - { name: enable, type: u8 }
      - { name: mode_bitmask, type: u8, enum: &labels120 { 0: UNKNOWN, 1: INTERNAL_CONTROL, 2: EXTERNAL_SYNC } }
      - { name: mode, type: u8, enum: *labels120 }
  - id: 442
    name: GNSS_INTEGRITY
    crcExtra: 169
    key: [sysid, compid, id]
    fields:
      - { name: system_errors, type: u32le, flags: &labels121 { 1: GPS_SYSTEM_ERROR_INCOMING_CORRECTIONS, 2: GPS_SYSTEM_ERROR_CONFIGURATION, 4: GPS_SYSTEM_ERROR_SOFTWARE, 8: GPS_SYSTEM_ERROR_ANTENNA, 16: GPS_SYSTEM_ERROR_EVENT_CONGESTION, 32: GPS_SYSTEM_ERROR_CPU_OVERLOAD, 64: GPS_SYSTEM_ERROR_OUTPUT_CONGESTION } }
      - { name: raim_hfom, type: u16le, unit: cm }
      - { name: raim_vfom, type: u16le, unit: cm }
      - { name: id, type: u8 }
      - { name: authentication_state, type: u8, enum: &labels122 { 0: UNKNOWN, 1: INITIALIZING, 2: ERROR, 3: OK, 4: DISABLED } }
      - { name: jamming_state, type: u8, enum: &labels123 { 0: UNKNOWN, 1: NOT_JAMMED, 2: MITIGATED, 3: DETECTED } }
      - { name: spoofing_state, type: u8, enum: &labels124 { 0: UNKNOWN, 1: NOT_SPOOFED, 2: MITIGATED, 3: DETECTED } }
      - { name: raim_state, type: u8, enum: &labels125 { 0: UNKNOWN, 1: DISABLED, 2: OK, 3: FAILED } }
      - { name: corrections_quality, type: u8 }
      - { name: system_status_summary, type: u8 }
      - { name: gnss_signal_quality, type: u8 }
      - { name: post_processing_quality, type: u8 }
  - id: 511
    name: TARGET_ABSOLUTE
    crcExtra: 245
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: vel, type: f32le, count: 3, unit: m/s }
      - { name: acc, type: f32le, count: 3, unit: m/s/s }
      - { name: q_target, type: f32le, count: 4 }
      - { name: rates, type: f32le, count: 3, unit: rad/s }
      - { name: position_std, type: f32le, count: 2, unit: m }
      - { name: vel_std, type: f32le, count: 3, unit: m/s }
      - { name: acc_std, type: f32le, count: 3, unit: m/s/s }
      - { name: id, type: u8 }
      - { name: sensor_capabilities, type: u8, flags: &labels126 { 1: TARGET_ABSOLUTE_SENSOR_CAPABILITY_POSITION, 2: TARGET_ABSOLUTE_SENSOR_CAPABILITY_VELOCITY, 4: TARGET_ABSOLUTE_SENSOR_CAPABILITY_ACCELERATION, 8: TARGET_ABSOLUTE_SENSOR_CAPABILITY_ATTITUDE, 16: TARGET_ABSOLUTE_SENSOR_CAPABILITY_RATES } }
  - id: 512
    name: TARGET_RELATIVE
    crcExtra: 28
    key: [sysid, compid, id]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: pos_std, type: f32le, count: 3, unit: m }
      - { name: yaw_std, type: f32le, unit: rad }
      - { name: q_target, type: f32le, count: 4 }
      - { name: q_sensor, type: f32le, count: 4 }
      - { name: id, type: u8 }
      - { name: frame, type: u8, enum: &labels127 { 0: LOCAL_NED, 1: BODY_FRD, 2: LOCAL_OFFSET_NED, 3: OTHER } }
      - { name: type, type: u8, enum: *labels36 }
  - id: 513
    name: CONTROL_STATUS
    crcExtra: 21
    key: [sysid, compid]
    fields:
      - { name: flags, type: u8, flags: &labels128 { 1: SYSTEM_MANAGER, 2: TAKEOVER_ALLOWED } }
      - { name: gcs_main, type: u8 }
      - { name: gcs_secondary, type: u8, count: 10 }
  - id: 514
    name: RANGING_BEACON
    crcExtra: 99
    key: [sysid, compid, beacon_id]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: range, type: u32le, unit: mm }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: hacc_est, type: u32le, unit: mm }
      - { name: vacc_est, type: u32le, unit: mm }
      - { name: range_accuracy, type: u32le, unit: mm }
      - { name: beacon_id, type: u16le }
      - { name: carrier_freq, type: u16le, unit: MHz }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: alt_type, type: u8, enum: &labels129 { 0: WGS84, 1: MSL } }
      - { name: sequence, type: u8 }
      - { name: status, type: u8, flags: &labels130 { 1: STATION_SIGNAL_POOR } }
  - id: 515
    name: ESTIMATOR_SENSOR_FUSION_STATUS
    crcExtra: 197
    key: [sysid, compid]
    fields:
      - { name: test_ratio, type: f32le, count: 9 }
      - { name: intended, type: u8, count: 9 }
      - { name: active, type: u8, count: 9 }
  - id: 8003
    name: SENS_POWER
    crcExtra: 218
    key: [sysid, compid]
    fields:
      - { name: adc121_vspb_volt, type: f32le, unit: V }
      - { name: adc121_cspb_amp, type: f32le, unit: A }
      - { name: adc121_cs1_amp, type: f32le, unit: A }
      - { name: adc121_cs2_amp, type: f32le, unit: A }
  - id: 8004
    name: SENS_MPPT
    crcExtra: 231
    key: [sysid, compid]
    fields:
      - { name: mppt_timestamp, type: u64le, unit: us }
      - { name: mppt1_volt, type: f32le, unit: V }
      - { name: mppt1_amp, type: f32le, unit: A }
      - { name: mppt2_volt, type: f32le, unit: V }
      - { name: mppt2_amp, type: f32le, unit: A }
      - { name: mppt3_volt, type: f32le, unit: V }
      - { name: mppt3_amp, type: f32le, unit: A }
      - { name: mppt1_pwm, type: u16le, unit: us }
      - { name: mppt2_pwm, type: u16le, unit: us }
      - { name: mppt3_pwm, type: u16le, unit: us }
      - { name: mppt1_status, type: u8 }
      - { name: mppt2_status, type: u8 }
      - { name: mppt3_status, type: u8 }
  - id: 8005
    name: ASLCTRL_DATA
    crcExtra: 172
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: h, type: f32le }
      - { name: hRef, type: f32le }
      - { name: hRef_t, type: f32le }
      - { name: PitchAngle, type: f32le, unit: deg }
      - { name: PitchAngleRef, type: f32le, unit: deg }
      - { name: q, type: f32le }
      - { name: qRef, type: f32le }
      - { name: uElev, type: f32le }
      - { name: uThrot, type: f32le }
      - { name: uThrot2, type: f32le }
      - { name: nZ, type: f32le }
      - { name: AirspeedRef, type: f32le, unit: m/s }
      - { name: YawAngle, type: f32le, unit: deg }
      - { name: YawAngleRef, type: f32le, unit: deg }
      - { name: RollAngle, type: f32le, unit: deg }
      - { name: RollAngleRef, type: f32le, unit: deg }
      - { name: p, type: f32le }
      - { name: pRef, type: f32le }
      - { name: r, type: f32le }
      - { name: rRef, type: f32le }
      - { name: uAil, type: f32le }
      - { name: uRud, type: f32le }
      - { name: aslctrl_mode, type: u8 }
      - { name: SpoilersEngaged, type: u8 }
  - id: 8006
    name: ASLCTRL_DEBUG
    crcExtra: 251
    key: [sysid, compid]
    fields:
      - { name: i32_1, type: u32le }
      - { name: f_1, type: f32le }
      - { name: f_2, type: f32le }
      - { name: f_3, type: f32le }
      - { name: f_4, type: f32le }
      - { name: f_5, type: f32le }
      - { name: f_6, type: f32le }
      - { name: f_7, type: f32le }
      - { name: f_8, type: f32le }
      - { name: i8_1, type: u8 }
      - { name: i8_2, type: u8 }
  - id: 8007
    name: ASLUAV_STATUS
    crcExtra: 97
    key: [sysid, compid]
    fields:
      - { name: Motor_rpm, type: f32le }
      - { name: LED_status, type: u8 }
      - { name: SATCOM_status, type: u8 }
      - { name: Servo_status, type: u8, count: 8 }
  - id: 8008
    name: EKF_EXT
    crcExtra: 64
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: Windspeed, type: f32le, unit: m/s }
      - { name: WindDir, type: f32le, unit: rad }
      - { name: WindZ, type: f32le, unit: m/s }
      - { name: Airspeed, type: f32le, unit: m/s }
      - { name: beta, type: f32le, unit: rad }
      - { name: alpha, type: f32le, unit: rad }
  - id: 8009
    name: ASL_OBCTRL
    crcExtra: 234
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: uElev, type: f32le }
      - { name: uThrot, type: f32le }
      - { name: uThrot2, type: f32le }
      - { name: uAilL, type: f32le }
      - { name: uAilR, type: f32le }
      - { name: uRud, type: f32le }
      - { name: obctrl_status, type: u8 }
  - id: 8010
    name: SENS_ATMOS
    crcExtra: 144
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: TempAmbient, type: f32le, unit: degC }
      - { name: Humidity, type: f32le, unit: "%" }
  - id: 8011
    name: SENS_BATMON
    crcExtra: 155
    key: [sysid, compid]
    fields:
      - { name: batmon_timestamp, type: u64le, unit: us }
      - { name: temperature, type: f32le, unit: degC }
      - { name: safetystatus, type: u32le }
      - { name: operationstatus, type: u32le }
      - { name: voltage, type: u16le, unit: mV }
      - { name: current, type: i16le, unit: mA }
      - { name: batterystatus, type: u16le }
      - { name: serialnumber, type: u16le }
      - { name: cellvoltage1, type: u16le, unit: mV }
      - { name: cellvoltage2, type: u16le, unit: mV }
      - { name: cellvoltage3, type: u16le, unit: mV }
      - { name: cellvoltage4, type: u16le, unit: mV }
      - { name: cellvoltage5, type: u16le, unit: mV }
      - { name: cellvoltage6, type: u16le, unit: mV }
      - { name: SoC, type: u8 }
  - id: 8012
    name: FW_SOARING_DATA
    crcExtra: 20
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: ms }
      - { name: timestampModeChanged, type: u64le, unit: ms }
      - { name: xW, type: f32le, unit: m/s }
      - { name: xR, type: f32le, unit: m }
      - { name: xLat, type: f32le, unit: deg }
      - { name: xLon, type: f32le, unit: deg }
      - { name: VarW, type: f32le }
      - { name: VarR, type: f32le }
      - { name: VarLat, type: f32le }
      - { name: VarLon, type: f32le }
      - { name: LoiterRadius, type: f32le, unit: m }
      - { name: LoiterDirection, type: f32le }
      - { name: DistToSoarPoint, type: f32le, unit: m }
      - { name: vSinkExp, type: f32le, unit: m/s }
      - { name: z1_LocalUpdraftSpeed, type: f32le, unit: m/s }
      - { name: z2_DeltaRoll, type: f32le, unit: deg }
      - { name: z1_exp, type: f32le }
      - { name: z2_exp, type: f32le }
      - { name: ThermalGSNorth, type: f32le, unit: m/s }
      - { name: ThermalGSEast, type: f32le, unit: m/s }
      - { name: TSE_dot, type: f32le, unit: m/s }
      - { name: DebugVar1, type: f32le }
      - { name: DebugVar2, type: f32le }
      - { name: ControlMode, type: u8 }
      - { name: valid, type: u8 }
  - id: 8013
    name: SENSORPOD_STATUS
    crcExtra: 54
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: ms }
      - { name: free_space, type: u16le }
      - { name: visensor_rate_1, type: u8 }
      - { name: visensor_rate_2, type: u8 }
      - { name: visensor_rate_3, type: u8 }
      - { name: visensor_rate_4, type: u8 }
      - { name: recording_nodes_count, type: u8 }
      - { name: cpu_temp, type: u8, unit: degC }
  - id: 8014
    name: SENS_POWER_BOARD
    crcExtra: 222
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: pwr_brd_system_volt, type: f32le, unit: V }
      - { name: pwr_brd_servo_volt, type: f32le, unit: V }
      - { name: pwr_brd_digital_volt, type: f32le, unit: V }
      - { name: pwr_brd_mot_l_amp, type: f32le, unit: A }
      - { name: pwr_brd_mot_r_amp, type: f32le, unit: A }
      - { name: pwr_brd_analog_amp, type: f32le, unit: A }
      - { name: pwr_brd_digital_amp, type: f32le, unit: A }
      - { name: pwr_brd_ext_amp, type: f32le, unit: A }
      - { name: pwr_brd_aux_amp, type: f32le, unit: A }
      - { name: pwr_brd_status, type: u8 }
      - { name: pwr_brd_led_status, type: u8 }
  - id: 8015
    name: GSM_LINK_STATUS
    crcExtra: 200
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: gsm_modem_type, type: u8, enum: &labels131 { 0: UNKNOWN, 1: HUAWEI_E3372 } }
      - { name: gsm_link_type, type: u8, enum: &labels132 { 0: NONE, 1: UNKNOWN, 2: "2G", 3: "3G", 4: "4G" } }
      - { name: rssi, type: u8 }
      - { name: rsrp_rscp, type: u8 }
      - { name: sinr_ecio, type: u8 }
      - { name: rsrq, type: u8 }
  - id: 8016
    name: SATCOM_LINK_STATUS
    crcExtra: 23
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: last_heartbeat, type: u64le, unit: us }
      - { name: failed_sessions, type: u16le }
      - { name: successful_sessions, type: u16le }
      - { name: signal_quality, type: u8 }
      - { name: ring_pending, type: u8 }
      - { name: tx_session_pending, type: u8 }
      - { name: rx_session_pending, type: u8 }
  - id: 8017
    name: SENSOR_AIRFLOW_ANGLES
    crcExtra: 149
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u64le, unit: us }
      - { name: angleofattack, type: f32le, unit: deg }
      - { name: sideslip, type: f32le, unit: deg }
      - { name: angleofattack_valid, type: u8 }
      - { name: sideslip_valid, type: u8 }
  - id: 9001
    name: WHEEL_DISTANCE
    crcExtra: 113
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: distance, type: f64le, count: 16, unit: m }
      - { name: count, type: u8 }
  - id: 9006
    name: WINCH_STATUS
    crcExtra: 117
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: line_length, type: f32le, unit: m }
      - { name: speed, type: f32le, unit: m/s }
      - { name: tension, type: f32le, unit: kg }
      - { name: voltage, type: f32le, unit: V }
      - { name: current, type: f32le, unit: A }
      - { name: status, type: u32le, flags: &labels133 { 1: MAV_WINCH_STATUS_HEALTHY, 2: MAV_WINCH_STATUS_FULLY_RETRACTED, 4: MAV_WINCH_STATUS_MOVING, 8: MAV_WINCH_STATUS_CLUTCH_ENGAGED, 16: MAV_WINCH_STATUS_LOCKED, 32: MAV_WINCH_STATUS_DROPPING, 64: MAV_WINCH_STATUS_ARRESTING, 128: MAV_WINCH_STATUS_GROUND_SENSE, 256: MAV_WINCH_STATUS_RETRACTING, 512: MAV_WINCH_STATUS_REDELIVER, 1024: MAV_WINCH_STATUS_ABANDON_LINE, 2048: MAV_WINCH_STATUS_LOCKING, 4096: MAV_WINCH_STATUS_LOAD_LINE, 8192: MAV_WINCH_STATUS_LOAD_PAYLOAD } }
      - { name: temperature, type: i16le, unit: degC }
  - id: 10002
    name: UAVIONIX_ADSB_OUT_CFG
    crcExtra: 209
    key: [sysid, compid]
    fields:
      - { name: ICAO, type: u32le }
      - { name: stallSpeed, type: u16le, unit: cm/s }
      - { name: callsign, type: text, count: 9 }
      - { name: emitterType, type: u8, enum: *labels64 }
      - { name: aircraftSize, type: u8, enum: &labels134 { 0: NO_DATA, 1: L15M_W23M, 2: L25M_W28P5M, 3: L25_34M, 4: L35_33M, 5: L35_38M, 6: L45_39P5M, 7: L45_45M, 8: L55_45M, 9: L55_52M, 10: L65_59P5M, 11: L65_67M, 12: L75_W72P5M, 13: L75_W80M, 14: L85_W80M, 15: L85_W90M } }
      - { name: gpsOffsetLat, type: u8, enum: &labels135 { 0: NO_DATA, 1: LEFT_2M, 2: LEFT_4M, 3: LEFT_6M, 4: RIGHT_0M, 5: RIGHT_2M, 6: RIGHT_4M, 7: RIGHT_6M } }
      - { name: gpsOffsetLon, type: u8, enum: &labels136 { 0: NO_DATA, 1: APPLIED_BY_SENSOR } }
      - { name: rfSelect, type: u8, flags: &labels137 { 1: RX_ENABLED, 2: TX_ENABLED } }
  - id: 10003
    name: UAVIONIX_ADSB_OUT_DYNAMIC
    crcExtra: 186
    key: [sysid, compid]
    fields:
      - { name: utcTime, type: u32le, unit: s }
      - { name: gpsLat, type: i32le, scale: 1e-7, unit: deg }
      - { name: gpsLon, type: i32le, scale: 1e-7, unit: deg }
      - { name: gpsAlt, type: i32le, unit: mm }
      - { name: baroAltMSL, type: i32le, unit: mbar }
      - { name: accuracyHor, type: u32le, unit: mm }
      - { name: accuracyVert, type: u16le, unit: cm }
      - { name: accuracyVel, type: u16le, unit: mm/s }
      - { name: velVert, type: i16le, unit: cm/s }
      - { name: velNS, type: i16le, unit: cm/s }
      - { name: VelEW, type: i16le, unit: cm/s }
      - { name: state, type: u16le, flags: &labels138 { 1: INTENT_CHANGE, 2: AUTOPILOT_ENABLED, 4: NICBARO_CROSSCHECKED, 8: ON_GROUND, 16: IDENT } }
      - { name: squawk, type: u16le }
      - { name: gpsFix, type: u8, enum: &labels139 { 0: NONE_0, 1: NONE_1, 2: "2D", 3: "3D", 4: DGPS, 5: RTK } }
      - { name: numSats, type: u8 }
      - { name: emergencyStatus, type: u8, enum: &labels140 { 0: UAVIONIX_ADSB_OUT_NO_EMERGENCY, 1: UAVIONIX_ADSB_OUT_GENERAL_EMERGENCY, 2: UAVIONIX_ADSB_OUT_LIFEGUARD_EMERGENCY, 3: UAVIONIX_ADSB_OUT_MINIMUM_FUEL_EMERGENCY, 4: UAVIONIX_ADSB_OUT_NO_COMM_EMERGENCY, 5: UAVIONIX_ADSB_OUT_UNLAWFUL_INTERFERANCE_EMERGENCY, 6: UAVIONIX_ADSB_OUT_DOWNED_AIRCRAFT_EMERGENCY, 7: UAVIONIX_ADSB_OUT_RESERVED } }
  - id: 10004
    name: UAVIONIX_ADSB_TRANSCEIVER_HEALTH_REPORT
    crcExtra: 4
    key: [sysid, compid]
    fields:
      - { name: rfHealth, type: u8, flags: &labels141 { 1: OK, 2: FAIL_TX, 16: FAIL_RX } }
  - id: 10005
    name: UAVIONIX_ADSB_OUT_CFG_REGISTRATION
    crcExtra: 133
    key: [sysid, compid]
    fields:
      - { name: registration, type: text, count: 9 }
  - id: 10006
    name: UAVIONIX_ADSB_OUT_CFG_FLIGHTID
    crcExtra: 103
    key: [sysid, compid]
    fields:
      - { name: flight_id, type: text, count: 9 }
  - id: 10007
    name: UAVIONIX_ADSB_GET
    crcExtra: 193
    key: [sysid, compid]
    fields:
      - { name: ReqMessageId, type: u32le }
  - id: 10008
    name: UAVIONIX_ADSB_OUT_CONTROL
    crcExtra: 71
    key: [sysid, compid]
    fields:
      - { name: baroAltMSL, type: i32le, unit: mbar }
      - { name: squawk, type: u16le }
      - { name: state, type: u8, flags: &labels142 { 1: EXTERNAL_BARO_CROSSCHECKED, 4: ON_GROUND, 8: IDENT_BUTTON_ACTIVE, 16: MODE_A_ENABLED, 32: MODE_C_ENABLED, 64: MODE_S_ENABLED, 128: "1090ES_TX_ENABLED" } }
      - { name: emergencyStatus, type: u8, enum: *labels140 }
      - { name: flight_id, type: text, count: 8 }
      - { name: x_bit, type: u8, flags: &labels143 { 128: ENABLED } }
  - id: 10009
    name: UAVIONIX_ADSB_OUT_STATUS
    crcExtra: 240
    key: [sysid, compid]
    fields:
      - { name: squawk, type: u16le }
      - { name: state, type: u8, flags: &labels144 { 1: ON_GROUND, 2: INTERROGATED_SINCE_LAST, 4: XBIT_ENABLED, 8: IDENT_ACTIVE, 16: MODE_A_ENABLED, 32: MODE_C_ENABLED, 64: MODE_S_ENABLED, 128: "1090ES_TX_ENABLED" } }
      - { name: NIC_NACp, type: u8, enum: &labels145 { 1: UAVIONIX_ADSB_NIC_CR_20_NM, 2: UAVIONIX_ADSB_NIC_CR_8_NM, 3: UAVIONIX_ADSB_NIC_CR_4_NM, 4: UAVIONIX_ADSB_NIC_CR_2_NM, 5: UAVIONIX_ADSB_NIC_CR_1_NM, 6: UAVIONIX_ADSB_NIC_CR_0_3_NM, 7: UAVIONIX_ADSB_NIC_CR_0_2_NM, 8: UAVIONIX_ADSB_NIC_CR_0_1_NM, 9: UAVIONIX_ADSB_NIC_CR_75_M, 10: UAVIONIX_ADSB_NIC_CR_25_M, 11: UAVIONIX_ADSB_NIC_CR_7_5_M, 16: UAVIONIX_ADSB_NACP_EPU_10_NM, 32: UAVIONIX_ADSB_NACP_EPU_4_NM, 48: UAVIONIX_ADSB_NACP_EPU_2_NM, 64: UAVIONIX_ADSB_NACP_EPU_1_NM, 80: UAVIONIX_ADSB_NACP_EPU_0_5_NM, 96: UAVIONIX_ADSB_NACP_EPU_0_3_NM, 112: UAVIONIX_ADSB_NACP_EPU_0_1_NM, 128: UAVIONIX_ADSB_NACP_EPU_0_05_NM, 144: UAVIONIX_ADSB_NACP_EPU_30_M, 160: UAVIONIX_ADSB_NACP_EPU_10_M, 176: UAVIONIX_ADSB_NACP_EPU_3_M } }
      - { name: boardTemp, type: u8 }
      - { name: fault, type: u8, flags: &labels146 { 8: STATUS_MESSAGE_UNAVAIL, 16: GPS_NO_POS, 32: GPS_UNAVAIL, 64: TX_SYSTEM_FAIL, 128: MAINT_REQ } }
      - { name: flight_id, type: text, count: 8 }
  - id: 10152
    name: LOWEHEISER_GOV_EFI
    crcExtra: 195
    key: [sysid, compid, efi_index]
    fields:
      - { name: volt_batt, type: f32le, unit: V }
      - { name: curr_batt, type: f32le, unit: A }
      - { name: curr_gen, type: f32le, unit: A }
      - { name: curr_rot, type: f32le, unit: A }
      - { name: fuel_level, type: f32le, unit: l }
      - { name: throttle, type: f32le, unit: "%" }
      - { name: runtime, type: u32le, unit: s }
      - { name: until_maintenance, type: i32le, unit: s }
      - { name: rectifier_temp, type: f32le, unit: degC }
      - { name: generator_temp, type: f32le, unit: degC }
      - { name: efi_batt, type: f32le, unit: V }
      - { name: efi_rpm, type: f32le, unit: rpm }
      - { name: efi_pw, type: f32le, unit: ms }
      - { name: efi_fuel_flow, type: f32le }
      - { name: efi_fuel_consumed, type: f32le, unit: l }
      - { name: efi_baro, type: f32le, unit: kPa }
      - { name: efi_mat, type: f32le, unit: degC }
      - { name: efi_clt, type: f32le, unit: degC }
      - { name: efi_tps, type: f32le, unit: "%" }
      - { name: efi_exhaust_gas_temperature, type: f32le, unit: degC }
      - { name: generator_status, type: u16le }
      - { name: efi_status, type: u16le }
      - { name: efi_index, type: u8 }
  - id: 11001
    name: DEVICE_OP_READ
    crcExtra: 134
    key: [sysid, compid]
    fields:
      - { name: request_id, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: bustype, type: u8, enum: &labels147 { 0: I2C, 1: SPI } }
      - { name: bus, type: u8 }
      - { name: address, type: u8 }
      - { name: busname, type: text, count: 40 }
      - { name: regstart, type: u8 }
      - { name: count, type: u8 }
      - { name: bank, type: u8 }
  - id: 11002
    name: DEVICE_OP_READ_REPLY
    crcExtra: 15
    key: [sysid, compid]
    fields:
      - { name: request_id, type: u32le }
      - { name: result, type: u8 }
      - { name: regstart, type: u8 }
      - { name: count, type: u8 }
      - { name: data, type: u8, count: 128 }
      - { name: bank, type: u8 }
  - id: 11003
    name: DEVICE_OP_WRITE
    crcExtra: 234
    key: [sysid, compid]
    fields:
      - { name: request_id, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: bustype, type: u8, enum: *labels147 }
      - { name: bus, type: u8 }
      - { name: address, type: u8 }
      - { name: busname, type: text, count: 40 }
      - { name: regstart, type: u8 }
      - { name: count, type: u8 }
      - { name: data, type: u8, count: 128 }
      - { name: bank, type: u8 }
  - id: 11004
    name: DEVICE_OP_WRITE_REPLY
    crcExtra: 64
    key: [sysid, compid]
    fields:
      - { name: request_id, type: u32le }
      - { name: result, type: u8 }
  - id: 11005
    name: SECURE_COMMAND
    crcExtra: 11
    key: [sysid, compid]
    fields:
      - { name: sequence, type: u32le }
      - { name: operation, type: u32le, enum: &labels148 { 0: SECURE_COMMAND_GET_SESSION_KEY, 1: SECURE_COMMAND_GET_REMOTEID_SESSION_KEY, 2: SECURE_COMMAND_REMOVE_PUBLIC_KEYS, 3: SECURE_COMMAND_GET_PUBLIC_KEYS, 4: SECURE_COMMAND_SET_PUBLIC_KEYS, 5: SECURE_COMMAND_GET_REMOTEID_CONFIG, 6: SECURE_COMMAND_SET_REMOTEID_CONFIG, 7: SECURE_COMMAND_FLASH_BOOTLOADER } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: data_length, type: u8 }
      - { name: sig_length, type: u8 }
      - { name: data, type: u8, count: 220 }
  - id: 11006
    name: SECURE_COMMAND_REPLY
    crcExtra: 93
    key: [sysid, compid]
    fields:
      - { name: sequence, type: u32le }
      - { name: operation, type: u32le, enum: *labels148 }
      - { name: result, type: u8, enum: *labels16 }
      - { name: data_length, type: u8 }
      - { name: data, type: u8, count: 220 }
  - id: 11011
    name: ADAP_TUNING
    crcExtra: 46
    key: [sysid, compid, axis]
    fields:
      - { name: desired, type: f32le, unit: deg/s }
      - { name: achieved, type: f32le, unit: deg/s }
      - { name: error, type: f32le }
      - { name: theta, type: f32le }
      - { name: omega, type: f32le }
      - { name: sigma, type: f32le }
      - { name: theta_dot, type: f32le }
      - { name: omega_dot, type: f32le }
      - { name: sigma_dot, type: f32le }
      - { name: f, type: f32le }
      - { name: f_dot, type: f32le }
      - { name: u, type: f32le }
      - { name: axis, type: u8, enum: *labels50 }
  - id: 11012
    name: VISION_POSITION_DELTA
    crcExtra: 106
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: time_delta_usec, type: u64le, unit: us }
      - { name: angle_delta, type: f32le, count: 3, unit: rad }
      - { name: position_delta, type: f32le, count: 3, unit: m }
      - { name: confidence, type: f32le, unit: "%" }
  - id: 11021
    name: AOA_SSA
    crcExtra: 205
    key: [sysid, compid]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: AOA, type: f32le, unit: deg }
      - { name: SSA, type: f32le, unit: deg }
  - id: 11031
    name: ESC_TELEMETRY_1_TO_4
    crcExtra: 144
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11032
    name: ESC_TELEMETRY_5_TO_8
    crcExtra: 133
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11033
    name: ESC_TELEMETRY_9_TO_12
    crcExtra: 85
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11034
    name: OSD_PARAM_CONFIG
    crcExtra: 195
    key: [sysid, compid, param_id]
    fields:
      - { name: request_id, type: u32le }
      - { name: min_value, type: f32le }
      - { name: max_value, type: f32le }
      - { name: increment, type: f32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: osd_screen, type: u8 }
      - { name: osd_index, type: u8 }
      - { name: param_id, type: text, count: 16 }
      - { name: config_type, type: u8, enum: &labels149 { 0: OSD_PARAM_NONE, 1: OSD_PARAM_SERIAL_PROTOCOL, 2: OSD_PARAM_SERVO_FUNCTION, 3: OSD_PARAM_AUX_FUNCTION, 4: OSD_PARAM_FLIGHT_MODE, 5: OSD_PARAM_FAILSAFE_ACTION, 6: OSD_PARAM_FAILSAFE_ACTION_1, 7: OSD_PARAM_FAILSAFE_ACTION_2, 8: OSD_PARAM_NUM_TYPES } }
  - id: 11035
    name: OSD_PARAM_CONFIG_REPLY
    crcExtra: 79
    key: [sysid, compid]
    fields:
      - { name: request_id, type: u32le }
      - { name: result, type: u8, enum: &labels150 { 0: OSD_PARAM_SUCCESS, 1: OSD_PARAM_INVALID_SCREEN, 2: OSD_PARAM_INVALID_PARAMETER_INDEX, 3: OSD_PARAM_INVALID_PARAMETER } }
  - id: 11036
    name: OSD_PARAM_SHOW_CONFIG
    crcExtra: 128
    key: [sysid, compid]
    fields:
      - { name: request_id, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: osd_screen, type: u8 }
      - { name: osd_index, type: u8 }
  - id: 11037
    name: OSD_PARAM_SHOW_CONFIG_REPLY
    crcExtra: 177
    key: [sysid, compid, param_id]
    fields:
      - { name: request_id, type: u32le }
      - { name: min_value, type: f32le }
      - { name: max_value, type: f32le }
      - { name: increment, type: f32le }
      - { name: result, type: u8, enum: *labels150 }
      - { name: param_id, type: text, count: 16 }
      - { name: config_type, type: u8, enum: *labels149 }
  - id: 11038
    name: OBSTACLE_DISTANCE_3D
    crcExtra: 130
    key: [sysid, compid, obstacle_id]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: min_distance, type: f32le, unit: m }
      - { name: max_distance, type: f32le, unit: m }
      - { name: obstacle_id, type: u16le }
      - { name: sensor_type, type: u8, enum: *labels28 }
      - { name: frame, type: u8, enum: *labels11 }
  - id: 11039
    name: WATER_DEPTH
    crcExtra: 47
    key: [sysid, compid, id]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lng, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: f32le, unit: m }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: distance, type: f32le, unit: m }
      - { name: temperature, type: f32le, unit: degC }
      - { name: id, type: u8 }
      - { name: healthy, type: u8 }
  - id: 11040
    name: MCU_STATUS
    crcExtra: 142
    key: [sysid, compid, id]
    fields:
      - { name: MCU_temperature, type: i16le, unit: cdegC }
      - { name: MCU_voltage, type: u16le, unit: mV }
      - { name: MCU_voltage_min, type: u16le, unit: mV }
      - { name: MCU_voltage_max, type: u16le, unit: mV }
      - { name: id, type: u8 }
  - id: 11041
    name: ESC_TELEMETRY_13_TO_16
    crcExtra: 132
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11042
    name: ESC_TELEMETRY_17_TO_20
    crcExtra: 208
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11043
    name: ESC_TELEMETRY_21_TO_24
    crcExtra: 201
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11044
    name: ESC_TELEMETRY_25_TO_28
    crcExtra: 193
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11045
    name: ESC_TELEMETRY_29_TO_32
    crcExtra: 189
    key: [sysid, compid]
    fields:
      - { name: voltage, type: u16le, count: 4, unit: cV }
      - { name: current, type: u16le, count: 4, unit: cA }
      - { name: totalcurrent, type: u16le, count: 4, unit: mAh }
      - { name: rpm, type: u16le, count: 4, unit: rpm }
      - { name: count, type: u16le, count: 4 }
      - { name: temperature, type: u8, count: 4, unit: degC }
  - id: 11061
    name: NAMED_VALUE_STRING
    crcExtra: 162
    key: [sysid, compid, name]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: name, type: text, count: 10 }
      - { name: value, type: text, count: 64 }
  - id: 12901
    name: OPEN_DRONE_ID_BASIC_ID
    crcExtra: 114
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id_or_mac, type: u8, count: 20 }
      - { name: id_type, type: u8, enum: &labels151 { 0: NONE, 1: SERIAL_NUMBER, 2: CAA_REGISTRATION_ID, 3: UTM_ASSIGNED_UUID, 4: SPECIFIC_SESSION_ID } }
      - { name: ua_type, type: u8, enum: &labels152 { 0: NONE, 1: AEROPLANE, 2: HELICOPTER_OR_MULTIROTOR, 3: GYROPLANE, 4: HYBRID_LIFT, 5: ORNITHOPTER, 6: GLIDER, 7: KITE, 8: FREE_BALLOON, 9: CAPTIVE_BALLOON, 10: AIRSHIP, 11: FREE_FALL_PARACHUTE, 12: ROCKET, 13: TETHERED_POWERED_AIRCRAFT, 14: GROUND_OBSTACLE, 15: OTHER } }
      - { name: uas_id, type: u8, count: 20 }
  - id: 12902
    name: OPEN_DRONE_ID_LOCATION
    crcExtra: 254
    key: [sysid, compid]
    fields:
      - { name: latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: altitude_barometric, type: f32le, unit: m }
      - { name: altitude_geodetic, type: f32le, unit: m }
      - { name: height, type: f32le, unit: m }
      - { name: timestamp, type: f32le, unit: s }
      - { name: direction, type: u16le, scale: 0.01, unit: deg }
      - { name: speed_horizontal, type: u16le, unit: cm/s }
      - { name: speed_vertical, type: i16le, unit: cm/s }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id_or_mac, type: u8, count: 20 }
      - { name: status, type: u8, enum: &labels153 { 0: UNDECLARED, 1: GROUND, 2: AIRBORNE, 3: EMERGENCY, 4: REMOTE_ID_SYSTEM_FAILURE } }
      - { name: height_reference, type: u8, enum: &labels154 { 0: OVER_TAKEOFF, 1: OVER_GROUND } }
      - { name: horizontal_accuracy, type: u8, enum: &labels155 { 0: UNKNOWN, 1: "10NM", 2: "4NM", 3: "2NM", 4: "1NM", 5: "0_5NM", 6: "0_3NM", 7: "0_1NM", 8: "0_05NM", 9: "30_METER", 10: "10_METER", 11: "3_METER", 12: "1_METER" } }
      - { name: vertical_accuracy, type: u8, enum: &labels156 { 0: UNKNOWN, 1: "150_METER", 2: "45_METER", 3: "25_METER", 4: "10_METER", 5: "3_METER", 6: "1_METER" } }
      - { name: barometer_accuracy, type: u8, enum: *labels156 }
      - { name: speed_accuracy, type: u8, enum: &labels157 { 0: UNKNOWN, 1: "10_METERS_PER_SECOND", 2: "3_METERS_PER_SECOND", 3: "1_METERS_PER_SECOND", 4: "0_3_METERS_PER_SECOND" } }
      - { name: timestamp_accuracy, type: u8, enum: &labels158 { 0: UNKNOWN, 1: "0_1_SECOND", 2: "0_2_SECOND", 3: "0_3_SECOND", 4: "0_4_SECOND", 5: "0_5_SECOND", 6: "0_6_SECOND", 7: "0_7_SECOND", 8: "0_8_SECOND", 9: "0_9_SECOND", 10: "1_0_SECOND", 11: "1_1_SECOND", 12: "1_2_SECOND", 13: "1_3_SECOND", 14: "1_4_SECOND", 15: "1_5_SECOND" } }
  - id: 12903
    name: OPEN_DRONE_ID_AUTHENTICATION
    crcExtra: 140
    key: [sysid, compid]
    fields:
      - { name: timestamp, type: u32le, unit: s }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id_or_mac, type: u8, count: 20 }
      - { name: authentication_type, type: u8, enum: &labels159 { 0: NONE, 1: UAS_ID_SIGNATURE, 2: OPERATOR_ID_SIGNATURE, 3: MESSAGE_SET_SIGNATURE, 4: NETWORK_REMOTE_ID, 5: SPECIFIC_AUTHENTICATION } }
      - { name: data_page, type: u8 }
      - { name: last_page_index, type: u8 }
      - { name: length, type: u8, unit: bytes }
      - { name: authentication_data, type: u8, count: 23 }
  - id: 12904
    name: OPEN_DRONE_ID_SELF_ID
    crcExtra: 249
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id_or_mac, type: u8, count: 20 }
      - { name: description_type, type: u8, enum: &labels160 { 0: TEXT, 1: EMERGENCY, 2: EXTENDED_STATUS } }
      - { name: description, type: text, count: 23 }
  - id: 12905
    name: OPEN_DRONE_ID_SYSTEM
    crcExtra: 77
    key: [sysid, compid]
    fields:
      - { name: operator_latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: operator_longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: area_ceiling, type: f32le, unit: m }
      - { name: area_floor, type: f32le, unit: m }
      - { name: operator_altitude_geo, type: f32le, unit: m }
      - { name: timestamp, type: u32le, unit: s }
      - { name: area_count, type: u16le }
      - { name: area_radius, type: u16le, unit: m }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id_or_mac, type: u8, count: 20 }
      - { name: operator_location_type, type: u8, enum: &labels161 { 0: TAKEOFF, 1: LIVE_GNSS, 2: FIXED } }
      - { name: classification_type, type: u8, enum: &labels162 { 0: UNDECLARED, 1: EU } }
      - { name: category_eu, type: u8, enum: &labels163 { 0: UNDECLARED, 1: OPEN, 2: SPECIFIC, 3: CERTIFIED } }
      - { name: class_eu, type: u8, enum: &labels164 { 0: UNDECLARED, 1: CLASS_0, 2: CLASS_1, 3: CLASS_2, 4: CLASS_3, 5: CLASS_4, 6: CLASS_5, 7: CLASS_6 } }
  - id: 12906
    name: OPEN_DRONE_ID_OPERATOR_ID
    crcExtra: 49
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id_or_mac, type: u8, count: 20 }
      - { name: operator_id_type, type: u8, enum: &labels165 { 0: CAA } }
      - { name: operator_id, type: text, count: 20 }
  - id: 12916
    name: OPEN_DRONE_ID_MESSAGE_PACK
    crcExtra: 94
    key: [sysid, compid]
    fields:
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: id_or_mac, type: u8, count: 20 }
      - { name: single_message_size, type: u8, unit: bytes }
      - { name: msg_pack_size, type: u8 }
      - { name: messages, type: u8, count: 225 }
  - id: 12919
    name: OPEN_DRONE_ID_ARM_STATUS
    crcExtra: 139
    key: [sysid, compid]
    fields:
      - { name: status, type: u8, enum: &labels166 { 0: GOOD_TO_ARM, 1: PRE_ARM_FAIL_GENERIC } }
      - { name: error, type: text, count: 50 }
  - id: 12920
    name: OPEN_DRONE_ID_SYSTEM_UPDATE
    crcExtra: 7
    key: [sysid, compid]
    fields:
      - { name: operator_latitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: operator_longitude, type: i32le, scale: 1e-7, unit: deg }
      - { name: operator_altitude_geo, type: f32le, unit: m }
      - { name: timestamp, type: u32le, unit: s }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 12921
    name: HYGROMETER_SENSOR
    crcExtra: 20
    key: [sysid, compid, id]
    fields:
      - { name: temperature, type: i16le, unit: cdegC }
      - { name: humidity, type: u16le, unit: "c%" }
      - { name: id, type: u8 }
  - id: 17001
    name: TEST_TYPES
    crcExtra: 103
    key: [sysid, compid]
    fields:
      - { name: u64, type: u64le }
      - { name: s64, type: i64le }
      - { name: d, type: f64le }
      - { name: u64_array, type: u64le, count: 3 }
      - { name: s64_array, type: i64le, count: 3 }
      - { name: d_array, type: f64le, count: 3 }
      - { name: u32, type: u32le }
      - { name: s32, type: i32le }
      - { name: f, type: f32le }
      - { name: u32_array, type: u32le, count: 3 }
      - { name: s32_array, type: i32le, count: 3 }
      - { name: f_array, type: f32le, count: 3 }
      - { name: u16, type: u16le }
      - { name: s16, type: i16le }
      - { name: u16_array, type: u16le, count: 3 }
      - { name: s16_array, type: i16le, count: 3 }
      - { name: c, type: text, count: 1 }
      - { name: s, type: text, count: 10 }
      - { name: u8, type: u8 }
      - { name: s8, type: i8 }
      - { name: u8_array, type: u8, count: 3 }
      - { name: s8_array, type: i8, count: 3 }
  - id: 17151
    name: ARRAY_TEST_0
    crcExtra: 26
    key: [sysid, compid]
    fields:
      - { name: ar_u32, type: u32le, count: 4 }
      - { name: ar_u16, type: u16le, count: 4 }
      - { name: v1, type: u8 }
      - { name: ar_i8, type: i8, count: 4 }
      - { name: ar_u8, type: u8, count: 4 }
  - id: 17152
    name: ARRAY_TEST_1
    crcExtra: 72
    key: [sysid, compid]
    fields:
      - { name: ar_u32, type: u32le, count: 4 }
  - id: 17154
    name: ARRAY_TEST_3
    crcExtra: 19
    key: [sysid, compid]
    fields:
      - { name: ar_u32, type: u32le, count: 4 }
      - { name: v, type: u8 }
  - id: 17155
    name: ARRAY_TEST_4
    crcExtra: 89
    key: [sysid, compid]
    fields:
      - { name: ar_u32, type: u32le, count: 4 }
      - { name: v, type: u8 }
  - id: 17156
    name: ARRAY_TEST_5
    crcExtra: 27
    key: [sysid, compid]
    fields:
      - { name: c1, type: text, count: 5 }
      - { name: c2, type: text, count: 5 }
  - id: 17157
    name: ARRAY_TEST_6
    crcExtra: 14
    key: [sysid, compid]
    fields:
      - { name: ar_d, type: f64le, count: 2 }
      - { name: v3, type: u32le }
      - { name: ar_u32, type: u32le, count: 2 }
      - { name: ar_i32, type: i32le, count: 2 }
      - { name: ar_f, type: f32le, count: 2 }
      - { name: v2, type: u16le }
      - { name: ar_u16, type: u16le, count: 2 }
      - { name: ar_i16, type: i16le, count: 2 }
      - { name: v1, type: u8 }
      - { name: ar_u8, type: u8, count: 2 }
      - { name: ar_i8, type: i8, count: 2 }
      - { name: ar_c, type: text, count: 32 }
  - id: 17158
    name: ARRAY_TEST_7
    crcExtra: 187
    key: [sysid, compid]
    fields:
      - { name: ar_d, type: f64le, count: 2 }
      - { name: ar_f, type: f32le, count: 2 }
      - { name: ar_u32, type: u32le, count: 2 }
      - { name: ar_i32, type: i32le, count: 2 }
      - { name: ar_u16, type: u16le, count: 2 }
      - { name: ar_i16, type: i16le, count: 2 }
      - { name: ar_u8, type: u8, count: 2 }
      - { name: ar_i8, type: i8, count: 2 }
      - { name: ar_c, type: text, count: 32 }
  - id: 17159
    name: ARRAY_TEST_8
    crcExtra: 106
    key: [sysid, compid]
    fields:
      - { name: ar_d, type: f64le, count: 2 }
      - { name: v3, type: u32le }
      - { name: ar_u16, type: u16le, count: 2 }
  - id: 42001
    name: ICAROUS_HEARTBEAT
    crcExtra: 227
    key: [sysid, compid]
    fields:
      - { name: status, type: u8, enum: &labels167 { 0: IDLE, 1: TAKEOFF, 2: CLIMB, 3: CRUISE, 4: APPROACH, 5: LAND } }
  - id: 42002
    name: ICAROUS_KINEMATIC_BANDS
    crcExtra: 239
    key: [sysid, compid]
    fields:
      - { name: min1, type: f32le, unit: deg }
      - { name: max1, type: f32le, unit: deg }
      - { name: min2, type: f32le, unit: deg }
      - { name: max2, type: f32le, unit: deg }
      - { name: min3, type: f32le, unit: deg }
      - { name: max3, type: f32le, unit: deg }
      - { name: min4, type: f32le, unit: deg }
      - { name: max4, type: f32le, unit: deg }
      - { name: min5, type: f32le, unit: deg }
      - { name: max5, type: f32le, unit: deg }
      - { name: numBands, type: i8 }
      - { name: type1, type: u8, enum: &labels168 { 0: ICAROUS_TRACK_BAND_TYPE_NONE, 1: ICAROUS_TRACK_BAND_TYPE_NEAR, 2: ICAROUS_TRACK_BAND_TYPE_RECOVERY } }
      - { name: type2, type: u8, enum: *labels168 }
      - { name: type3, type: u8, enum: *labels168 }
      - { name: type4, type: u8, enum: *labels168 }
      - { name: type5, type: u8, enum: *labels168 }
  - id: 50002
    name: CUBEPILOT_RAW_RC
    crcExtra: 246
    key: [sysid, compid]
    fields:
      - { name: rc_raw, type: u8, count: 32 }
  - id: 50003
    name: HERELINK_VIDEO_STREAM_INFORMATION
    crcExtra: 181
    key: [sysid, compid]
    fields:
      - { name: framerate, type: f32le, unit: Hz }
      - { name: bitrate, type: u32le, unit: bits/s }
      - { name: resolution_h, type: u16le, unit: pix }
      - { name: resolution_v, type: u16le, unit: pix }
      - { name: rotation, type: u16le, unit: deg }
      - { name: camera_id, type: u8 }
      - { name: status, type: u8 }
      - { name: uri, type: text, count: 230 }
  - id: 50004
    name: HERELINK_TELEM
    crcExtra: 62
    key: [sysid, compid]
    fields:
      - { name: rf_freq, type: u32le }
      - { name: link_bw, type: u32le }
      - { name: link_rate, type: u32le }
      - { name: snr, type: i16le }
      - { name: cpu_temp, type: i16le }
      - { name: board_temp, type: i16le }
      - { name: rssi, type: u8 }
  - id: 50005
    name: CUBEPILOT_FIRMWARE_UPDATE_START
    crcExtra: 240
    key: [sysid, compid]
    fields:
      - { name: size, type: u32le, unit: bytes }
      - { name: crc, type: u32le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 50006
    name: CUBEPILOT_FIRMWARE_UPDATE_RESP
    crcExtra: 152
    key: [sysid, compid]
    fields:
      - { name: offset, type: u32le, unit: bytes }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 52001
    name: AIRLINK_AUTH
    crcExtra: 13
    key: [sysid, compid]
    fields:
      - { name: login, type: text, count: 50 }
      - { name: password, type: text, count: 50 }
  - id: 52002
    name: AIRLINK_AUTH_RESPONSE
    crcExtra: 239
    key: [sysid, compid]
    fields:
      - { name: resp_type, type: u8, enum: &labels169 { 0: AIRLINK_ERROR_LOGIN_OR_PASS, 1: AIRLINK_AUTH_OK } }
  - id: 52502
    name: CONTROL_LOADING_AXIS
    crcExtra: 240
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: position, type: f32le, unit: deg }
      - { name: velocity, type: f32le, unit: deg/s }
      - { name: force, type: f32le }
      - { name: axis, type: u8, enum: &labels170 { 0: ROLL, 1: PITCH, 2: THRUST, 3: YAW } }
  - id: 52503
    name: MOTION_PLATFORM_STATE
    crcExtra: 88
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: x, type: f32le, unit: m }
      - { name: "y", type: f32le, unit: m }
      - { name: z, type: f32le, unit: m }
      - { name: roll, type: f32le, unit: rad }
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: vel_x, type: f32le, unit: m/s }
      - { name: vel_y, type: f32le, unit: m/s }
      - { name: vel_z, type: f32le, unit: m/s }
      - { name: vel_roll, type: f32le, unit: rad/s }
      - { name: vel_pitch, type: f32le, unit: rad/s }
      - { name: vel_yaw, type: f32le, unit: rad/s }
      - { name: acc_x, type: f32le, unit: m/s/s }
      - { name: acc_y, type: f32le, unit: m/s/s }
      - { name: acc_z, type: f32le, unit: m/s/s }
      - { name: acc_roll, type: f32le }
      - { name: acc_pitch, type: f32le }
      - { name: acc_yaw, type: f32le }
      - { name: health, type: u8, enum: &labels171 { 0: OK, 1: WARNING, 2: ERROR, 3: CRITICAL } }
      - { name: mode, type: u8, enum: &labels172 { 0: UNKNOWN, 1: UNINITIALIZED, 2: "OFF", 3: SETTLED, 4: NEUTRAL, 5: FROZEN, 6: ENGAGED } }
  - id: 52504
    name: REXROTH_MOTION_PLATFORM
    crcExtra: 96
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: frame_count, type: u32le }
      - { name: motion_status, type: u32le }
      - { name: actuator1, type: f32le, unit: m }
      - { name: actuator2, type: f32le, unit: m }
      - { name: actuator3, type: f32le, unit: m }
      - { name: actuator4, type: f32le, unit: m }
      - { name: actuator5, type: f32le, unit: m }
      - { name: actuator6, type: f32le, unit: m }
      - { name: platform_setpoint_x, type: f32le, unit: m }
      - { name: platform_setpoint_y, type: f32le, unit: m }
      - { name: platform_setpoint_z, type: f32le, unit: m }
      - { name: platform_setpoint_roll, type: f32le, unit: rad }
      - { name: platform_setpoint_pitch, type: f32le, unit: rad }
      - { name: platform_setpoint_yaw, type: f32le, unit: rad }
      - { name: effect_setpoint_x, type: f32le, unit: m }
      - { name: effect_setpoint_y, type: f32le, unit: m }
      - { name: effect_setpoint_z, type: f32le, unit: m }
      - { name: effect_setpoint_roll, type: f32le, unit: rad }
      - { name: effect_setpoint_pitch, type: f32le, unit: rad }
      - { name: effect_setpoint_yaw, type: f32le, unit: rad }
      - { name: error_code, type: u8 }
  - id: 52505
    name: MOTION_CUE_EXTRA
    crcExtra: 177
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: vel_roll, type: f32le, unit: rad/s }
      - { name: vel_pitch, type: f32le, unit: rad/s }
      - { name: vel_yaw, type: f32le, unit: rad/s }
      - { name: acc_x, type: f32le, unit: m/s/s }
      - { name: acc_y, type: f32le, unit: m/s/s }
      - { name: acc_z, type: f32le, unit: m/s/s }
  - id: 52506
    name: EYE_TRACKING_DATA
    crcExtra: 215
    key: [sysid, compid, sensor_id]
    fields:
      - { name: time_usec, type: u64le, unit: us }
      - { name: gaze_origin_x, type: f32le, unit: m }
      - { name: gaze_origin_y, type: f32le, unit: m }
      - { name: gaze_origin_z, type: f32le, unit: m }
      - { name: gaze_direction_x, type: f32le }
      - { name: gaze_direction_y, type: f32le }
      - { name: gaze_direction_z, type: f32le }
      - { name: video_gaze_x, type: f32le }
      - { name: video_gaze_y, type: f32le }
      - { name: surface_gaze_x, type: f32le }
      - { name: surface_gaze_y, type: f32le }
      - { name: sensor_id, type: u8 }
      - { name: surface_id, type: u8 }
  - id: 52601
    name: LED_STRIP_CONFIG
    crcExtra: 181
    key: [sysid, compid]
    fields:
      - { name: colors, type: u32le, count: 8 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: mode, type: u8, enum: &labels173 { 0: ALL, 1: INDEX, 2: FOLLOW_FLIGHT_MODE, 3: CLEAR } }
      - { name: index, type: u8 }
      - { name: length, type: u8 }
      - { name: id, type: u8 }
  - id: 52602
    name: LED_STRIP_STATE
    crcExtra: 102
    key: [sysid, compid]
    fields:
      - { name: colors, type: u32le, count: 8 }
      - { name: length, type: u8 }
      - { name: index, type: u8 }
      - { name: id, type: u8 }
      - { name: following_flight_mode, type: u8 }
  - id: 60001
    name: AUTOPILOT_STATE_FOR_GIMBAL_DEVICE_EXT
    crcExtra: 4
    key: [sysid, compid]
    fields:
      - { name: time_boot_us, type: u64le, unit: us }
      - { name: wind_x, type: f32le, unit: m/s }
      - { name: wind_y, type: f32le, unit: m/s }
      - { name: wind_correction_angle, type: f32le, unit: rad }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
  - id: 60011
    name: STORM32_GIMBAL_MANAGER_INFORMATION
    crcExtra: 208
    key: [sysid, compid, gimbal_id]
    fields:
      - { name: device_cap_flags, type: u32le, flags: *labels82 }
      - { name: manager_cap_flags, type: u32le, flags: &labels174 { 1: HAS_PROFILES } }
      - { name: roll_min, type: f32le, unit: rad }
      - { name: roll_max, type: f32le, unit: rad }
      - { name: pitch_min, type: f32le, unit: rad }
      - { name: pitch_max, type: f32le, unit: rad }
      - { name: yaw_min, type: f32le, unit: rad }
      - { name: yaw_max, type: f32le, unit: rad }
      - { name: gimbal_id, type: u8 }
  - id: 60012
    name: STORM32_GIMBAL_MANAGER_STATUS
    crcExtra: 183
    key: [sysid, compid, gimbal_id]
    fields:
      - { name: device_flags, type: u16le, flags: *labels83 }
      - { name: manager_flags, type: u16le, flags: &labels175 { 1: RC_ACTIVE, 2: CLIENT_ONBOARD_ACTIVE, 4: CLIENT_AUTOPILOT_ACTIVE, 8: CLIENT_GCS_ACTIVE, 16: CLIENT_CAMERA_ACTIVE, 32: CLIENT_GCS2_ACTIVE, 64: CLIENT_CAMERA2_ACTIVE, 128: CLIENT_CUSTOM_ACTIVE, 256: CLIENT_CUSTOM2_ACTIVE, 512: SET_SUPERVISON, 1024: SET_RELEASE } }
      - { name: gimbal_id, type: u8 }
      - { name: supervisor, type: u8, enum: &labels176 { 0: NONE, 1: ONBOARD, 2: AUTOPILOT, 3: GCS, 4: CAMERA, 5: GCS2, 6: CAMERA2, 7: CUSTOM, 8: CUSTOM2 } }
      - { name: profile, type: u8, enum: &labels177 { 0: DEFAULT, 1: CUSTOM, 2: COOPERATIVE, 3: EXCLUSIVE, 4: PRIORITY_COOPERATIVE, 5: PRIORITY_EXCLUSIVE } }
  - id: 60013
    name: STORM32_GIMBAL_MANAGER_CONTROL
    crcExtra: 99
    key: [sysid, compid, gimbal_id]
    fields:
      - { name: q, type: f32le, count: 4 }
      - { name: angular_velocity_x, type: f32le, unit: rad/s }
      - { name: angular_velocity_y, type: f32le, unit: rad/s }
      - { name: angular_velocity_z, type: f32le, unit: rad/s }
      - { name: device_flags, type: u16le, flags: *labels83 }
      - { name: manager_flags, type: u16le, flags: *labels175 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: gimbal_id, type: u8 }
      - { name: client, type: u8, enum: *labels176 }
  - id: 60014
    name: STORM32_GIMBAL_MANAGER_CONTROL_PITCHYAW
    crcExtra: 129
    key: [sysid, compid, gimbal_id]
    fields:
      - { name: pitch, type: f32le, unit: rad }
      - { name: yaw, type: f32le, unit: rad }
      - { name: pitch_rate, type: f32le, unit: rad/s }
      - { name: yaw_rate, type: f32le, unit: rad/s }
      - { name: device_flags, type: u16le, flags: *labels83 }
      - { name: manager_flags, type: u16le, flags: *labels175 }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: gimbal_id, type: u8 }
      - { name: client, type: u8, enum: *labels176 }
  - id: 60015
    name: STORM32_GIMBAL_MANAGER_CORRECT_ROLL
    crcExtra: 134
    key: [sysid, compid, gimbal_id]
    fields:
      - { name: roll, type: f32le, unit: rad }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: gimbal_id, type: u8 }
      - { name: client, type: u8, enum: *labels176 }
  - id: 60021
    name: QSHOT_STATUS
    crcExtra: 202
    key: [sysid, compid]
    fields:
      - { name: mode, type: u16le, enum: &labels178 { 0: UNDEFINED, 1: DEFAULT, 2: GIMBAL_RETRACT, 3: GIMBAL_NEUTRAL, 4: GIMBAL_MISSION, 5: GIMBAL_RC_CONTROL, 6: POI_TARGETING, 7: SYSID_TARGETING, 8: CABLECAM_2POINT, 9: HOME_TARGETING } }
      - { name: shot_state, type: u16le }
  - id: 60041
    name: FRSKY_PASSTHROUGH_ARRAY
    crcExtra: 156
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: count, type: u8 }
      - { name: packet_buf, type: u8, count: 240 }
  - id: 60042
    name: PARAM_VALUE_ARRAY
    crcExtra: 191
    key: [sysid, compid]
    fields:
      - { name: param_count, type: u16le }
      - { name: param_index_first, type: u16le }
      - { name: flags, type: u16le }
      - { name: param_array_len, type: u8 }
      - { name: packet_buf, type: u8, count: 248 }
  - id: 60046
    name: MLRS_RADIO_LINK_STATS
    crcExtra: 14
    key: [sysid, compid]
    fields:
      - { name: flags, type: u16le, flags: &labels179 { 1: RSSI_DBM, 2: RX_RECEIVE_ANTENNA2, 4: RX_TRANSMIT_ANTENNA1, 8: RX_TRANSMIT_ANTENNA2, 16: TX_RECEIVE_ANTENNA2, 32: TX_TRANSMIT_ANTENNA1, 64: TX_TRANSMIT_ANTENNA2 } }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: rx_LQ_rc, type: u8, unit: "c%" }
      - { name: rx_LQ_ser, type: u8, unit: "c%" }
      - { name: rx_rssi1, type: u8 }
      - { name: rx_snr1, type: i8 }
      - { name: tx_LQ_ser, type: u8, unit: "c%" }
      - { name: tx_rssi1, type: u8 }
      - { name: tx_snr1, type: i8 }
      - { name: rx_rssi2, type: u8 }
      - { name: rx_snr2, type: i8 }
      - { name: tx_rssi2, type: u8 }
      - { name: tx_snr2, type: i8 }
      - { name: frequency1, type: f32le, unit: Hz }
      - { name: frequency2, type: f32le, unit: Hz }
  - id: 60047
    name: MLRS_RADIO_LINK_INFORMATION
    crcExtra: 171
    key: [sysid, compid]
    fields:
      - { name: tx_frame_rate, type: u16le, unit: Hz }
      - { name: rx_frame_rate, type: u16le, unit: Hz }
      - { name: tx_ser_data_rate, type: u16le }
      - { name: rx_ser_data_rate, type: u16le }
      - { name: target_system, type: u8 }
      - { name: target_component, type: u8 }
      - { name: type, type: u8, enum: &labels180 { 0: GENERIC, 1: HERELINK, 2: DRAGONLINK, 3: RFD900, 4: CROSSFIRE, 5: EXPRESSLRS, 6: MLRS } }
      - { name: mode, type: u8 }
      - { name: tx_power, type: i8, unit: dBm }
      - { name: rx_power, type: i8, unit: dBm }
      - { name: mode_str, type: text, count: 6 }
      - { name: band_str, type: text, count: 6 }
      - { name: tx_receive_sensitivity, type: u8 }
      - { name: rx_receive_sensitivity, type: u8 }
  - id: 60048
    name: MLRS_RADIO_LINK_FLOW_CONTROL
    crcExtra: 55
    key: [sysid, compid]
    fields:
      - { name: tx_ser_rate, type: u16le, unit: bytes/s }
      - { name: rx_ser_rate, type: u16le, unit: bytes/s }
      - { name: tx_used_ser_bandwidth, type: u8, unit: "c%" }
      - { name: rx_used_ser_bandwidth, type: u8, unit: "c%" }
      - { name: txbuf, type: u8, unit: "c%" }
  - id: 60051
    name: AVSS_PRS_SYS_STATUS
    crcExtra: 220
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: error_status, type: u32le }
      - { name: battery_status, type: u32le }
      - { name: arm_status, type: u8 }
      - { name: charge_status, type: u8 }
  - id: 60052
    name: AVSS_DRONE_POSITION
    crcExtra: 245
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: lat, type: i32le, scale: 1e-7, unit: deg }
      - { name: lon, type: i32le, scale: 1e-7, unit: deg }
      - { name: alt, type: i32le, unit: mm }
      - { name: ground_alt, type: f32le, unit: m }
      - { name: barometer_alt, type: f32le, unit: m }
  - id: 60053
    name: AVSS_DRONE_IMU
    crcExtra: 101
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: q1, type: f32le }
      - { name: q2, type: f32le }
      - { name: q3, type: f32le }
      - { name: q4, type: f32le }
      - { name: xacc, type: f32le, unit: m/s/s }
      - { name: yacc, type: f32le, unit: m/s/s }
      - { name: zacc, type: f32le, unit: m/s/s }
      - { name: xgyro, type: f32le, unit: rad/s }
      - { name: ygyro, type: f32le, unit: rad/s }
      - { name: zgyro, type: f32le, unit: rad/s }
  - id: 60054
    name: AVSS_DRONE_OPERATION_MODE
    crcExtra: 45
    key: [sysid, compid]
    fields:
      - { name: time_boot_ms, type: u32le, unit: ms }
      - { name: M300_operation_mode, type: u8 }
      - { name: horsefly_operation_mode, type: u8 }
