import { describe, expect, it } from 'vitest';
import { editProfile, EMPTY_PROFILE } from './edit-profile';
import { parseProfile } from './parse-profile';

const field = { name: 't °C', offset: 2, type: 'i16le', enum: { 1: 'on' } };
const naming = (id) => ({ kind: 'field', id, messageName: 'New', field });
const namesOf = (text) =>
  parseProfile(text).messages.map(({ name, fields }) => `${name}: ${fields.map((f) => f.name)}`);

const SHARED = `# Rig 4
messages:
  - id: 0x01 # the oven
    name: A
    fields: &both
      - { name: a, type: u8 }
  - { id: 2, name: B, fields: *both }
`;

describe('editProfile', () => {
  it('starts a message for a new id, with a field to a line', () => {
    expect(editProfile(EMPTY_PROFILE, naming(7))).toBe(`version: 1
messages:
  - id: 7
    name: New
    fields:
      - { name: t °C, offset: 2, type: i16le, enum: { 1: on } }
`);
  });

  it('keeps comments and spelling, and changes one message of those that share fields', () => {
    const text = editProfile(SHARED, naming(1));
    expect(text).toMatch(/^# Rig 4\n.*\n {2}- id: 0x0?1 # the oven/);
    expect(namesOf(text)).toEqual(['A: a,t °C', 'B: a']);
    expect(namesOf(editProfile(SHARED, naming(2)))).toEqual(['A: a', 'B: a,t °C']);
  });

  it('replaces a message whose anchor others use', () => {
    const messages = [{ id: 1, name: 'C', fields: [field] }];
    expect(namesOf(editProfile(SHARED, { kind: 'messages', messages }))).toEqual([
      'C: t °C',
      'B: a',
    ]);
  });

  it('takes ids from a list, and rewrites only a message that it is told to', () => {
    const text = 'messages:\n  - { id: [1, 2, 3], name: L }\n  - { id: 4, name: M }\n';
    const put = (messages, updates?) =>
      parseProfile(editProfile(text, { kind: 'messages', messages, updates })).messages;
    expect(put([{ id: [2, 4], name: 'N' }])).toEqual([
      { id: [1, 3], name: 'L' },
      { id: [2, 4], name: 'N' },
    ]);
    expect(() => put([{ id: 9, name: 'M' }])).toThrow('Another message is named M');
    expect(put([{ id: 9, name: 'M' }], ['M'])[1]).toEqual({ id: [9], name: 'M' });
  });

  it('keeps the comments and spelling of a message that it updates', () => {
    const messages = [{ id: 1, name: 'A', fields: [field, { name: 'a', type: 'i8' }] }];
    const noted = SHARED.replace('type: u8 }', 'type: u8 } # lid');
    const text = editProfile(noted, { kind: 'messages', messages, updates: ['A'] });
    expect(text).toMatch(/id: 0x0?1 # the oven[^]*type: i8 } # lid/);
    expect(namesOf(text)).toEqual(['A: t °C,a', 'B: a']);
  });

  it('leaves JSON as JSON', () => {
    expect(JSON.parse(editProfile('{"name": "j"}', naming(1))).messages[0].fields).toEqual([field]);
  });

  it('refuses an edit that would spoil the profile', () => {
    const once = editProfile(EMPTY_PROFILE, naming(1));
    expect(() => editProfile(once, naming(1))).toThrow('Another field here is named t °C');
  });
});
