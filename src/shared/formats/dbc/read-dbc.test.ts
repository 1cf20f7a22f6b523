import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fieldsToJson } from '../../fields/to-json';
import { toHex } from '../../hex';
import { Decoder } from '../../profiles/decoder';
import { parseProfile } from '../../profiles/parse-profile';
import { writeProfile } from '../../profiles/write-profile';
import { canRecord, CAR_DBC, dbcOf } from '../../testing/can';
import { expectContract } from '../../testing/format-contract';

const decoderOf = (text) => new Decoder(dbcOf(text).profile);
function decoded(text, frame, bus?) {
  const { id, data } = canRecord(frame, bus);
  const result = decoderOf(text).decode(id, data);
  return result && { ...result, fields: fieldsToJson(result.fields) };
}
const signal = (name, place) => ` SG_ ${name} : ${place} (1,0) [0|0] "" X\n`;

describe('a DBC', () => {
  it('gives scaled values, labels and floats, and is a profile that reads back', () => {
    const { profile, warnings } = dbcOf(CAR_DBC);
    expect(warnings).toEqual([]);
    expect(profile.messages.map(({ name }) => name)).toEqual(['Engine', 'Cell']);
    expect(parseProfile(writeProfile(profile))).toEqual(profile);
    expect(decoded(CAR_DBC, '107#401F28010000C03F')).toEqual({
      message: 'Engine',
      fields: { Speed: 2000, Coolant: 24, Fan: 'On', Load: 1.5 },
    });
    expect(decoded(CAR_DBC, '107#0000FFF000000000', 2).fields).toMatchObject({
      Coolant: 'Broken',
      bus: 2,
    });
    expect(decoderOf(CAR_DBC).field('Engine.Coolant').labels).toEqual({ '-40.1': 'Broken' });
  });

  it.each([
    ['0107FB', { Page: 1, Volts: 3.5 }],
    ['0206FB', { Page: 2, Row: 6, HeatOfTheCellThatTheRowSelectsInKelvin: -5 }],
    ['0204FB', { Page: 2, Row: 4 }],
    ['0300FB', { Page: 3 }],
  ])('gives only what the multiplexers of %s select', (data, fields) => {
    expect(decoded(CAR_DBC, `00000001#${data}0000000000`)).toEqual({ message: 'Cell', fields });
  });

  it('tells the kinds of frame apart, and says when one is short or none', () => {
    for (const frame of ['001#01', '00000107#01', '107#R8']) {
      expect(decoded(CAR_DBC, frame)).toBeUndefined();
    }
    expect(decoded(CAR_DBC, '107#401F28')).toEqual({
      message: 'Engine',
      fields: { Speed: 2000 },
      error: 'The frame has 3 bytes of data, not 8.',
    });
    expect(decoderOf(CAR_DBC).decode(263, new Uint8Array(16)).error).toMatch(/no CAN frame/);
  });

  it('matches J1939 by the parameter group, where the file says or shows it', () => {
    const message = (id, name) => `BO_ ${2 ** 31 + id} ${name}: 1 X\n${signal('a', '0|8@1+')}`;
    const nameOf = (text, id) => decoded(text, `${id}#01`)?.message;
    const open = message(0x0cf004fe, 'EEC1') + message(0x0c00fefe, 'TSC1');
    expect(['18F00400', '0000000B', '0CF00500', '0DF00400'].map((id) => nameOf(open, id))).toEqual([
      'EEC1',
      'TSC1',
      undefined,
      undefined,
    ]);
    const fixed = message(0x18ff0001, 'A') + message(0x18ff0002, 'B');
    const stated = `${fixed}BA_ "ProtocolType" "J1939";`;
    expect(nameOf(fixed, '0CFF0002')).toBeUndefined();
    expect(['0CFF0002', '18FF0003'].map((id) => nameOf(stated, id))).toEqual(['B', undefined]);
  });

  it.each([
    [signal('b', '8|8@2+'), 'line 3: This signal is left out'],
    [signal('b', '8|65@1+'), 'line 3: b is left out: it has 65 bits'],
    [signal('b m1', '8|8@1+'), 'line 3: b is left out: it is multiplexed'],
    [`BO_ x Other: 8 X\n${signal('b', '8|8@1+')}`, 'line 3: This message is left out'],
    [`B0_ 2 Other: 8 X\n${signal('b', '8|8@1+')}`, 'line 3: This line is no statement'],
    [`BO_ 1 Other: 8 X\n${signal('b', '8|8@1+')}`, "line 3: Other is left out: 0x001 is M's"],
    ['CM_ BO_ 1 "never closed;\n', 'line 3: This text has no closing quote'],
    ['VAL_ 1 nobody 0 "x"\n', 'line 3: This VAL_ of nobody is left out'],
    [`${signal('b', '8|8@1+')}SG_MUL_VAL_ 1 b b 0-0;\n`, 'line 3: b is left out: it has multi'],
  ])('warns of %j and reads on', (fault, warning) => {
    const text = `BO_ 1 M: 2 X\n${signal('a', '0|8@1+')}${fault}VAL_ 1 a 7 "Seven";`;
    expect(dbcOf(text).warnings).toEqual([expect.stringContaining(`car.dbc, ${warning}`)]);
    expect(decoded(text, '001#0700').fields).toEqual({ a: 'Seven' });
  });

  it('refuses a file with nothing to read', () => {
    expect(() => dbcOf('time,speed\n1,2\n')).toThrow('car.dbc, line 1: This is no DBC');
    expect(() => dbcOf('VERSION ""\nBO_ 1 M 8\n')).toThrow('car.dbc, line 2: This message');
  });
});

