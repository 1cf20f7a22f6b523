import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isBranch } from '../../../shared/fields/field-node';
import { decodedToJson } from '../../../shared/fields/to-json';
import { nmeaId } from '../../../shared/framing/nmea-id';
import { Decoder } from '../../../shared/profiles/decoder';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { expectContract } from '../../../shared/testing/format-contract';
import {
  extract,
  nmeaSentence,
  rtcmFrame,
  rtuFrame,
  ubxFrame,
} from '../../../shared/testing/frames';
import { SAMPLES } from '../../testing/files';
import { loadProfile } from './load-profile';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const gnss = new Decoder(loadProfile('gnss'));

function decodeStream(reads, decoder = gnss) {
  const { frames } = extract(decoder.profile.framing, reads);
  return frames
    .map(({ id, data }) => decoder.decode(id, data))
    .map((one) => one && decodedToJson(one));
}
const sentence = (text) => decodeStream([nmeaSentence(text)])[0];

/** From `[width, value]` pairs, the highest bit first. */
function rtcm(...parts) {
  const bits = parts.map(([width, value]) =>
    BigInt.asUintN(width, BigInt(value)).toString(2).padStart(width, '0'),
  );
  return rtcmFrame(
    bits
      .join('')
      .match(/.{1,8}/g)
      .map((byte) => parseInt(byte.padEnd(8, '0'), 2)),
  );
}

it('decodes three protocols from one stream, and takes no unknown frame for a sentence', () => {
  const gga = nmeaSentence('GPGGA,120000.00,4800.0000,N,01100.0000,E,1,05,1.3,250.8,M,50.0,M,,');
  const frames = [gga, ubxFrame(0x104, Buffer.alloc(18)), rtcm([12, 1005], [140, 0]), gga];
  const rare = [ubxFrame(0x402, 'hello'), rtcm([12, 1026]), ubxFrame(0x27f0, 'a,b')];
  expect(decodeStream([...frames, ...rare]).map((one) => one?.error ?? one?.message)).toEqual([
    ...['GGA', 'NAV_DOP', 'RTCM_1005', 'GGA'],
    ...['INF_NOTICE', 'RTCM', undefined],
  ]);
});

describe('NMEA', () => {
  it.each([
    ['GPGLL,4830.00,N,01115.00,W,120000,A', { lat: 48.5, lon: -11.25, status: 'A' }],
    ['GNZDA,120000.00,09,12,2024,-03,30', { day: 9, month: 12, year: 2024, ltzh: -3, ltzn: 30 }],
    [
      'GNGNS,1,4830.0,N,01115.0,E,AN,09,0.9,5.5,-4.0,,,V',
      { posMode: 'AN', sep: -4, navStatus: 'V' },
    ],
    ['GPGST,1,1.8,2.0,3.0,40.0,1.7,1.3,2.2', { rangeRms: 1.8, stdLat: 1.7, stdAlt: 2.2 }],
    ['GPTXT,01,01,02,ANTSTATUS=OK', { msgType: 2, text: 'ANTSTATUS=OK' }],
    ['HEHDT,274.07,T', { heading: 274.07 }],
    ['SDDBT,7.8,f,2.4,M,1.3,F', { depthFeet: 7.8, depth: 2.4, depthFathoms: 1.3 }],
    ['WIMWV,214.8,R,0.1,K,A', { angle: 214.8, reference: 'R', speed: 0.1, speedUnit: 'K' }],
    ['IIXDR,C,19.5,C,AIR,P,1.02,B,BARO', { sensors: [{ value: 19.5 }, { name: 'BARO' }] }],
  ])('decodes %s', (text, fields) => {
    expect(sentence(text)).toMatchObject({ message: text.slice(2, 5), fields });
    expect(sentence(text).error).toBeUndefined();
  });

  it('finds the DOPs of a GSA with any number of satellites, with or without a system', () => {
    fc.assert(
      fc.property(fc.integer({ min: 12, max: 40 }), fc.constantFrom([], ['1']), (count, system) => {
        const svids = Array.from({ length: count }, (_, k) => (k % 3 ? k : null));
        const { fields, error } = sentence(
          ['GPGSA,A,3', ...svids, '2.5,1.5,2.0', ...system].join(),
        );
        expect([fields.PDOP, fields.HDOP, fields.VDOP, error]).toEqual([2.5, 1.5, 2, undefined]);
        expect([[...fields.svid, ...(fields.moreSvid ?? [])], fields.systemId]).toEqual([
          svids,
          system[0],
        ]);
      }),
    );
  });

  it('reads a sentence behind its tag block', () => {
    const tagged = `\\s:a,c:1*1F\\${nmeaSentence('AIVDM,1,1,,A,15M67F,0').replace('$', '!')}`;
    expect(decodeStream([tagged])[0].fields).toMatchObject({ address: 'AIVDM', payload: '15M67F' });
  });
});

