import { parseFrame } from '../can/candump';
import { MAX_STORED_BYTES, storeFrame } from '../can/frame';
import { recordIdOf } from '../can/record-id';
import { readDefinition } from '../profiles/read-definition';

export const CAR_DBC = `VERSION ""

NS_ :
	CM_
	VAL_
	SG_MUL_VAL_

BS_:

BU_: ECU
	Dash

VAL_TABLE_ Switch 0 "Off" 1 "On" ;

BO_ 263 Engine: 8 ECU
 SG_ Speed : 0|16@1+ (0.25,0) [0|16383] "rpm" Dash
 SG_ Coolant : 23|12@0- (0.1,-40) [0|0] "°C" Dash
 SG_ Fan : 24|1@1+ (1,0) [0|1] "" Dash
 SG_ Load : 32|32@1- (1,0) [0|0] "" Dash

BO_ 2147483649 Cell: 8 ECU
 SG_ Page M : 0|8@1+ (1,0) [0|0] "" Dash
 SG_ Row m2M : 8|8@1+ (1,0) [0|0] "" Dash
 SG_ Volts m1 : 8|8@1+ (0.5,0) [0|0] "V" Dash
 SG_ Heat m0 : 16|8@1- (1,0) [0|0] "" Dash

CM_ BO_ 263 "Two lines, and a \\"quote\\";
BO_ 1 NotAMessage: 8 ECU";
BA_ "SystemSignalLongSymbol" SG_ 2147483649 Heat "HeatOfTheCellThatTheRowSelectsInKelvin";
VAL_ 263 Coolant -1 "Broken" ;
VAL_ 263 Fan Switch;
SIG_VALTYPE_ 263 Load : 1;
SG_MUL_VAL_ 2147483649 Heat Row 0-0, 5-7;
`;

/** Every kind of frame, as `candump -l` writes it. */
export const CANDUMP = `(1700000000.000001) can0 107#401F28010000C03F
(1700000000.010000) can1 00000001#0206FB0000000000
(1700000000.020000) can0 000#
(1700000000.030000) can0 107#R
(1700000000.040000) vcan0 18FEF100#R3
(1700000000.050000) can0 20000004#0004000000000000
(1700000000.060000) can0 7FF##1000102030405060708090A0B
(1700000000.070000) can1 123#0102030405060708_C T
`;

export const ASC = `date Tue Nov 14 10:13:20.000 pm 2023
base hex  timestamps absolute
internal events logged
// version 13.0.0
Begin Triggerblock Tue Nov 14 10:13:20.000 pm 2023
   0.000000 Start of measurement
   0.001000 1  107             Rx   d 8 40 1F 28 01 00 00 C0 3F  Length = 0 BitCount = 0 ID = 263
   0.002000 2  Cell            Tx   d 2 01 07  Length = 0 BitCount = 0 ID = 1x
   0.003000 1  123             Rx   r
   0.004000 1  ErrorFrame
   0.005000 CANFD   1 Rx   1ABx  Wide  1 0 9 12 00 01 02 03 04 05 06 07 08 09 0A 0B  0 0 3000 0 0 0 0 0
   0.006000 CANFD   1 Rx    1AB        0 0 1  1 FF  0 0 0 0 0 0 0 0
   1.000000 1  Statistic: D 0 R 0 XD 0 XR 0 E 0 O 0 B 0.00%
End TriggerBlock
`;

/** A DBC's profile, and the warnings of reading it. */
export function dbcOf(text) {
  const warnings = [];
  const files = { read: () => text, resolve: (name) => name, warn: (one) => warnings.push(one) };
  return { profile: readDefinition('car.dbc', files), warnings };
}

/** The record of a frame such as `123#DEAD`. */
export function canRecord(text, bus = 0) {
  const [frame, buffer] = [{ ...parseFrame(text), bus }, new Uint8Array(MAX_STORED_BYTES)];
  return { id: recordIdOf(frame), data: buffer.slice(0, storeFrame(frame, buffer)) };
}
