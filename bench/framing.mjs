// Compares the extractor with serialport's own parsers on the same reads, and times it on false sync
// words. Usage: node bench/framing.mjs
import { once } from 'node:events';
import { DelimiterParser, PacketLengthParser } from 'serialport';
import { importBundled } from './import-bundled.mjs';
import { COMPARISON, duration, inTurn, printFaster, printHeading, printRow } from './measure.mjs';

const READ_BYTES = 4096;

const { Extractor } = await importBundled('src/shared/framing/extractor.ts');

function readsOf(frame, megabytes) {
  const stream = Buffer.alloc(frame.length * Math.ceil((megabytes * 1e6) / frame.length), frame);
  const count = Math.ceil(stream.length / READ_BYTES);
  return Array.from({ length: count }, (_, k) =>
    stream.subarray(k * READ_BYTES, (k + 1) * READ_BYTES),
  );
}

const ours = (framing) => (reads) => {
  const extractor = new Extractor(framing, { frame() {} });
  for (const read of reads) extractor.push(read, 0n);
  extractor.end();
  return extractor.frames;
};

const theirs = (Parser, options) => async (reads) => {
  let frames = 0;
  const parser = new Parser(options).on('data', () => frames++);
  await once(parser, 'resume');
  for (const read of reads) parser.write(read);
  await once(parser.end(), 'end');
  return frames;
};

const LENGTH = { mode: 'length', header: 'B5 62', length: { offset: 4, type: 'u16le', add: 8 } };
const lengthParser = theirs(PacketLengthParser, {
  delimiter: 0xb562,
  delimiterBytes: 2,
  lengthOffset: 4,
  lengthBytes: 2,
  packetOverhead: 8,
  maxLen: 0xffff,
});
const lines = ours({ mode: 'delimiter', delimiter: '0D 0A' });
const lineParser = theirs(DelimiterParser, { delimiter: '\r\n', includeDelimiter: true });
const packet = Buffer.concat([Buffer.from('b56201075c00', 'hex'), Buffer.alloc(94, 1)]);
const line = (size) => Buffer.from(`${'x'.repeat(size - 2)}\r\n`);

printHeading('Framing, in reads of 4 KiB', ...COMPARISON);
for (const [stream, reads, our, their, peer, target] of [
  [
    'Length field, 2 MB of 100 B',
    readsOf(packet, 2),
    ours(LENGTH),
    lengthParser,
    'PacketLengthParser',
    10,
  ],
  ...[20, 80, 1000].map((size) => [
    `Delimiter, 20 MB of ${size} B`,
    readsOf(line(size), 20),
    lines,
    lineParser,
    'DelimiterParser',
    1.5,
  ]),
]) {
  const [a, b] = await inTurn([{ work: () => our(reads) }, { work: () => their(reads) }]);
  printFaster(stream, a, `\`${peer}\``, b, target);
}

printHeading('Framing at ten times the size', 'Stream', '20 MB', '200 MB');
for (const [stream, frame, work] of [
  ['Length field, 100 B', packet, ours(LENGTH)],
  ['Delimiter, 80 B', line(80), lines],
]) {
  const contenders = [20, 200].map((size) => ({
    before: () => readsOf(frame, size),
    work,
    result: (frames) => frames / size,
  }));
  printRow(stream, ...(await inTurn(contenders)).map(duration));
}

printHeading('False sync words that each claim 60 KiB', 'Checksum', 'Over 1 MB', 'Over 4 MB');
const falseSync = Buffer.from('b562010700f0', 'hex');
for (const algorithm of ['fletcher8', 'crc32']) {
  const run = ours({ ...LENGTH, checksum: { algorithm, from: 2 } });
  const sizes = [1, 4];
  const times = await inTurn(
    sizes.map((size) => ({ before: () => readsOf(falseSync, size), work: run })),
  );
  printRow(
    `\`${algorithm}\``,
    ...times.map((ms, k) => `${Math.round((1000 * sizes[k]) / ms)} MB/s`),
  );
}
