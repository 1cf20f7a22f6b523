// The benchmark's files. They are made once, without Logdeck's own writer, and kept for the next run.

import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  renameSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { McapWriter } from '@mcap/core';

export const FOLDER = process.env.LOGDECK_BENCH_DIR ?? join(tmpdir(), 'logdeck-bench');
export const USUAL = 10_000_000;
export const RECORDS_PER_SECOND = 10_000;
/** In one payload of 10,000, and in no other: the filler has no byte above 0x7f. */
export const NEEDLE = Buffer.from('deadbeefcafe', 'hex');

const FILLER = Buffer.from(
  Array.from({ length: 4096 }, (_, k) => Math.imul(k * k + 1, 0x9e3779b1) >>> 25),
);
const SHAPES = {
  usual: { idOf: (n) => 1 + (n % 16), sizeOf: (n) => 16 + ((Math.imul(n, 0x9e3779b1) >>> 8) % 97) },
  small: { idOf: (n) => 1 + (n % 16), sizeOf: () => 4 },
};
SHAPES.manyIds = { ...SHAPES.usual, idOf: (n) => 1 + (n % 100_000) };
SHAPES.huge = { ...SHAPES.usual, sizeOf: () => 64 * 2 ** 20 };

/**
 * Records `from` to `to`, timed from record `origin`. A payload starts with a u32 below 100. The
 * object that is given is reused.
 */
function* records(shape, from, to, origin = 0) {
  const { idOf, sizeOf } = SHAPES[shape];
  const buffer = Buffer.alloc(Math.max(128, sizeOf(0)));
  const record = {};
  for (let n = from; n < to; n++) {
    const size = sizeOf(n);
    FILLER.copy(buffer, 0, n % 3000, (n % 3000) + 112);
    buffer.writeUInt32LE((n >> 4) % 100);
    if (n % 10_000 === 77 && size >= 16) NEEDLE.copy(buffer, size - NEEDLE.length);
    record.id = idOf(n);
    record.sec = Math.floor((n - origin) / RECORDS_PER_SECOND);
    record.nsec = ((n - origin) % RECORDS_PER_SECOND) * (1e9 / RECORDS_PER_SECOND);
    record.payload = buffer.subarray(0, size);
    yield record;
  }
}

export class FileSink {
  #buffer = Buffer.alloc(1 << 20);
  #filled = 0;
  #written = 0;
  #descriptor;

  constructor(file) {
    this.#descriptor = openSync(file, 'w');
  }

  position() {
    return BigInt(this.#written);
  }

  write(bytes) {
    if (this.#filled + bytes.length > this.#buffer.length) this.#flush();
    if (bytes.length > this.#buffer.length) {
      writeSync(this.#descriptor, bytes);
    } else {
      this.#buffer.set(bytes, this.#filled);
      this.#filled += bytes.length;
    }
    this.#written += bytes.length;
  }

  close() {
    this.#flush();
    closeSync(this.#descriptor);
  }

  #flush() {
    writeSync(this.#descriptor, this.#buffer, 0, this.#filled);
    this.#filled = 0;
  }
}

/** Both formats have a record header of four 32-bit numbers. */
function writeRecords(file, fileHeader, source, headerOf) {
  const sink = new FileSink(file);
  const numbers = new Int32Array(4);
  const header = new Uint8Array(numbers.buffer);
  sink.write(fileHeader);
  for (const record of source) {
    numbers.set(headerOf(record));
    sink.write(header);
    sink.write(record.payload);
  }
  sink.close();
}

/** An indexed MCAP file with a channel for each of 16 ids, uncompressed. */
export async function startMcap(sink, Writer = McapWriter) {
  const writer = new Writer({ writable: sink, useChunks: true });
  await writer.start({ profile: '', library: 'bench' });
  const channels = [];
  for (let id = 1; id <= 16; id++) {
    channels[id] = await writer.registerChannel({
      topic: `/${id}`,
      schemaId: 0,
      messageEncoding: '',
      metadata: new Map(),
    });
  }
  return { writer, channels };
}

const PCAP_HEADER = Buffer.from('4d3cb2a1020004000000000000000000ffff000093000000', 'hex');

const WRITERS = {
  binlog: (file, source) =>
    writeRecords(file, Buffer.from('BINLOG1'), source, (r) => [
      r.id,
      r.payload.length,
      r.sec,
      r.nsec,
    ]),
  // Nanosecond times and a private link type, so that Wireshark dissects nothing either.
  pcap: (file, source) =>
    writeRecords(file, PCAP_HEADER, source, (r) => [
      r.sec,
      r.nsec,
      r.payload.length,
      r.payload.length,
    ]),
  async mcap(file, source) {
    const sink = new FileSink(file);
    const { writer, channels } = await startMcap(sink);
    for (const { id, sec, nsec, payload: data } of source) {
      const time = BigInt(sec) * 1_000_000_000n + BigInt(nsec);
      await writer.addMessage({
        channelId: channels[id],
        sequence: 0,
        logTime: time,
        publishTime: time,
        data,
      });
    }
    await writer.end();
    sink.close();
  },
};

async function made(name, make) {
  const path = join(FOLDER, name);
  if (existsSync(path)) return path;
  console.error(`Generating ${name}…`);
  mkdirSync(FOLDER, { recursive: true });
  await make(`${path}.draft`);
  renameSync(`${path}.draft`, path);
  return path;
}

export function dataFile(format, count, shape = 'usual') {
  return made(`${shape}-${count}.${format}`, (file) =>
    WRITERS[format](file, records(shape, 0, count)),
  );
}

/** A folder of the usual records in parts, named `0.format` and so on. A binlog's clock restarts in each, as PIP's does. */
export function dataParts(format, count, parts) {
  return made(`${format}-${count}-in-${parts}-parts`, (folder) => {
    mkdirSync(folder, { recursive: true });
    for (let k = 0, each = count / parts; k < parts; k++) {
      const origin = format === 'binlog' && k > 0 ? k * each - 1 : 0;
      const source = records('usual', k * each, (k + 1) * each, origin);
      WRITERS[format](join(folder, `${k}.${format}`), source);
    }
  });
}

/** Every id is a message `M1` to `M16`, with one field. */
export function profileFile() {
  const fields = [{ name: 'level', type: 'u32le' }];
  const messages = Array.from({ length: 16 }, (_, k) => ({ id: k + 1, name: `M${k + 1}`, fields }));
  return made('profile.json', (file) =>
    writeFileSync(file, JSON.stringify({ name: 'bench', messages })),
  );
}

/** The logs on which growth is measured: a name, the number of records, and what makes it. */
export const EXTREMES = [
  ['10 million records (0.8 GB)', USUAL, () => dataFile('binlog', USUAL)],
  ['100 million records (8 GB)', 10 * USUAL, () => dataFile('binlog', 10 * USUAL)],
  ['10 million, 100,000 ids', USUAL, () => dataFile('binlog', USUAL, 'manyIds')],
  ['10 million, 5,000 parts', USUAL, () => dataParts('binlog', USUAL, 5000)],
  ['16 records of 64 MiB (1.1 GB)', 16, () => dataFile('binlog', 16, 'huge')],
];
