import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decoder } from '../../../shared/profiles/decoder';
import { ubxFrame } from '../../../shared/testing/frames';
import { SAMPLES, tempFile } from '../../testing/files';
import { imported } from '../../testing/tools';
import { loadProfile } from '../profiles/load-profile';

const sentence = (body) =>
  `$${body}*${Buffer.from(body)
    .reduce((sum, byte) => sum ^ byte)
    .toString(16)
    .toUpperCase()
    .padStart(2, '0')}\r\n`;
const gga = (time) => sentence(`GPGGA,${time},4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,`);
const rmc = (time, date, status = 'A') =>
  sentence(`GPRMC,${time},${status},4807.038,N,01131.000,E,0,0,${date},,`);
const GSA = sentence('GPGSA,A,3,04,05,,,,,,,,,,,2.5,1.3,2.1');

function nav(id, size, tick, fill?) {
  const body = Buffer.alloc(size);
  body.writeUInt32LE(tick);
  fill?.(body);
  return ubxFrame(id, [...body]);
}
/** 2026-03-04 is a Wednesday, and GPS time is 18 s ahead. */
const NOON = (3 * 86_400 + 12 * 3600 + 18) * 1000;
const pvt = nav(0x107, 92, NOON + 200, (body) => {
  body.set([0xea, 0x07, 3, 4, 12, 0, 0, 3], 4);
  body.writeInt32LE(199_999_123, 16);
});

async function read(name, pieces, options?) {
  const outcome = await imported(
    tempFile(name, Buffer.concat(pieces.map((piece) => Buffer.from(piece)))),
    options,
  );
  const times = outcome.records.map(({ time }) =>
    new Date(Number(time / 1_000_000n)).toISOString().slice(5, -1),
  );
  return { ...outcome, times };
}

test('NMEA has its date from a later sentence, on both sides of midnight', async () => {
  const { times, warnings, profile } = await read('a.nmea', [
    GSA,
    gga('235959.50'),
    gga('000000.50'),
    rmc('000000.50', '050326'),
    GSA,
  ]);
  expect(times).toEqual([
    ...Array(2).fill('03-04T23:59:59.500'),
    ...Array(3).fill('03-05T00:00:00.500'),
  ]);
  expect([warnings, profile]).toEqual([[], 'nmea']);
});

test('the date that a receiver starts with is not believed', async () => {
  const { times } = await read('a.nmea', [
    rmc('235947', '010100', 'V'),
    rmc('120000', '040326', 'V'),
    rmc('120001', '040326'),
  ]);
  expect(times).toEqual(['03-04T12:00:00.000', '03-04T12:00:00.000', '03-04T12:00:01.000']);
});

test('nor is it after a restart', async () => {
  const { times } = await read('a.nmea', [
    rmc('000345', '040326'),
    rmc('235948', '161206', 'V'),
    rmc('000400', '040326'),
  ]);
  expect(times).toEqual(['03-04T00:03:45.000', '03-04T00:03:45.000', '03-04T00:04:00.000']);
});

test('UBX and NMEA on one port are recognised under any name, and share the clock', async () => {
  const pieces = [
    'junk',
    nav(0x104, 18, NOON),
    pvt,
    rmc('120000.20', '040326'),
    nav(0x161, 4, NOON + 400),
  ];
  const { times, profile, warnings } = await read('COM3', pieces);
  expect(times).toEqual(['000', '200', '200', '400'].map((millis) => `03-04T12:00:00.${millis}`));
  expect([profile, warnings]).toEqual(['gnss', ['Left out bytes that are in no frame: 4.']]);
});

test('with no date, times count as the clock does', async () => {
  const { records, notes } = await read('a.ubx', [nav(0x161, 4, 604_799_000), nav(0x161, 4, 1000)]);
  expect(records.map(({ time }) => time)).toEqual([604_799_000_000_000n, 604_801_000_000_000n]);
  expect(notes).toContainEqual(expect.stringContaining('gives no date'));
});

test("a device's lines have made-up times, unless a terminal stamped them", async () => {
  const bare = await read('a.txt', ['time:1,temp:21.5\r\n', 'time:2,temp:21.6\r\n']);
  expect(bare).toMatchObject({
    profile: 'lines',
    times: ['01-01T00:00:00.000', '01-01T00:00:00.010'],
    warnings: [expect.stringContaining('made up')],
  });
  const stamped = await read('a.log', ['08:00:01.250 -> t:1\n', '08:00:02.250 -> t:2\n']);
  expect(stamped).toMatchObject({
    times: ['01-01T08:00:01.250', '01-01T08:00:02.250'],
    warnings: [],
  });
});

test("any file is a stream under a profile's framing, unless that goes by time", async () => {
  const profile = (framing) => ({ profile: tempFile('p.yaml', `framing: ${framing}`) });
  expect(
    (await read('a.csv', ['1,2,3,'], profile('{ mode: size, packetSize: 2 }'))).records,
  ).toHaveLength(3);
  await expect(read('a.bin', ['123'], profile('{ mode: idle }'))).rejects.toThrow(
    'when bytes arrive',
  );
});

test('whatever is done to a stream, its bytes are in records or counted', async () => {
  const sound = Buffer.concat([Buffer.from(gga('120000') + rmc('120000', '040326')), pvt, pvt]);
  await fc.assert(
    fc.asyncProperty(fc.nat(sound.length), fc.uint8Array({ maxLength: 9 }), async (at, put) => {
      const { records, warnings } = await read(
        'a.ubx',
        [sound.subarray(0, at), put, sound.subarray(at)],
        { profile: 'gnss' },
      );
      const missed = Number(/no frame: (\d+)/.exec(warnings.join())?.[1] ?? 0);
      expect(records.reduce((sum, { data }) => sum + data.length, missed)).toBe(
        sound.length + put.length,
      );
    }),
    { numRuns: 30 },
  );
});

describe.skipIf(!SAMPLES)('real receivers', () => {
  test('are recognised, and each NAV_PVT is at the time that it states', async () => {
    const decoder = new Decoder(loadProfile('ubx'));
    let checked = 0;
    for (const name of readdirSync(join(SAMPLES, 'ubx')).filter((name) =>
      /^(neo|zed|lea).*\.ubx$/.test(name),
    )) {
      for (const { id, time, data } of (await imported(join(SAMPLES, 'ubx', name))).records) {
        if (id !== 0x107 || (data[17] & 3) !== 3) continue;
        const [year, month, ...rest] = ['year', 'month', 'day', 'hour', 'min', 'sec', 'nano'].map(
          (field) => decoder.field(`NAV_PVT.${field}`).number(data, 0, data.length),
        );
        const stated = Date.UTC(year, month - 1, ...rest.slice(0, 4)) + rest[4] / 1e6;
        expect(Math.abs(Number(time / 1_000_000n) - stated), name).toBeLessThan(2);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(10);
  });
});
