import { expect, test } from 'vitest';
import { importHeader } from '../../formats/c/import-headers';
import { ChunkWriter } from '../../pip/chunk-writer';
import { PIP } from '../../pip/codecs';
import { matchStructs } from './match-structs';

/** `records` has a payload, or its size, by id. Gives each struct's ids and their basis. */
function match(text, records, setting = {}) {
  const samples = Object.entries(records).map(([id, given]) => {
    const payload = typeof given === 'number' ? new Uint8Array(given) : given;
    return {
      id: Number(id),
      minSize: payload.length,
      maxSize: payload.length,
      payloads: [payload],
    };
  });
  const all = { samples, body: [], imported: new Map(), taken: new Set(), ...setting };
  return matchStructs(importHeader(text), all)
    .filter(({ ids }) => ids.length > 0)
    .map(({ struct, ids, basis }) => `${struct.name} ${ids} ${basis}`);
}

const TWINS = 'struct NavState { float yaw; }; typedef struct { int rpm; } motor_t;';

test.each([
  'enum { ID_NAV_STATE = 1, ID_MOTOR };',
  'enum class MsgId : int { None, NavState, Motor };',
  '#define ROVER_MSG_NAVSTATE 1\n#define ROVER_MSG_MOTOR 0x02\n#define MOTOR_SIZE 1\n',
  'constexpr int kNavId = 1; const int MotorPacketType = kNavId + 1;',
  'namespace ids { const int nav_state = 1, motor = 2; }',
  'enum Gear { MOTOR_LOW = 1, MOTOR_HIGH }; enum Packet { P_NAV_STATE = 1, P_MOTOR };',
])('tells structs of one size apart by %s', (names) => {
  expect(match(`${names}\n${TWINS}`, { 1: 4, 2: 4 })).toEqual([
    'NavState 1 name',
    'motor_t 2 name',
  ]);
});

test('takes an id from inside a struct, and the longer of two names', () => {
  const text = `struct A { enum { Id = 7 }; int a; }; struct B { static const int TYPE = 8; int b; };
    struct Gps { int c; }; struct GpsFix { int d; }; enum { ID_GPS_FIX_1 = 1, ID_GPS_FIX_2, ID_GPS };`;
  expect(match(text, { 1: 4, 2: 4, 3: 4, 7: 4, 8: 4 })).toEqual([
    'A 7 name',
    'B 8 name',
    'Gps 3 name',
    'GpsFix 1,2 name',
  ]);
});

test('proposes by fit only where one struct alone decodes the records', () => {
  const text = `${TWINS} struct Vec { short x, y, z; }; struct Wheel { Vec v; short t; };`;
  expect(match(text, { 1: 4, 2: 8, 3: 8, 4: 6, 5: 9 })).toEqual(['Wheel 2,3 fit']);
  expect(match(text, { 2: 8, 3: 8 }, { taken: new Set([3]) })).toEqual(['Wheel 2 fit']);
});

test('proposes no name that the records contradict, and keeps one for an id that is absent', () => {
  const text =
    'enum { ID_A = 1, ID_C = 3 }; struct A { int a; }; struct B { double b; }; struct C { char c; };';
  expect(match(text, { 1: 8 })).toEqual(['C 3 name']);
});

test("keeps the profile's ids, and counts from its body", () => {
  const imported = new Map([['motor_t', [1, 9]]]);
  expect(match(TWINS, { 1: 4, 2: 4 }, { imported })).toEqual([
    'NavState 2 fit',
    'motor_t 1,9 profile',
  ]);
  const renumbered = `enum { ID_NAV_STATE = 1 }; ${TWINS}`;
  expect(match(renumbered, { 1: 4 }, { imported })).toEqual([
    'NavState 1 name',
    'motor_t 9 profile',
  ]);
  const body = [{ offset: 2, trailer: 1, zeroFill: false }];
  expect(match('struct A { int a; };', { 1: 4, 2: 7 }, { body })).toEqual(['A 2 fit']);
});

test('tries streams and chunks on the bytes, to the last one', () => {
  const text = `struct Note { PIString text; char level; };
    struct Heat { float c PIMETA(id=1); };
    struct Load { float amps; double volts; };
    enum { ID_LOAD = 5 };`;
  const heat = new ChunkWriter(1).add(1, PIP.f32, 1).toBytes();
  const records = {
    1: Uint8Array.of(1, 0, 0, 0, 65, 0, 3),
    2: Uint8Array.of(1, 0, 0, 0, 65, 0, 3, 0),
    3: heat,
    4: new ChunkWriter().add(1, PIP.f64, 1).toBytes(),
    5: Uint8Array.from({ length: 12 }, () => 9),
  };
  expect(match(text, records)).toEqual(['Note 1 fit', 'Heat 3 fit', 'Load 5 name']);
});

test.each([1, 2])('fits a chunk stream of version %i behind its length', (version) => {
  const stream = new ChunkWriter(version).add(1, PIP.f32, 1).toBytes();
  const records = {
    1: Uint8Array.of(stream.length, 0, 0, 0, ...stream),
    2: Uint8Array.of(stream.length, 0, 0, 0, ...stream, 0),
  };
  expect(match('struct Heat { float c PIMETA(id=1); };', records)).toEqual(['Heat 1 fit']);
});
