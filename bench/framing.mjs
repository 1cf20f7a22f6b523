// Compares the extractor with serialport's own parsers on the same reads, and times it on false sync
// words. Usage: node bench/framing.mjs
import { once } from 'node:events';
import { DelimiterParser, PacketLengthParser } from 'serialport';
import { importBundled } from './import-bundled.mjs';

const READ_BYTES = 4096;
const RUNS = 5;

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

/** The best of a few runs, in MB/s. */
async function speed(run, reads) {
  let best = Infinity;
  let frames;
  for (let k = 0; k < RUNS; k++) {
    const start = performance.now();
    frames = await run(reads);
    best = Math.min(best, performance.now() - start);
  }
  return { frames, rate: reads.reduce((sum, { length }) => sum + length, 0) / best / 1000 };
}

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

const rows = [];
for (const [stream, reads, our, their] of [
  ['length field, 100 B', readsOf(packet, 2), ours(LENGTH), lengthParser],
  ['delimiter, 20 B', readsOf(line(20), 20), lines, lineParser],
  ['delimiter, 80 B', readsOf(line(80), 20), lines, lineParser],
  ['delimiter, 1000 B', readsOf(line(1000), 20), lines, lineParser],
]) {
  const [a, b] = [await speed(our, reads), await speed(their, reads)];
  if (a.frames !== b.frames) throw new Error(`${stream}: ${a.frames} frames against ${b.frames}`);
  const ratio = Number((a.rate / b.rate).toFixed(1));
  rows.push({
    stream,
    'ours MB/s': Math.round(a.rate),
    'serialport MB/s': Math.round(b.rate),
    ratio,
  });
}
console.table(rows);

const falseSync = Buffer.from('b562010700f0', 'hex');
for (const algorithm of ['fletcher8', 'crc32']) {
  const run = ours({ ...LENGTH, checksum: { algorithm, from: 2 } });
  const rates = [];
  for (const megabytes of [1, 4])
    rates.push((await speed(run, readsOf(falseSync, megabytes))).rate.toFixed(1));
  console.log(
    `false sync words of 60 KiB, ${algorithm}: ${rates[0]} MB/s over 1 MB, ${rates[1]} over 4 MB`,
  );
}
