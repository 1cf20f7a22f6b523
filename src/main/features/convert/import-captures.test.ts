import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { McapWriter, TempBuffer } from '@mcap/core';
import fc from 'fast-check';
import { compress as lz4 } from 'lz4js';
import { describe, expect, test } from 'vitest';
import { decodedToJson } from '../../../shared/fields/to-json';
import { Decoder } from '../../../shared/profiles/decoder';
import { record } from '../../../shared/testing/binlog';
import { SAMPLES, tempFile, tempFolder } from '../../testing/files';
import { exported, HAS_TSHARK, imported, logOf, ODD_RECORDS } from '../../testing/tools';
import { loadProfile } from '../profiles/load-profile';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const cat = (...pieces) => Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
const u16 = (value) => [value >> 8, value & 255];
const read = (name, bytes, options?) => imported(tempFile(name, bytes), options);

const udp = (port, data) => cat(u16(999), u16(port), u16(8 + data.length), u16(0), data);
const ipv4 = (data, { flags = 0, id = 1, protocol = 17, host = 0 } = {}) =>
  cat(
    hex('4500'),
    u16(20 + data.length),
    u16(id),
    u16(flags),
    [64, protocol],
    [0, 0, 192, 0, 2, host, 192, 0, 2, 99],
    data,
  );
const ipv6 = (next, data) =>
  cat(hex('60000000'), u16(data.length), [next, 64], Buffer.alloc(32), data);
const ethernet = (ip, type = '0800') => cat(Buffer.alloc(12), hex(type), ip, Buffer.alloc(4));

/** A capture with packet `n` at `n` seconds and 5 units of a fraction. */
function pcap(packets, { link = 1, magic = 0xa1b2c3d4, order = 'LE' } = {}) {
  const words = (...values) => {
    const bytes = Buffer.alloc(4 * values.length);
    values.forEach((value, k) => bytes[`writeUInt32${order}`](value, 4 * k));
    return bytes;
  };
  const head = words(magic, order === 'LE' ? 0x40002 : 0x20004, 0, 0, 65535, link);
  return cat(head, ...packets.flatMap((data, n) => [words(n, 5, data.length, data.length), data]));
}

const HELLO = udp(7502, 'hello');
const CAPTURE = pcap([ethernet(ipv4(HELLO)), ethernet(ipv4(udp(53, 'world')))]);

