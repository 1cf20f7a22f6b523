import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Decoder } from '../../../shared/profiles/decoder';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import { decodedToJson } from '../../../shared/fields/to-json';
import { nmeaId } from '../../../shared/framing/nmea-id';
import { parseHex } from '../../../shared/hex';
import { logBytes, record } from '../../../shared/testing/binlog';
import { extract, nmeaSentence, rtuFrame, ubxFrame } from '../../../shared/testing/frames';
import { openLog } from '../../engine/logs/open-log';
import { SAMPLES, tempFile } from '../../testing/files';
import { BUILT_IN_PROFILES, builtInDescription } from './built-in-profiles';
import { fittingProfile } from './fitting-profile';
import { loadProfile } from './load-profile';

const decoderOf = (name) => new Decoder(loadProfile(name));
const decode = (name, id, bytes) => decodedToJson(decoderOf(name).decode(id, Buffer.from(bytes)));
const logOf = (frames) =>
  openLog([tempFile('a.binlog', logBytes(frames.map(({ id, data }) => record(id, 0, data))))], {
    cache: false,
  });

describe('ubx', () => {
  const pvt = Buffer.alloc(92);
  pvt.writeUInt16LE(0x8103, 20);
  pvt.writeInt32LE(-22402964, 24);
  pvt.writeInt16LE(-150, 88);

  it('decodes NAV-PVT', () => {
    const { fields, error } = decode('ubx', 0x107, ubxFrame(0x107, pvt));
    expect(fields).toMatchObject({ fixType: '3D', gnssFixOK: true, carrSoln: 'fixed' });
    expect([fields.lon, fields.magDec, error]).toEqual([-2.2402964, -1.5, undefined]);
  });

  it('takes the shorter NAV-PVT of a u-blox 7, and never reads the checksum as a field', () => {
    const { fields, error } = decode('ubx', 0x107, ubxFrame(0x107, pvt.subarray(0, 84)));
    expect([fields.flags3, fields.headVeh, error]).toEqual([0, undefined, undefined]);
    expect(decode('ubx', 0x107, ubxFrame(0x107, pvt.subarray(0, 23))).error).toContain('numSV');
  });

  it('decodes each satellite of NAV-SAT', () => {
    const sat = parseHex('00000000 01 01 0000  06 0c 21 fb 2c01 e5ff 0f000000');
    expect(decode('ubx', 0x135, ubxFrame(0x135, sat)).fields.svs).toMatchObject([
      { gnssId: 'GLONASS', svId: 12, cno: 33, elev: -5, azim: 300, prRes: -2.7, svUsed: true },
    ]);
  });
});

describe('nmea', () => {
  it.each([
    [
      'GNGGA,120000.00,4830.00,S,01115.00,E,4,08,0.9,545.4,M,-46.9,M,,',
      { lat: -48.5, lon: 11.25, quality: 'RTK fixed', numSV: 8, alt: 545.4, sep: -46.9 },
    ],
    ['GPGGA,,,,,,0,00,,,M,,M,,', { lat: null, quality: 'none', alt: null }],
    [
      'GPRMC,120000,A,0030.0,N,12030.0,W,22.4,84.4,230394,,',
      { lon: -120.5, spd: 22.4, date: '230394' },
    ],
    ['GPVTG,54.7,T,,M,5.5,N,10.2,K,A', { cogt: 54.7, cogm: null, sogk: 10.2, posMode: 'A' }],
    [
      'BDGSA,A,3,04,,,,,,,,,,,24,2.5,1.3,2.1',
      { svid: [4, ...Array(10).fill(null), 24], VDOP: 2.1 },
    ],
    [
      'GAGSV,1,1,01,05,40,083,,7',
      { svs: [{ svid: 5, elv: 40, az: 83, cno: null }], signalId: '7' },
    ],
  ])('decodes %s', (text, fields) => {
    const decoded = decode('nmea', nmeaId(text.slice(0, 5)), nmeaSentence(text));
    expect(decoded).toMatchObject({ message: text.slice(2, 5), fields });
    expect(decoded.error).toBeUndefined();
  });

  it('does not take a proprietary sentence for a standard one', () => {
    const id = nmeaId('PGRMC');
    expect(decode('nmea', id, nmeaSentence('PGRMC,A,1')).fields.values).toEqual(['A', '1']);
    expect(decoderOf('nmea').nameOf(id)).toBe('PGRMC');
  });
});

