// What makes a scan stop for a review although the chain goes on. The tests cost a comparison or two
// for each record, and `skim/assembly/kernel.ts` repeats them.

import { RECORD_HEADER_BYTES } from '../format';
import { TINY_NANOS } from './header';

/** Garbage may read as records for a while, so this many before an alarm are not yet in the index. */
export const HELD_RECORDS = 32;
/** With this many records, an id has shown its sizes. */
const SETTLED_RECORDS = 8;
/** A file's first payload, with nothing to compare it to, raises no alarm up to this size. */
const SMALL_PAYLOAD_BYTES = 256;

/** Whether a step of time, which ends on `nsec`, is one that a false header would make. */
export function leaps(step: number, nsec: number): boolean {
  if (nsec >= TINY_NANOS) return step < -1e8 || step > 3600e9;
  return step < 0 || step > (nsec > 0 ? 1e9 : 60e9);
}

/**
 * Whether a payload is so much larger than the `count` before it of its id that it may have swallowed
 * records. `largest` is of any id.
 */
export function outgrows(
  size: number,
  count: number,
  least: number,
  most: number,
  largest: number,
): boolean {
  if (count < SETTLED_RECORDS)
    return size > (largest > 0 ? 2 * largest + RECORD_HEADER_BYTES : SMALL_PAYLOAD_BYTES);
  return size >= 2 * most - least + RECORD_HEADER_BYTES;
}
