import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAMPLES } from '../../main/testing/files';
import { formatDevice } from './format-device';
import { parseDevice } from './parse-device';

const full = (text) => formatDevice(parseDevice(text));

/** Strings that PIP misreads, and what their writer meant. */
const MEANT = {
  'ser:///dev/ttyS0::7': 'ser:///dev/ttyS0:115200:7:N:1',
  'eth://127.0.0.1:40001': 'eth://UDP:127.0.0.1:40001:127.0.0.1:40001',
  'file://./a (1).txt': 'file://./a (1).txt',
  'binlog://C:/logs:pre_:7': 'binlog://C:/logs:pre_:7:RT',
  'FILE://./a.txt': 'file://./a.txt',
};

test.each([
  ...Object.entries(MEANT),
  ['/dev/ttyUSB0', 'ser:///dev/ttyUSB0:115200:8:N:1'],
  ['COM7:250000:7:e:2 (RTSCTS, dtr=0)', 'ser://COM7:250000:7:E:2 (rtscts,dtr=off)'],
  [
    'ser:///dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0:9600',
    'ser:///dev/serial/by-path/pci-0000:00:14.0-usb-0:2:1.0-port0:9600:8:N:1',
  ],
  [
    '/dev/serial/by-id/usb-Debug_unit_34:85:18:0A:0B:0C-if00',
    'ser:///dev/serial/by-id/usb-Debug_unit_34:85:18:0A:0B:0C-if00:115200:8:N:1',
  ],
  ['tcp://[::1]:80', 'eth://TCP:[::1]:80'],
  ['tcp-listen://localhost:0', 'tcp-listen://localhost:0'],
  ['udp://239.1.1.1:5', 'eth://UDP:239.1.1.1:5:239.1.1.1:5'],
  ['eth://udp:0.0.0.0:5:mcast:239.1.1.1', 'eth://UDP:0.0.0.0:5:0.0.0.0:5:mcast:239.1.1.1'],
  ['file://copy (2)', 'file://copy (2)'],
  ['file://x (Read, brw)', 'file://x (ro,br,bw)'],
  ['binlog://d:p:2:1.5x', 'binlog://d:p:2:1.50000000X'],
  ['-', '-'],
])('reads %s', (text, expected) => {
  expect(full(text)).toBe(expected);
  expect(full(expected)).toBe(expected);
});

test.each([
  ['nope://x', 'no kind of device named "nope"'],
  ['ser://COM1:fast', 'the baud rate'],
  ['ser://COM1:9600:9', 'the data bits'],
  ['COM1 (rtsct)', '"rtsct" is not an option'],
  ['tcp://host', 'the port'],
  ['tcp://host:70000', 'the port'],
  ['tcp://host:1 (rtscts)', 'only a serial port'],
  ['eth://UDP:0.0.0.0:1:mcast:10.0.0.1', 'not a multicast group'],
  ['', 'the port is missing'],
])('refuses "%s"', (text, words) => {
  expect(() => parseDevice(text)).toThrow(words);
});

test('any text gives a device or a usage error', () => {
  const word = fc.constantFrom(
    ...'ser:// eth:// binlog:// udp:// : ( ) [ ] , 1 UDP mcast ro a'.split(' '),
  );
  fc.assert(
    fc.property(fc.array(word), (words) => {
      try {
        expect(parseDevice(words.join(''))).toHaveProperty('kind');
      } catch (error) {
        expect(error.code).toBe('usage');
      }
    }),
  );
});

test.skipIf(!SAMPLES)("prints PIP's vectors as PIP does, but for its slips", () => {
  const lines = readFileSync(join(SAMPLES, 'pip', 'device-strings.txt'), 'utf8')
    .trim()
    .split('\n');
  for (const [text, printed] of lines.map((line) => line.split('  =>  '))) {
    const expected = MEANT[text] ?? printed;
    if (expected === '(no device)') expect(() => parseDevice(text)).toThrow();
    else expect(full(text)).toBe(expected);
  }
});
