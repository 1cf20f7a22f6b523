import assert from 'node:assert/strict';
import { Log } from '../../../shared/binlog/log';
import { scanPart } from '../../../shared/binlog/scan-part';
import { ChunkReader } from '../../../shared/pip/chunk-reader';
import { ChunkWriter } from '../../../shared/pip/chunk-writer';
import { Input, PIP } from '../../../shared/pip/codecs';
import { guessedTree } from '../../../shared/profiles/field-tree';
import { BatchPacker, unpackBatch } from '../../../shared/sharing/batch';
import { logBytes, memorySource } from '../../../shared/testing/binlog';
import { deviceRecords, dice, PAYLOADS } from '../../../shared/testing/damage';
import { logOf, memoryLog } from '../../../shared/testing/memory-log';
import { bytesTarget, neverThrows, outcomeOf } from './target';

const recordSets = () =>
  Object.values(PAYLOADS).flatMap((payload, k) =>
    [4, 60].map((count) => deviceRecords(dice(k + count), payload, count)),
  );

function checkCovers(log, size) {
  const { dataStart } = log.parts[0].index;
  const sizes = [...log].map(({ data }) => 16 + data.length);
  const lengths = log.damage.map(({ length }) => length);
  const covered = [...sizes, ...lengths].reduce((sum, one) => sum + one, dataStart);
  if (size >= dataStart) assert.equal(covered, size, 'bytes are lost');
  assert(log.records === 0 || log.seekTime(log.end) < log.records, 'the end is not found');
}

/** Every byte is in the header, a record or damage, also when the file is read as it grows. */
export const binlog = bytesTarget(
  () => recordSets().map((records, k) => logBytes(records, k % 3 ? undefined : 'header')),
  (input) => {
    const log = memoryLog({ log: input });
    const [part] = log.parts;
    return neverThrows(() => {
      log.userHeader();
      checkCovers(log, input.length);
      const half = input.subarray(0, Math.max(part.index.dataStart, input.length >> 1));
      const source = memorySource(input);
      const index = scanPart(source, input.length, memoryLog({ log: half }).parts[0].index);
      checkCovers(new Log([{ ...part, index }], () => source), input.length);
      return log.damage.slice(0, 2).map(({ reason }) => reason);
    });
  },
);

export const chunkStreams = () =>
  [1, 2].map((version) =>
    new ChunkWriter(version)
      .add(1, PIP.i32, 7)
      .add(2, PIP.string, 'rover')
      .add(130, PIP.vector(PIP.f32), [1.5, 2.5])
      .nest(4, new ChunkWriter(version).add(1, PIP.time, 5n).add(300, PIP.f64, 0.25))
      .toBytes(),
  );

const CODECS = [PIP.string, PIP.bytes, PIP.time, PIP.u64, PIP.vector(PIP.vector(PIP.u16))];

export const chunks = bytesTarget(chunkStreams, (input) => {
  const tree = neverThrows(() => guessedTree(input));
  const values = [...new ChunkReader(input).readAll().values()];
  for (const value of values) {
    for (const codec of CODECS) outcomeOf(() => void codec.decode(new Input(value)));
  }
  ChunkWriter.from(input).toBytes();
  return tree?.nodes.slice(0, 4).map(({ note }) => note);
});

/** What a share sends to its clients. */
export const batch = bytesTarget(
  () =>
    recordSets().map((records) =>
      Buffer.concat(new BatchPacker(() => true).pack(logOf(records).cursor())),
    ),
  (input) => void unpackBatch(input, () => {}),
);
