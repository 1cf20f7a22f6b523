import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importPackets } from '../../../shared/convert/packets/import-packets';
import { importTlog } from '../../../shared/convert/import-tlog';
import { ImportRun } from '../../../shared/convert/import-run';
import { ImportInput } from '../../../shared/convert/importer';
import { noProgress } from '../../../shared/progress';
import { logBytes, memorySource, record } from '../../../shared/testing/binlog';
import { ubxFrame } from '../../../shared/testing/frames';
import { memoryLog } from '../../../shared/testing/memory-log';
import { exportLog } from '../../features/convert/export-log';
import { importMcap } from '../../features/convert/import-mcap';
import { importParquet } from '../../features/convert/import-parquet';
import { importRaw } from '../../features/convert/import-raw';
import { importCsv, importJsonl } from '../../features/convert/import-text';
import { bagOf, CHANNELS } from '../bags';
import { HEARTBEATS } from './framing-targets';
import { mutateText } from './mutate';
import { bytesTarget } from './target';

// A table's rows are read by these.
export { json, lines } from './text-targets';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

const importTarget = (importer, seeds, profile?) =>
  bytesTarget(seeds, (bytes) => {
    const input = new ImportInput(
      'input',
      memorySource(bytes),
      bytes.length,
      new ImportRun({}, profile),
    );
    let records = 0;
    for (const { data } of importer(input)) records += Math.sign(data.length);
    return [records > 0, input.warnings(), ...input.run.warnings];
  });

async function exported(format) {
  const records = [record(1, 0.5, 'first'), record(-5, 1.7e9, [0, 255]), record(2, -1.25, 'a')];
  const log = Object.assign(memoryLog({ log: logBytes(records, 'header') }), { files: [] });
  const folder = mkdtempSync(join(tmpdir(), 'logdeck-fuzz-'));
  const file = join(folder, `seed.${format}`);
  await exportLog(log, { selection: {}, format, output: { file } }, noProgress);
  const bytes = readFileSync(file);
  rmSync(folder, { recursive: true });
  return bytes;
}

const UDP = '03e7 1d4e 0010 0000';
const ipv4 = (flags, data) => `4500 0024 0001 ${flags} 4011 ${'00'.repeat(10)} ${data}`;
const ipv6 = (next, data) => `60000000 0018 ${next}40 ${'00'.repeat(32)} ${data}`;
const TEXT = '68656c6c6f212121';
const MACS = '00'.repeat(12);

/** Packets by link type: whole and in fragments, under VLAN tags and IPv6 options. */
const LINKS = Object.entries({
  0: [`02000000 ${ipv4('0000', UDP + TEXT)}`],
  1: [
    `${MACS} 8100 0001 0800 ${ipv4('0000', UDP + TEXT)}`,
    `${MACS} 86dd ${ipv6('00', `1100 000000000000 ${UDP}${TEXT}`)}`,
  ],
  101: [ipv4('2000', `03e7 1d4e 0020 0000 ${TEXT}`), ipv4('0002', TEXT + TEXT)],
  113: [`${MACS} 0000 0800 ${ipv4('0000', UDP + TEXT)}`],
  229: [
    ipv6('2c', `1100 0001 00000001 03e7 1d4e 0020 0000 ${TEXT}`),
    ipv6('2c', `1100 0010 00000001 ${TEXT}${TEXT}`),
  ],
}).map(([link, packets]) => [Number(link), packets.map(hex)]);

const importCapture = (input) => importPackets([input]);
const segment = (seq, flags, data) =>
  hex(
    `4500 0000 0001 0000 4006 ${'00'.repeat(10)} 01f6 9c40 ${seq} 00000000 50${flags} 2000 00000000 ${data}`,
  );
const words = (...values) => Buffer.from(Uint32Array.from(values).buffer);

const capture = ([link, packets]) =>
  Buffer.concat([
    words(0xa1b2c3d4, 0x40002, 0, 0, 65_535, link),
    ...packets.flatMap((data, n) => [words(n, 5, data.length, data.length), data]),
  ]);

export const pcap = importTarget(importCapture, () => LINKS.map(capture));

const SEGMENTS = [
  segment('fffffffd', '02', ''),
  segment('00000002', '18', '340a'),
  segment('fffffffe', '18', '310a320a'),
  segment('00000000', '18', '320a340a'),
  segment('00000009', '11', '39'),
];

export const tcp = importTarget(importCapture, () => [capture([101, SEGMENTS])], {
  framing: { mode: 'line' },
});

function block(type, ...pieces) {
  const body = Buffer.concat(pieces);
  const length = 12 + ((body.length + 3) & ~3);
  return Buffer.concat([words(type, length), Buffer.concat([body], length - 12), words(length)]);
}

const TIME_OPTIONS = hex('0900 0100 89000000 0e00 0800 0100000000000000 00000000');

export const pcapng = importTarget(importCapture, async () => [
  await exported('pcapng'),
  ...LINKS.map(([link, packets]) =>
    Buffer.concat([
      block(0x0a0d0d0a, words(0x1a2b3c4d, 1, -1, -1)),
      block(1, words(link, 65_535), TIME_OPTIONS),
      ...packets.map((data, n) => block(6, words(0, 0, n, data.length, data.length), data)),
      block(2, words(0, 0, 9, packets[0].length, packets[0].length), packets[0]),
      block(3, words(packets[0].length), packets[0]),
    ]),
  ),
]);

export const tlog = importTarget(importTlog, () => [
  Buffer.concat(
    [...HEARTBEATS, ...HEARTBEATS].flatMap((frame) => [hex('0006000000000001'), frame]),
  ),
]);

export const mcap = importTarget(importMcap, async () => [
  await exported('mcap'),
  await bagOf(CHANNELS),
]);

export const csv = {
  ...importTarget(importCsv, async () => [
    await exported('csv'),
    'sep=;\nTime;ID;Data\n"1,5";0x107;DE AD\n1:30;2;"00"\n',
    '0.25\t1\taa\n',
  ]),
  mutate: mutateText,
};

export const jsonl = {
  ...importTarget(importJsonl, async () => [
    await exported('jsonl'),
    '{"time": 1700000000.123456789, "id": 1, "data": [1, 255]}\n{"time": 1e-3, "id": "2", "data": "00"}\n',
  ]),
  mutate: mutateText,
};

export const parquet = importTarget(importParquet, async () => [await exported('parquet')]);

export const table = {
  ...importTarget(importCsv, () => [
    'Rig 4\nTime (ms),speed,"state"\nms,m/s,\n0,1.5,idle\n10,"1,234.5",n/a\n',
    'Datum;Uhrzeit;Wert\n31.01.2026;23:59:59,5;1.234,5\n01.02.2026;00:00:01;(2,5)\n',
    'when\tv\n1/2/2026 1:00 PM\t1\n1/13/2026 1:00 AM\t18446744073709551615\n',
  ]),
  mutate: mutateText,
};

export const jsonTable = {
  ...importTarget(importJsonl, () => [
    '{"ts":1700000000123,"a":{"b":[1,2]}}\n{"ts":"2026-01-01T00:00:00Z"}\n',
  ]),
  mutate: mutateText,
};

export const stream = importTarget(importRaw, () => [
  '$GPRMC,235959.5,A,4807.038,N,01131.000,E,0,0,311225,,\r\n$GPGGA,000000.5,,,,,0,0,,,,,,,\r\n',
  '12:00:00.100 -> temp:21.5\r\n12:00:00.200 -> temp:21.6\r\n',
  Buffer.concat(HEARTBEATS),
  ubxFrame(0x161, [0xe8, 3, 0, 0]),
]);
