import { Log } from '../binlog/log';
import { placeParts } from '../binlog/part';
import { emptyIndex } from '../binlog/part-index';
import { scanPart } from '../binlog/scan-part';
import { memorySource } from './binlog';

export const EMPTY_INDEX = emptyIndex({ version: 0x31, dataStart: 7 });

/** The log that the production reader makes of these bytes. */
export function openDamaged(bytes, base = EMPTY_INDEX) {
  const source = memorySource(bytes);
  const index = scanPart(source, bytes.length, base);
  return new Log(placeParts([{ file: 'log', index }], 'auto'), () => source);
}

export function readDamaged(bytes, base = EMPTY_INDEX) {
  const log = openDamaged(bytes, base);
  return { records: [...log], damage: log.damage, doubts: log.doubts };
}