describe('mavlink', () => {
  it('finds the payload of both versions, and restores the zeros that version 2 drops', () => {
    const one = `fe 1c 00 01 01 1e  e8030000 0000c03f ${'00'.repeat(20)} ffff`;
    const two = 'fd 08 00 00 00 01 01 1e0000  e8030000 0000c03f ffff';
    const attitude = decode('mavlink', 31, parseHex(one));
    expect(attitude.fields).toMatchObject({ time_boot_ms: 1000, roll: 1.5, pitch: 0, yawspeed: 0 });
    expect(decode('mavlink', 31, parseHex(two))).toEqual(attitude);
    expect(decode('mavlink', 31, parseHex(two).subarray(0, 15)).error).toContain('roll');
  });

  it('names the messages that a profile of its framing has no fields for', () => {
    expect(new Decoder(parseProfile('framing: { mode: mavlink }')).nameOf(2)).toBe('SYS_STATUS');
  });
});

it('rtcm3 gives the number of any message', () => {
  expect(decode('rtcm3', 1005, parseHex('d30003 3ed7d3 000000')).fields).toEqual({
    number: 1005,
    station: 2003,
  });
  expect(decode('rtcm3', 4072, parseHex('d30002 fe80 000000')).fields).toEqual({ number: 4072 });
});

it.each([
  ['ubx', 0x107, ubxFrame(0x107, [1, 2])],
  ['nmea', nmeaId('GPZDA'), nmeaSentence('GPZDA,1')],
  ['modbus', 300_100, rtuFrame('01 03 04 00e6 0032')],
  ['lines', 1, 'ready\r\n'],
  [undefined, 1, ubxFrame(0x107, [1, 2])],
  [undefined, 1, [0, 1, 10]],
])('offers %s for a log that it fits (%#)', (name, id, data) => {
  expect(fittingProfile(logOf([{ id, data }]))?.source).toBe(name);
});

it.each([
  ['nmea', 'NMEA.values[0]', nmeaId('GPZDA'), nmeaId('GPGGA'), nmeaSentence('GPZDA,12'), '12'],
  ['rtcm3', 'RTCM.number', 1075, 1074, parseHex('d30002 4330 000000'), 1075],
])('%s still reads %s of what once had no message', (name, path, id, other, frame, value) => {
  const [field, bytes] = [decoderOf(name).field(path), Buffer.from(frame)];
  expect([field.holds(id), field.holds(other)]).toEqual([true, false]);
  expect(field.value(bytes, 0, bytes.length)).toBe(value);
});

it('does not take the reads of a port for lines', () => {
  const reads = ['temp:2', '1.5\r\n', 'temp:21.6\r\n', 'temp:21.7\r\n'].map((data) => ({
    id: 1,
    data,
  }));
  expect(fittingProfile(logOf(reads))).toEqual({ source: 'lines', how: 'pieces' });
});

describe.skipIf(!SAMPLES)('real captures', () => {
  const read = (file) => readFileSync(join(SAMPLES, 'captures', file));
  const captures = SAMPLES
    ? JSON.parse(read('expected.json')).filter(({ kind }) => kind !== 'pcap')
    : [];

  function decodeAll(file, kind) {
    const decoder = decoderOf(kind);
    const { frames } = extract(decoder.profile.framing, [read(file)]);
    const decoded = frames.flatMap(({ id, data }) => decoder.decode(id, data) ?? []);
    return { frames, decoded: decoded.map(decodedToJson) };
  }

  it.each(captures)('$file is recognised, and decodes with no error', ({ file, kind }) => {
    const { frames, decoded } = decodeAll(file, kind);
    expect(decoded.filter(({ error }) => error)).toEqual([]);
    expect(fittingProfile(logOf(frames))?.source).toBe(kind);
  });

  it.each(captures.filter(({ nav_pvt }) => nav_pvt))(
    '$file has its NAV-PVT values',
    ({ file, nav_pvt }) => {
      const fixes = decodeAll(file, 'ubx').decoded.filter(({ message }) => message === 'NAV_PVT');
      expect({
        count: fixes.length,
        first: fixes[0].fields,
        last: fixes.at(-1).fields,
      }).toMatchObject(nav_pvt);
    },
  );
});

it.each([...BUILT_IN_PROFILES])(
  '%s is what its text says, and passes every check',
  (name, { text }) => {
    const parsed = parseProfile(text());
    expect(loadProfile(name)).toEqual(parsed);
    expect(builtInDescription(name)).toBe(parsed.description);
  },
);