describe('RTCM', () => {
  it("gives a station's position", () => {
    const head = [
      [12, 1006],
      [12, 7],
      [6, 0],
      [4, 0b1100],
    ];
    const frame = rtcm(
      ...head,
      [38, 11141045999],
      [2, 0],
      [38, -48507297108],
      [2, 1],
      [38, -1],
      [16, 15000],
    );
    expect(decodeStream([frame])[0].fields).toMatchObject({
      ...{ station: 7, gps: true, glonass: true, galileo: false, quarterCycle: 1 },
      ...{ ecefX: 1114104.5999, ecefY: -4850729.7108, ecefZ: -0.0001, antennaHeight: 1.5 },
    });
  });

  it('gives the header of an MSM, with the day and time of GLONASS', () => {
    const rest = [
      [1, 1],
      [3, 5],
      [7, 0],
      [2, 1],
      [2, 2],
      [1, 0],
      [3, 3],
      [64, 2n ** 63n + 1n],
      [32, 0x40000001],
    ];
    const frames = [
      rtcm([12, 1077], [12, 9], [30, 604_799_000], ...rest),
      rtcm([12, 1084], [12, 9], [3, 6], [27, 1000], ...rest),
    ];
    const common = {
      station: 9,
      multipleMessage: true,
      iods: 5,
      clockSteering: 1,
      externalClock: 2,
      smoothingInterval: 3,
    };
    const masks = { satelliteMaskHigh: 2 ** 31, satelliteMaskLow: 1, signalMask: 0x40000001 };
    expect(decodeStream(frames).map(({ fields }) => fields)).toMatchObject([
      { tow: 604_799_000, ...common, ...masks },
      { day: 6, tod: 1000, ...common, ...masks },
    ]);
  });
});

describe('variants', () => {
  it('give both versions of NAV-RELPOSNED their own offsets', () => {
    const payloads = [40, 64].map((size) => Buffer.alloc(size));
    payloads[0].writeUInt32LE(15, 24);
    payloads[1].writeUInt32LE(25, 36);
    const [old, recent] = decodeStream(payloads.map((payload) => ubxFrame(0x13c, payload)));
    expect([old.fields.accN, old.fields.relPosLength, old.error]).toEqual([
      1.5,
      undefined,
      undefined,
    ]);
    expect([recent.fields.accN, recent.fields.relPosLength]).toEqual([2.5, 0]);
  });

  it.each([
    ['variants: [{ fields: [] }]', 'needs a size or a header'],
    ['variants: [{ size: 2, fields: [{ name: a, type: text }] }]', 'another kind'],
    ['key: [b]', 'has no field "b"'],
    ['spare: a', 'count: rest'],
  ])('and keys refuse %s', (extra, words) => {
    const text = `messages: [{ id: 1, name: M, fields: [{ name: a, type: u8 }], ${extra} }]`;
    expect(() => parseProfile(text)).toThrow(words);
  });
});

it('has trees, columns and readers that agree where a message has several layouts', () => {
  const size = fc.constantFrom(0, 16, 28, 40, 60, 64, 68);
  const payload = size.chain((length) =>
    fc.uint8Array({ minLength: length, maxLength: length, max: 2 }),
  );
  const cells = fc.array(fc.constantFrom('', '7', '1.5'), { minLength: 14, maxLength: 26 });
  fc.assert(
    fc.property(
      fc.constantFrom(0x13c, 0x259, 0x272, 0xa09),
      payload,
      cells,
      (id, data, columns) => {
        expectContract(gnss, id, [Uint8Array.from(ubxFrame(id, data))]);
        const gsa = `\\s:a\\${nmeaSentence(`GPGSA,${columns}`)}`;
        expectContract(gnss, nmeaId('GPGSA'), [new TextEncoder().encode(gsa)]);
      },
    ),
    { numRuns: 50 },
  );
});

