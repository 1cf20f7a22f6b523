import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../main/testing/files';
import { parseConnectionFile } from './connection-file';

const parse = (...lines) => parseConnectionFile(lines.join('\r\n'), 'rig.conf');

test('reads devices and filters, and warns of keys that are not used', () => {
  const { sources, warnings } = parse(
    '[rig]',
    'device.imu = ser://COM1 #s the IMU',
    'device.imu.disconnectTimeout = 5 #f',
    'device.raw = "udp://127.0.0.1:9"',
    'filter.a.device = imu',
    'filter.a.splitMode = Header',
    'filter.a.header = 0x1AA 85 -1',
    'filter.a.payloadSize = 4',
    'filter.b.device.0 = a',
    'filter.b.splitMode = 4',
    'filter.b.packetSize = 2',
    'sender.s.device.0 = raw',
    '[]',
  );
  expect(sources).toEqual([
    {
      device: 'ser://COM1',
      id: 1,
      framing: { mode: 'header', header: 'AA 55 FF', payloadSize: 4 },
    },
    { device: 'ser://COM1', id: 2, framing: { mode: 'size', packetSize: 2 }, after: 0 },
    { device: 'udp://127.0.0.1:9', id: 3 },
  ]);
  expect(warnings).toEqual([
    'rig.conf:3: rig.device.imu.disconnectTimeout is not used.',
    'rig.conf:12: rig.sender.s.device.0 is not used.',
  ]);
});

test('leaves out a filter that cannot work, and says why', () => {
  const { sources, warnings } = parse(
    'device.d = -',
    'filter.bytes.device = d',
    'filter.bytes.header = AA55',
    'filter.ring.device = ring',
  );
  expect(sources).toEqual([{ device: '-', id: 3 }]);
  expect(warnings).toEqual([
    expect.stringContaining('"AA55" is not a number'),
    expect.stringContaining('ring is left out: it reads no device'),
  ]);
});

test.each([
  ['# nothing', 'names no device'],
  ['hello', 'rig.conf:1'],
  ['\ndevice.a = tcp://x', 'rig.conf:2'],
])('refuses %j', (text, words) => {
  expect(() => parse(text)).toThrow(words);
});

test.skipIf(!SAMPLES)('reads a typed file as it reads the one that PIP saved from it', () => {
  const [typed, saved] = ['typed', 'saved'].map((name) => {
    const text = readFileSync(join(SAMPLES, 'pip', `connection-${name}.conf`), 'utf8');
    // PIP does not save that a filter reads another filter.
    const direct = parse(text).sources.filter(({ after }) => after === undefined);
    return direct.map(({ device, framing }) => JSON.stringify({ device, framing })).sort();
  });
  expect(typed).toHaveLength(4);
  expect(saved).toEqual(typed);
});
