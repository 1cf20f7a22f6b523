// Reading and writing every record through the library, beside @mcap/core with its CRCs off.

import { closeSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { importBundled } from './import-bundled.mjs';
import { dataFile, FileSink, RECORDS_PER_SECOND, startMcap, USUAL } from './data.mjs';
import { COMPARISON, freshOutput, inTurn, printFaster, printHeading } from './measure.mjs';

const { LogReader, LogWriter } = createRequire(import.meta.url)('../out/main/library.js');

// Its writer has no switch for CRCs, so it is bundled with a CRC that does nothing.
const { McapStreamReader, McapWriter } = await importBundled(
  'node_modules/@mcap/core/dist/esm/index.js',
  { '@foxglove/crc': resolve('bench/no-crc.mjs') },
);

function readMcap(file) {
  const reader = new McapStreamReader({ validateCrcs: false });
  const [descriptor, buffer] = [openSync(file), Buffer.allocUnsafe(1 << 20)];
  let [count, sum] = [0, 0];
  for (let length; (length = readSync(descriptor, buffer)) > 0;) {
    reader.append(buffer.subarray(0, length));
    for (let record; (record = reader.nextRecord());) {
      if (record.type !== 'Message') continue;
      count++;
      sum += record.data.length + record.data[0];
    }
  }
  closeSync(descriptor);
  return [count, sum];
}

function readBinlog(file, cache) {
  const reader = new LogReader(file, { cache });
  let [count, sum] = [0, 0];
  reader.scan((record) => {
    const data = record.payload();
    count++;
    sum += data.length + data[0];
  });
  reader.close();
  return [count, sum];
}

printHeading('Library', ...COMPARISON);
const [binlog, mcap] = [await dataFile('binlog', USUAL), await dataFile('mcap', USUAL)];
const [unindexed, indexed, mcapReading] = await inTurn([
  { work: () => readBinlog(binlog, false) },
  { work: () => readBinlog(binlog, true) },
  { work: () => readMcap(mcap) },
]);
printFaster(
  'Read every record, with the saved index',
  indexed,
  '`McapStreamReader`',
  mcapReading,
  5,
);
printFaster('Read every record, indexing first', unindexed, '`McapStreamReader`', mcapReading, 5);

const payloads = Array.from({ length: 97 }, (_, k) => new Uint8Array(16 + k).fill(k));
const STEP = BigInt(1e9 / RECORDS_PER_SECOND);
const [writing, mcapWriting] = await inTurn([
  {
    before: () => freshOutput('out.binlog'),
    work(file) {
      const writer = new LogWriter({ file });
      for (let n = 0, time = 0n; n < USUAL; n++, time += STEP)
        writer.write(1 + (n % 16), payloads[n % 97], time);
      writer.close();
    },
    result: (_nothing, file) => readBinlog(file, false),
  },
  {
    before: () => freshOutput('out.mcap'),
    async work(file) {
      const sink = new FileSink(file);
      const { writer, channels } = await startMcap(sink, McapWriter);
      for (let n = 0, time = 0n; n < USUAL; n++, time += STEP) {
        await writer.addMessage({
          channelId: channels[1 + (n % 16)],
          sequence: 0,
          logTime: time,
          publishTime: time,
          data: payloads[n % 97],
        });
      }
      await writer.end();
      sink.close();
    },
    result: (_nothing, file) => readMcap(file),
  },
]);
printFaster('Write every record', writing, '`McapWriter`', mcapWriting, 5);
freshOutput('');
