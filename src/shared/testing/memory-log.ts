import fc from 'fast-check';
import { readFileHeader } from '../binlog/format';
import { Log } from '../binlog/log';
import { placeParts } from '../binlog/part';
import { emptyIndex } from '../binlog/part-index';
import { scanPart } from '../binlog/scan-part';
import { logBytes, memorySource } from './binlog';

/** A log of files in memory, given as `{ name: bytes }` in their order. */
export function memoryLog(files, rule = 'auto') {
  const open = (file) => memorySource(files[file]);
  const indexed = Object.keys(files).map((file) => {
    const base = emptyIndex(readFileHeader(open(file), file));
    return { file, index: scanPart(open(file), files[file].length, base) };
  });
  return new Log(placeParts(indexed, rule), open);
}

export const logOf = (records) => memoryLog({ 'a.binlog': logBytes(records) });

/** Records as real files hold them: any id, empty payloads, and times that repeat, go back or are epoch. */
export const anyRecords = (maxLength = 700) =>
  fc
    .tuple(
      fc.constantFrom(1n, 1_790_000_000_000_000_000n),
      fc.array(
        fc.record({
          id: fc.integer({ min: -2, max: 6 }),
          step: fc.oneof(
            { weight: 8, arbitrary: fc.bigInt(0n, 40_000_000n) },
            { weight: 2, arbitrary: fc.bigInt(0n, 2n) },
            { weight: 1, arbitrary: fc.bigInt(-2_000_000_000n, 3_000_000_000n) },
          ),
          data: fc.uint8Array({ maxLength: 6 }),
        }),
        { maxLength, size: 'max' },
      ),
    )
    .map(([time, steps]) =>
      steps.map(({ id, step, data }) => ({ id, time: (time += step), data })),
    );