describe('pcap', () => {
  test.each([
    ['Ethernet', 1, ethernet(ipv4(HELLO))],
    ['VLANs', 1, ethernet(ipv4(HELLO), '88a8 0001 8100 0002 0800')],
    ['IPv6', 1, ethernet(ipv6(0, cat([17, 0], Buffer.alloc(6), HELLO)), '86dd')],
    ['loopback', 0, cat(hex('02000000'), ipv4(HELLO))],
    ['raw IP', 101, ipv4(HELLO)],
    ['Linux "any"', 113, cat(Buffer.alloc(14), hex('0800'), ipv4(HELLO))],
    ['Linux "any" 2', 276, cat(hex('0800'), Buffer.alloc(18), ipv4(HELLO))],
  ])('gives the UDP payloads of %s', async (_, link, packet) => {
    expect((await read('a.pcap', pcap([packet], { link }))).records).toEqual([
      record(7502, 5000n, 'hello'),
    ]);
  });

  test('is known by its bytes, in either order and with nanoseconds', async () => {
    const bytes = pcap([ethernet(ipv4(HELLO))], { magic: 0xa1b23c4d, order: 'BE' });
    expect((await read('capture', bytes)).records).toEqual([record(7502, 5n, 'hello')]);
  });

  test('has its fragments put together, in any order and with repeats', async () => {
    const fragments = (id) => {
      const whole = udp(9, String(id).repeat(30));
      return [0, 2, 4].map((at) =>
        ipv4(whole.subarray(8 * at, 8 * at + 16), { id, flags: at | (at < 4 ? 0x2000 : 0) }),
      );
    };
    const all = [...fragments(1), ...fragments(2), fragments(3)[0], fragments(3)[0]];
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(all, { minLength: all.length }), async (packets) => {
        const { records, warnings } = await read('a.pcap', pcap(packets, { link: 101 }));
        const texts = records.map(({ data }) => String(Buffer.from(data)));
        expect(texts.sort()).toEqual(['1'.repeat(30), '2'.repeat(30)]);
        expect(warnings).toEqual(['Left out datagrams that lack a fragment: 1.']);
      }),
      { numRuns: 25 },
    );
  });

  test('has IPv6 fragments put together too', async () => {
    const piece = (flags, data) => ipv6(44, cat([17, 0], u16(flags), hex('00000001'), data));
    const packets = [piece(8, HELLO.subarray(8)), piece(1, HELLO.subarray(0, 8))];
    const { records } = await read('a.pcap', pcap(packets, { link: 229 }), { rebase: true });
    expect(records).toEqual([record(7502, 0, 'hello')]);
  });

  test('says what it left out', async () => {
    const packets = [ipv4(HELLO), ipv4(HELLO, { protocol: 1 }), ipv4(HELLO).subarray(0, 30)];
    const bytes = pcap([...packets, ipv4(udp(1, '')), ipv4(HELLO)], { link: 101 });
    const { records, warnings } = await read('a.pcap', bytes.subarray(0, -1));
    expect(records).toHaveLength(1);
    expect(warnings).toEqual(
      ['not UDP or TCP: 1', 'in part: 1', 'empty', 'cut short'].map((text) =>
        expect.stringContaining(text),
      ),
    );
  });

  test('refuses a huge length before it reads that much', async () => {
    await expect(read('a.pcap', Buffer.from(CAPTURE).fill(0xff, 32, 36))).rejects.toThrow(
      'byte 24',
    );
  });

  test.skipIf(!HAS_TSHARK)("is read as Wireshark's pcapng too", async () => {
    const converted = join(tempFolder(), 'a.pcapng');
    execFileSync('tshark', ['-r', tempFile('a.pcap', CAPTURE), '-w', converted], { stdio: 'pipe' });
    expect((await imported(converted)).records).toEqual((await read('a.pcap', CAPTURE)).records);
  });
});

