import { expect, test } from 'vitest';
import { mergeMembers } from './merge-members';

const at = (offset, name, type, more = {}) => ({ name, offset, type, ...more });
const merge = (...lists) => {
  const { members, notes } = mergeMembers(...lists.map((fields) => fields && { fields }));
  return { fields: members.fields, notes };
};

const [yaw, flags] = [at(0, 'yaw', 'i16le', { unit: 'cdeg' }), at(2, 'flags', 'u8')];
const scaled = { ...yaw, unit: 'deg', scale: 0.01, description: 'Mine' };
const armed = at(2, 'armed', 'bool', { bits: [0, 1] });
const grown = [at(0, 'time', 'u32le'), { ...yaw, offset: 4 }, { ...flags, offset: 6 }];

test.each([
  ['with', [yaw, flags]],
  ['without', undefined],
])(
  'keeps settings and added fields at their new places, %s a record of the last import',
  (_, base) => {
    expect(merge([scaled, flags, armed], base, grown).fields).toEqual([
      grown[0],
      { ...scaled, offset: 4 },
      grown[2],
      { ...armed, offset: 6 },
    ]);
  },
);

test("keeps the user's names, types, labels and deletions, and takes the header's changes", () => {
  const mode = at(3, 'mode', 'u8', { enum: { 0: 'Off', 1: 'On' } });
  const spare = at(4, 'spare', 'u8');
  const mine = [yaw, at(2, 'state', 'i8'), { ...mode, enum: { 0: 'Parked', 1: 'On' } }];
  const next = [{ ...yaw, unit: 'mrad' }, flags, { ...mode, enum: { 0: 'Off', 2: 'On' } }, spare];
  expect(merge(mine, [yaw, flags, mode, spare], next)).toEqual({
    fields: [next[0], mine[1], { ...mode, enum: { 0: 'Parked', 2: 'On' } }],
    notes: [],
  });
});

test.each([
  [[yaw, flags, armed], [yaw], [yaw], ['flags is dropped', 'Your field armed is dropped']],
  [[yaw, flags, armed], [yaw, at(2, 'flags', 'f32le')], 'next', ['Your field armed is dropped']],
  [[{ ...yaw, type: 'u16le' }, flags], [at(0, 'yaw', 'f32le'), flags], 'next', ['corrected']],
  [[scaled, flags], [at(0, 'yaw', 'text', { count: 2 }), flags], 'next', ['now of type text']],
  [[scaled, flags], [{ ...yaw, unit: 'mrad' }, flags], [scaled, flags], ['the header says mrad']],
])('says what it cannot keep, or keeps in doubt (%#)', (mine, next, fields, words) => {
  expect(merge(mine, [yaw, flags], next)).toEqual({
    fields: fields === 'next' ? next : fields,
    notes: words.map((each) => expect.stringContaining(each)),
  });
});

test('follows a renamed count, and goes into groups and chunks', () => {
  const stream = (name) => [
    { name, type: 'u8' },
    { name: 'v', type: 'u8', count: name },
  ];
  expect(merge(stream('points'), stream('n'), stream('n')).fields).toEqual(stream('points'));
  const chunks = (id, field, more) => ({
    chunks: { [id]: { name: 'pose', fields: [field] }, ...more },
  });
  const extra = { 9: { name: 'extra', type: 'u8' } };
  expect(mergeMembers(chunks(1, scaled, extra), chunks(1, yaw), chunks(2, yaw))).toEqual({
    members: chunks(2, scaled, extra),
    notes: [],
  });
});
