import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SAMPLES } from '../../main/testing/files';
import { readConfig } from './config-entries';
import { connectionOf } from './connection-file';

const config = (...lines) => readConfig({ file: 'rig.conf', text: lines.join('\r\n') });
const parse = (...lines) => connectionOf(config(...lines));
const devicesOf = ({ sources }) => sources.map(({ device }) => device);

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

describe('variables', () => {
  test('stand for earlier values, whole or of the same section', () => {
    const { sources, warnings } = parse(
      'base = /dev/tty',
      'spare = eth://UDP:127.0.0.1',
      '[rig]',
      'speed = 9600',
      'device.gps = ser://${base}S0:${speed}',
      'device.net = ${spare}:${rig.speed}',
    );
    expect(devicesOf({ sources })).toEqual(['ser:///dev/ttyS0:9600', 'eth://UDP:127.0.0.1:9600']);
    expect(warnings).toEqual([]);
  });

  test.each([
    [['', 'device.a = ser://${port}', 'port = COM1'], 'rig.conf:2: ${port} has no value'],
    [['a = ${b}', 'device.a = ser://${a}'], 'rig.conf:1: ${b} has no value'],
    [['device.a = -', 'filter.f.device = a', 'filter.f.packetSize = ${n}'], 'rig.conf:3: ${n}'],
    [['receiver.port = 9', 'receiver.ip = ${ip'], 'rig.conf:2: ${ip lacks its "}"'],
    [['a = 12', ...Array(40).fill('a = ${a}${a}')], 'more than 4 MiB'],
  ])('refuses %j', (lines, words) => {
    expect(() => parse(...lines)).toThrow(words);
  });

  test('cost nothing where their value is not used', () => {
    expect(parse('title = ${who}', 'device.a = -').warnings[0]).toContain('${who} has no value');
    const two = config('a.device.x = ser://${none}', 'b.device.x = -');
    expect(devicesOf(connectionOf(two, 'b'))).toEqual(['-']);
  });
});

describe('sections', () => {
  const two = config('[bench]', 'device.n = udp://127.0.0.1:9', '[]', 'bench2.device.n = COM1');

  test('are chosen by name, or all read with a warning', () => {
    expect(connectionOf(two, 'bench')).toEqual({
      sources: [{ device: 'udp://127.0.0.1:9', id: 1 }],
      warnings: [],
    });
    expect(devicesOf(connectionOf(two, 'BENCH2'))).toEqual(['COM1']);
    expect(connectionOf(two).sources).toHaveLength(2);
    expect(connectionOf(two).warnings).toEqual([expect.stringContaining('bench, bench2')]);
    expect(() => connectionOf(two, 'field')).toThrow('has no section "field"');
  });

  test.each([
    [
      'receiver.ip = 127.0.0.1 #i|receiver.port = 11 #n|sender.ip = 127.0.0.2|sender.port = 12',
      'eth://UDP:127.0.0.1:11:127.0.0.2:12',
    ],
    ['ip = ::1|Receiver.Port = 11|sender.port = 12', 'eth://UDP:[::1]:11:[::1]:12'],
    ['ip = 127.0.0.1|port = 11', 'eth://UDP:127.0.0.1:11'],
    ['ip = 127.0.0.1|port = 11|protocol = TCP', 'eth://TCP:127.0.0.1:11'],
    ['device = /dev/ttyS0 #s|speed = 9600 #n|parity = false #b', 'ser:///dev/ttyS0:9600:8:N:1'],
    ['device = COM3|parity = true|twoStopBits = true', 'ser://COM3:115200:8:E:2'],
    ['device = COM3|parityControl = 1|parityOdd = 1|dataBitsCount = 7', 'ser://COM3:115200:7:O:1'],
    ['receiver.device = COM3|sender.device = COM4|speed = 300', 'ser://COM3:300:8:N:1'],
    ['device = ser://COM3:300:7 (ro)|parity = odd', 'ser://COM3:300:7:O:1 (ro)'],
    ['device = tcp://127.0.0.1:9', 'tcp://127.0.0.1:9'],
    ['compass = ser://COM3|again = ser://COM3:115200', 'ser://COM3'],
    ['input = "file://a #1" # quoted', 'file://a #1'],
    ['; a comment|// another|link = \\|  tcp://127.0.0.1:9', 'tcp://127.0.0.1:9'],
  ])('make a device of %s', (lines, device) => {
    expect(parse('[it]', ...lines.split('|')).sources).toEqual([{ device, id: 1 }]);
  });

  test('give filters a device to read', () => {
    const { sources } = parse(
      'gps.device = COM1',
      'filter.f.device.0 = gps',
      'filter.f.device.1 = udp://127.0.0.1:9',
    );
    expect(sources.map(({ device, id }) => [device, id])).toEqual([
      ['ser://COM1:115200:8:N:1', 1],
      ['udp://127.0.0.1:9', 1],
    ]);
  });
});

describe('a device beside a good one', () => {
  test.each([
    ['device.bus = can://can0', 'device.bus is left out: "can://can0" is not a device'],
    ['gps.device = COM1|gps.parity = maybe', 'gps.parity must be true or false'],
    ['gps.device = COM1|gps.speed = fast', 'the baud rate must be a number'],
    ['device.log = binlog://old:rec_:1|channel.0.from = net|channel.0.to = log', 'destination'],
    ['device.out = udp://127.0.0.1:8|channel.0.to = eth://UDP:127.0.0.1:8', 'destination'],
    ['device.f = file://f|channel.0.to = f|channel.1.from = f', "a channel's destination"],
    ['device.f = file://f|sender.s.device = f', "a sender's destination"],
    ['channel.0.to = binlog://old:rec_:1', 'channel.0.to is not used'],
    ['log = binlog://old:rec_:1', 'may be the log that is written'],
    ['report = file://report.txt', 'may be no device to read'],
    ['db.ip = 127.0.0.1|db.port = 5432', 'db may be no device to read'],
    ['testSender.ip = 127.0.0.1|testSender.port = 8', 'testSender.ip is not used'],
    ['some words', 'is not "key = value"'],
  ])('is left out with a warning: %s', (lines, words) => {
    const { sources, warnings } = parse('[rig]', ...lines.split('|'), 'device.net = -');
    expect(sources).toEqual([{ device: '-', id: 1 }]);
    expect(warnings[0]).toContain(words);
  });

  test('is read if channels join the two both ways', () => {
    const channels = ['0.from = a', '0.to = b', '1.from = b', '1.to = a'];
    const bridge = parse(
      'device.a = COM1',
      'device.b = COM2',
      ...channels.map((c) => `channel.${c}`),
    );
    expect(devicesOf(bridge)).toEqual(['COM1', 'COM2']);
  });
});