it.each([
  ['modbus', rtuFrame],
  ['modbus-tcp', (body) => Buffer.from([0, 1, 0, 0, 0, hex(body).length, ...hex(body)])],
])('%s decodes requests, registers and exceptions', (name, frame) => {
  const frames = ['01 03 0064 0002', '01 03 04 00e6 0032', '02 83 02'].map((body) => frame(body));
  expect(decodeStream(frames, new Decoder(loadProfile(name)))).toEqual([
    {
      message: 'ReadHoldingRegistersRequest',
      fields: { unit: 1, function: 3, address: 100, quantity: 2 },
    },
    {
      message: 'ReadHoldingRegisters',
      fields: { unit: 1, function: 3, byteCount: 4, registers: [230, 50] },
    },
    { message: 'Exception', fields: { unit: 2, function: 3, code: 'illegal data address' } },
  ]);
});

describe.skipIf(!SAMPLES)("pyubx2's answers", () => {
  const read = (name) =>
    readFileSync(join(SAMPLES, name.includes(':') ? name.slice(7) : `ubx/${name}`));
  const { cases } = SAMPLES ? JSON.parse(read('expected.json')) : { cases: [] };

  /** u-blox's names where pyubx2 has others, in lower case. */
  const RENAMED = {
    ...{
      second: 'sec',
      validflags: 'valid',
      message: 'str',
      stag: 'sttag',
      lem: 'mem',
      pinvalue: 'value',
    },
    ...{
      relposnhp: 'relposhpn',
      relposehp: 'relposhpe',
      relposdhp: 'relposhpd',
      relposlengthhp: 'relposhplength',
    },
    ...{ iniwho: 'iniwno', propwho: 'propwno', version: 'msgversion', sigcfmask: 'sigcfgmask' },
  };

  const indexOf = (k) => `_${String(k + 1).padStart(2, '0')}`;

  /** Unscaled, under pyubx2's kind of name: `cno_01` for `svs[0].cno`. */
  function flatten(nodes, fields, suffix = '', flat = {}) {
    for (const node of nodes) {
      const field = fields.find(({ name }) => name === node.name);
      const elements = node.kind === 'array' ? node.children : [node];
      elements.forEach((one, k) => {
        const index = suffix + (one === node ? '' : indexOf(k));
        if (isBranch(one)) return flatten(one.children, field.fields, index, flat);
        const value = typeof one.value === 'boolean' ? Number(one.value) : one.value;
        flat[node.name.toLowerCase() + index] = field.scale
          ? Math.round(value / field.scale)
          : value;
      });
    }
    return flat;
  }

  function compare({ id, data }, { message, fields }) {
    const definition = gnss.messageOf(id);
    const all = [definition, ...(definition.variants ?? [])].flatMap(({ fields = [] }) => fields);
    const ours = flatten(gnss.decode(id, data).fields, all);
    // pyubx2 takes ESF-MEAS's last time tag for one more measurement.
    const tag = ours.calibttag === undefined ? 'none' : `_0${ours.nummeas + 1}`;
    ours[`data${tag}`] = ours.calibttag;
    const answers = Object.entries(fields)
      .filter(([name]) => name !== `dataField${tag}` && name !== `dataType${tag}`)
      .flatMap(
        ([name, value]) => value.map?.((one, k) => [name + indexOf(k), one]) ?? [[name, value]],
      );
    return answers.flatMap(([name, value]) => {
      const [, stem, index] = /^(.*?)((?:_\d+)*)$/.exec(name.toLowerCase());
      // Of MON-IO it reads only the first port.
      const found = ours[stem + index] ?? ours[RENAMED[stem] + index] ?? ours[`${stem}_01`];
      // Of a configuration, the parts of bit fields are left out.
      if (found === undefined && message.startsWith('CFG')) return [];
      return found === value ? [] : `${message}.${name}: ${found}, not ${value}`;
    });
  }

  it.each(cases)('hold for $name', ({ log, counts, samples }) => {
    const frames = extract(gnss.profile.framing, [read(log)]).frames.filter(
      ({ data }) => data[0] === 0xb5,
    );
    const found = {};
    for (const { id, data } of frames) {
      const { message, fields, error } = gnss.decode(id, data);
      const name = error ?? message.replace('_', '-');
      if (fields.length > 0 || name.startsWith('CFG')) found[name] = (found[name] ?? 0) + 1;
    }
    expect(found).toEqual(counts);
    expect(samples.flatMap((sample) => compare(frames[sample.record], sample))).toEqual([]);
  });
});
