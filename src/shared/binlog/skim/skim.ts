import type { ByteSource } from '../byte-window';
import { ROW_NUMBERS } from '../id-table';
import type { IndexBuilder, Run } from '../index-builder';
import { Block, BLOCK_RECORDS } from '../part-index';
import { HELD_RECORDS } from '../recovery/alarms';
import { loadKernel, type Kernel } from './load-kernel';

/** Reads start this small and double, so that little is read in vain where damage is near. */
const FIRST_READ_BYTES = 128 * 1024;
/** The records that end a window are read again, so larger ones are quicker to scan one by one. */
export const MAX_MEAN_RECORD_BYTES = 512;

/**
 * Indexes sound, small records from `builder.end` on, as `scanPart` would but faster. It stops
 * `HELD_RECORDS` short of anything else, so that a review has the same records to judge. Leaps of
 * time before `watchFrom` raise no alarm. Gives whether it indexed any.
 */
export function skim(
  source: ByteSource,
  fileSize: number,
  builder: IndexBuilder,
  watchFrom: number,
  report: (position: number) => void,
): boolean {
  const kernel = loadKernel();
  if (!kernel || builder.ids.size > kernel.MAX_IDS.value) return false;
  const { buffer } = kernel.memory;
  const window = new Uint8Array(buffer, kernel.window.value, kernel.WINDOW_BYTES.value);
  const [start, runRecords] = [builder.end, kernel.RUN_RECORDS.value];
  let readBytes = FIRST_READ_BYTES;
  let goesOn = true;
  while (goesOn) {
    beginRun(kernel, builder);
    let position = builder.end;
    for (let records = 0; goesOn && records < runRecords;) {
      const wanted = Math.min(readBytes, fileSize - position);
      const length = source.read(
        wanted < window.length ? window.subarray(0, wanted) : window,
        position,
      );
      const quiet = Math.max(0, Math.min(watchFrom - position, length));
      const taken = kernel.take(position, length, HELD_RECORDS, quiet);
      const gained = kernel.records.value - records;
      // A window that ends the file, or gives few records, has nothing more for us behind it.
      goesOn = length === readBytes && (gained + HELD_RECORDS) * MAX_MEAN_RECORD_BYTES > length;
      goesOn &&= gained > 0;
      readBytes = Math.min(2 * readBytes, window.length);
      position += taken;
      records += gained;
    }
    if (position === builder.end) break;
    builder.addRun(finishRun(kernel, builder, position));
    report(position);
  }
  return builder.end > start;
}

function beginRun(kernel: Kernel, { ids, records, sec, nsec }: IndexBuilder): void {
  new Float64Array(kernel.memory.buffer, kernel.rows.value, ids.rows.length).set(ids.rows);
  kernel.begin(records, ids.size, sec, nsec);
}

/** Its arrays are views of the kernel's memory, which the next run writes over. */
function finishRun(kernel: Kernel, builder: IndexBuilder, end: number): Run {
  kernel.finish();
  const { buffer } = kernel.memory;
  const records = kernel.records.value;
  const blocks = Math.ceil(((builder.records % BLOCK_RECORDS) + records) / BLOCK_RECORDS);
  return {
    end,
    ids: new Float64Array(buffer, kernel.rows.value, kernel.idCount.value * ROW_NUMBERS),
    blocks: new Float64Array(buffer, kernel.blocks.value, blocks * Block.stride),
    codes: new Uint16Array(buffer, kernel.codes.value, records),
    backwardSteps: kernel.backwardSteps.value,
    sec: kernel.lastSec.value,
    nsec: kernel.lastNsec.value,
  };
}