describe('a signal', () => {
  /** Walks the bits one at a time, as the format is described. */
  function slowly(data, start, width, isBig, isSigned) {
    let value = 0n;
    for (let [k, bit] = [0, start]; k < width; k++) {
      if (bit >> 3 >= data.length) return undefined;
      value |= BigInt((data[bit >> 3] >> (bit & 7)) & 1) << BigInt(isBig ? width - 1 - k : k);
      bit += !isBig ? 1 : bit % 8 === 0 ? 15 : -1;
    }
    return String(isSigned ? BigInt.asIntN(width, value) : value);
  }

  it('has the same bits at any place, width and byte order', () => {
    const data = fc.uint8Array({ minLength: 12, maxLength: 20 });
    const width = fc.integer({ min: 1, max: 64 });
    const property = (data, start, width, isBig, isSigned) => {
      const place = `${start}|${width}@${isBig ? 0 : 1}${isSigned ? '-' : '+'}`;
      const { a } = decoded(`BO_ 1 M: 20 X\n${signal('a', place)}`, `001##0${toHex(data)}`).fields;
      expect(a?.toString()).toBe(slowly(data, start, width, isBig, isSigned));
    };
    fc.assert(fc.property(data, fc.nat(100), width, fc.boolean(), fc.boolean(), property), {
      numRuns: 1000,
    });
  });

  it('is scaled from the exact value of its float', () => {
    const text = 'BO_ 1 M: 4 X\n SG_ a : 0|32@1- (2,0) [0|0] "" X\nSIG_VALTYPE_ 1 a : 1;';
    expect(decoded(text, '001#CDCCCC3D').fields).toEqual({ a: 2 * Math.fround(0.1) });
  });

  it('keeps the format contract, on frames and on other bytes', () => {
    const wide = `BO_ 5 Wide: 8 X\n${signal('bus', '7|64@0-')}${signal('real', '0|64@1+')}`;
    const decoder = decoderOf(`${CAR_DBC}${wide}SIG_VALTYPE_ 5 real : 2;`);
    const bytes = fc.array(fc.oneof(fc.nat(7), fc.nat(255)), { maxLength: 8, size: 'max' });
    const frame = fc
      .tuple(bytes, fc.nat(2))
      .map(([data, bus]) => canRecord(`001#${toHex(Uint8Array.from(data))}`, bus).data);
    const payloads = fc.array(fc.oneof(frame, frame, fc.uint8Array({ maxLength: 20 })));
    const id = fc.constantFrom(...decoder.messages.map(({ id }) => id[0]));
    fc.assert(fc.property(id, payloads, (id, payloads) => expectContract(decoder, id, payloads)));
  });
});