describe('the traffic of a capture', () => {
  const tcp = (from, to, seq, data) =>
    ipv4(cat(u16(from), u16(to), [0, 0, 0, seq], hex('00000000 5018 2000 00000000'), data), {
      protocol: 6,
    });
  const capture = (...packets) => tempFile('a.pcap', pcap(packets, { link: 101 }));
  const shown = ({ records }) => records.map(({ id, data }) => `${id} ${Buffer.from(data)}`);

  test('has its TCP put in order, and framed across files', async () => {
    const files = [
      capture(tcp(23, 900, 1, 'a:'), tcp(23, 900, 5, 'b:')),
      capture(tcp(23, 900, 1, 'a:1\n'), tcp(23, 900, 7, '2\n')),
    ];
    expect(shown(await imported(files))).toEqual(['900 a:', '900 1\n', '900 b:', '900 2\n']);
    expect(shown(await imported(files, { profile: 'lines' }))).toEqual(['900 a:1\n', '900 b:2\n']);
  });

  test('has no frame that spans a hole', async () => {
    const outcome = await imported(
      capture(tcp(23, 900, 1, 'a:1\nb:2'), tcp(23, 900, 11, '5.5\r\nc:3\n')),
      { profile: 'lines' },
    );
    expect(shown(outcome)).toEqual(['900 a:1\n', '900 c:3\n']);
    expect(outcome.warnings).toEqual(
      ['capture lacks: 3', 'no frame: 8'].map((text) => expect.stringContaining(text)),
    );
  });

  test('keeps the line after a hole, where each segment is whole lines', async () => {
    const file = capture(tcp(23, 900, 1, 'a:1\n'), tcp(23, 900, 9, 'c:3\n'));
    expect(shown(await imported(file, { profile: 'lines' }))).toEqual(['900 a:1\n', '900 c:3\n']);
  });

  test('gives the registers of Modbus TCP', async () => {
    const file = capture(
      tcp(40_000, 502, 1, hex('000100000006 010300000002')),
      tcp(502, 40_000, 1, hex('000100000007 01030400e60032')),
    );
    expect((await imported(file)).fits).toBe('modbus-tcp');
    const [, { id, data }] = (await imported(file, { profile: 'modbus-tcp' })).records;
    expect(
      JSON.stringify(decodedToJson(new Decoder(loadProfile('modbus-tcp')).decode(id, data))),
    ).toContain('[230,50]');
  });

  test('has a line for each datagram that has no ending', async () => {
    const file = capture(ipv4(udp(7, '{"a":1}')), ipv4(udp(7, 'a:2')));
    expect(shown(await imported(file, { profile: 'lines' }))).toEqual(['7 {"a":1}', '7 a:2']);
  });

  test('has senders that can be chosen and told apart', async () => {
    const file = capture(
      ipv4(udp(2368, 'left'), { host: 10 }),
      ipv4(udp(2368, 'right'), { host: 11 }),
    );
    expect((await imported(file)).warnings).toEqual([
      expect.stringContaining('192.0.2.10:999, 192.0.2.11:999'),
    ]);
    expect(shown(await imported(file, { bySender: true }))).toEqual(['2368 left', '102368 right']);
    expect(shown(await imported(file, { senders: ['192.0.2.11'] }))).toEqual(['2368 right']);
    await expect(imported(file, { ports: [80] })).rejects.toThrow('no record');
  });

  test('may be gzipped', async () => {
    expect(shown(await read('a.pcap.gz', gzipSync(CAPTURE)))).toEqual(['7502 hello', '53 world']);
  });
});

const HEARTBEAT = hex('fe 09 4e 01 01 00 00 00 00 00 02 03 51 04 03 1c 7f');
const UNKNOWN = hex('fd 01 00 00 00 01 01 f0 f0 00 2a 00 00');
const entry = (frame, n) =>
  cat(hex((1_700_000_000_000_000 + n).toString(16).padStart(16, '0')), frame);
const TLOG = cat(...[HEARTBEAT, UNKNOWN, HEARTBEAT].map(entry));

describe('tlog', () => {
  test('gives frames of known and unknown messages, with their times', async () => {
    expect((await read('a.tlog', TLOG)).records).toEqual([
      record(1, 1_700_000_000_000_000_000n, HEARTBEAT),
      record(0xf0f1, 1_700_000_000_000_001_000n, UNKNOWN),
      record(1, 1_700_000_000_000_002_000n, HEARTBEAT),
    ]);
  });

  test('goes on past damage', async () => {
    const { records, warnings } = await read('a.tlog', cat(TLOG, TLOG.subarray(0, 20), TLOG));
    expect(records).toHaveLength(6);
    expect(warnings).toEqual([expect.stringContaining(': 20.')]);
  });
});

