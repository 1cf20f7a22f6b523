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

  it('leaves JSON as JSON', () => {
    expect(JSON.parse(editProfile('{"name": "j"}', naming(1))).messages[0].fields).toEqual([field]);
  });

  it('refuses an edit that would spoil the profile', () => {
    const once = editProfile(EMPTY_PROFILE, naming(1));
    expect(() => editProfile(once, naming(1))).toThrow('Another field here is named t °C');
  });
});
