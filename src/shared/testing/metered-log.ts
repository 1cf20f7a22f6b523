import { Log } from '../binlog/log';
import { placeParts } from '../binlog/part';
import { emptyIndex } from '../binlog/part-index';
import { scanPart } from '../binlog/scan-part';
import { logBytes, memorySource } from './binlog';

/** A log in memory, with a part for each list of records and their times kept. It counts the bytes read. */
export function meteredLog(...parts) {
  const files = parts.map((records) => logBytes(records));
  const indexed = files.map((bytes, k) => ({
    file: String(k),
    index: scanPart(memorySource(bytes), bytes.length, emptyIndex({ version: 0x31, dataStart: 7 })),
  }));
  const open = (file) => ({
    read(into, position) {
      const length = memorySource(files[file]).read(into, position);
      log.bytesRead += length;
      return length;
    },
  });
  const log = Object.assign(new Log(placeParts(indexed, 'keep'), open), { bytesRead: 0 });
  return log;
}

/** A payload of little-endian doubles. */
export const doubles = (...values) => new Uint8Array(Float64Array.from(values).buffer);