describe('MCAP of another program', () => {
  /** A zstd frame of one raw block, and a content size of four bytes. */
  const zstd = (data) => {
    const head = Buffer.from('28b52ffd' + 'a0' + '00000000' + '000000', 'hex');
    head.writeUInt32LE(data.length, 5);
    head.writeUIntLE((data.length << 3) | 1, 9, 3);
    return cat(head, data);
  };
  /** A frame of one block, flagged as having a checksum after it. */
  const lz4WithChecksums = (data) => {
    const frame = lz4(data);
    frame[4] |= 0x10;
    return cat(frame.subarray(0, -4), hex('01020304 00000000'));
  };
  async function mcap(compression = '', compress = (data) => data, topics = ['/imu', '/gps']) {
    const writable = new TempBuffer();
    const compressChunk = (data) => ({ compression, compressedData: compress(data) });
    const writer = new McapWriter({ writable, compressChunk, chunkSize: 100 });
    await writer.start({ profile: 'ros2', library: 'other' });
    for (const topic of topics) {
      const channel = { topic, schemaId: 0, messageEncoding: 'cdr', metadata: new Map() };
      const channelId = await writer.registerChannel(channel);
      const data = Buffer.alloc(200, topic);
      await writer.addMessage({ channelId, sequence: 0, logTime: 7n, publishTime: 0n, data });
    }
    await writer.end();
    return Buffer.from(writable.get());
  }
  const EXPECTED = [
    record(1, 7n, Buffer.alloc(200, '/imu')),
    record(2, 7n, Buffer.alloc(200, '/gps')),
  ];

  test.each([[''], ['lz4', lz4], ['lz4', lz4WithChecksums], ['zstd', zstd]])(
    'is read with compression %j',
    async (...how) => {
      const { records, notes } = await read('a.mcap', await mcap(...how));
      expect(records).toEqual(EXPECTED);
      expect(notes).toEqual([
        'Id 1 is the topic "/imu".',
        'Id 2 is the topic "/gps".',
        expect.stringContaining('out.profile.yaml'),
      ]);
    },
  );

  test('keeps one id for a topic across its parts', async () => {
    const parts = [['/imu'], ['/gps', '/imu']].map(async (topics) =>
      tempFile('bag.mcap', await mcap('', undefined, topics)),
    );
    expect((await imported(await Promise.all(parts))).records).toEqual([...EXPECTED, EXPECTED[0]]);
  });

  test('that was not closed gives its whole chunks', async () => {
    const bytes = await mcap();
    const { records, warnings } = await read(
      'a.mcap',
      bytes.subarray(0, bytes.indexOf('/gps/gps')),
    );
    expect(records).toEqual(EXPECTED.slice(0, 1));
    expect(warnings).toEqual([
      expect.stringContaining('cut short'),
      'The topic "/imu" is not decoded. It has no schema.',
    ]);
  });

  test('with a wrong checksum is refused', async () => {
    const bytes = await mcap();
    bytes[bytes.indexOf('/gps/gps')]++;
    await expect(read('a.mcap', bytes)).rejects.toThrow('CRC');
  });
});

test.each(['pcap', 'pcapng', 'mcap', 'tlog'])(
  'a changed %s gives records or a message',
  async (format) => {
    const made = { pcap: CAPTURE, tlog: TLOG }[format];
    const sound = made ?? readFileSync((await exported(logOf(ODD_RECORDS, 'user'), format)).file);
    await fc.assert(
      fc.asyncProperty(fc.nat(sound.length), fc.uint8Array({ maxLength: 5 }), async (at, put) => {
        const bytes = Buffer.from(sound);
        Buffer.from(put).copy(bytes, at);
        const result = await read(`a.${format}`, bytes).catch((error) => error);
        expect(result instanceof Error ? result.name : 'LogdeckError').toBe('LogdeckError');
      }),
    );
  },
);

describe.skipIf(!SAMPLES)('real captures', () => {
  test('give the frames that other parsers find', async () => {
    const folder = join(SAMPLES, 'captures');
    const answers = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
    for (const answer of answers.filter(({ file }) => /\.(pcap|tlog)$/.test(file))) {
      const { records } = await imported(join(folder, answer.file));
      const hash = createHash('sha256').update(Buffer.concat(records.map(({ data }) => data)));
      const counts = {};
      for (const { id } of records) {
        const type = answer.kind === 'pcap' ? `udp/${id}` : id - 1;
        counts[type] = (counts[type] ?? 0) + 1;
      }
      expect([counts, hash.digest('hex')]).toEqual([answer.by_type, answer.sha256_frames]);
    }
  });
});
