import { Log } from '../binlog/log';
import { placeParts } from '../binlog/part';
import { emptyIndex } from '../binlog/part-index';
import { scanPart } from '../binlog/scan-part';
import { memorySource } from './binlog';

export const EMPTY_INDEX = emptyIndex({ version: 0x31, dataStart: 7 });

/** What the production reader makes of a log's bytes. */
export function readDamaged(bytes, base = EMPTY_INDEX) {
  const source = memorySource(bytes);
  const index = scanPart(source, bytes.length, base);
  const log = new Log(placeParts([{ file: 'log', index }], 'auto'), () => source);
  return { records: [...log], damage: log.damage };
}
