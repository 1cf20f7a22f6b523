// batch:  0x01, uint64 LE number of the next record to be looked at, record*
// Records are as in a log, with their times on the shared timeline.

import type { Cursor } from '../binlog/cursor';
import { RECORD_HEADER_BYTES } from '../binlog/format';
import { LogdeckError } from '../errors';
import { MAX_PAYLOAD_BYTES } from '../limits';
import { joinTime, type Nanos } from '../time';

const BATCH_TAG = 1;
const HEAD_BYTES = 9;
/** A batch looks at this much of the log, which bounds its size and the time it takes to make. */
const SPAN_BYTES = 256 * 1024;

export const MAX_BATCH_BYTES = HEAD_BYTES + SPAN_BYTES + RECORD_HEADER_BYTES + MAX_PAYLOAD_BYTES;

export const isBatch = (packet: Uint8Array): boolean => packet[0] === BATCH_TAG;

/** Packs one client's records into batches, in one buffer. */
export class BatchPacker {
  private readonly bytes = new Uint8Array(HEAD_BYTES + SPAN_BYTES + RECORD_HEADER_BYTES);
  private readonly view = new DataView(this.bytes.buffer);

  constructor(private readonly wants: (id: number) => boolean) {}

  /** The next batch from `cursor`, in pieces that are valid until the next call. */
  pack(cursor: Cursor): Uint8Array[] {
    const { bytes, view } = this;
    const overflow: Uint8Array[] = [];
    let at = HEAD_BYTES;
    for (let spanned = 0; spanned < SPAN_BYTES && cursor.next();) {
      spanned += RECORD_HEADER_BYTES + cursor.size;
      if (!this.wants(cursor.id)) continue;
      if (cursor.sec !== (cursor.sec | 0)) {
        throw new LogdeckError('limit', `The time of record ${cursor.n} does not fit a record.`);
      }
      view.setInt32(at, cursor.id, true);
      view.setInt32(at + 4, cursor.size, true);
      view.setInt32(at + 8, cursor.sec, true);
      view.setInt32(at + 12, cursor.nsec, true);
      at += RECORD_HEADER_BYTES;
      if (spanned > SPAN_BYTES) {
        overflow.push(cursor.payload());
      } else {
        bytes.set(cursor.payload(), at);
        at += cursor.size;
      }
    }
    view.setUint8(0, BATCH_TAG);
    view.setBigUint64(1, BigInt(cursor.n + 1), true);
    return [bytes.subarray(0, at), ...overflow];
  }
}

/** Hands over a batch's records, and returns the record number at which to resume after it. */
export function unpackBatch(
  packet: Uint8Array,
  onRecord: (id: number, time: Nanos, data: Uint8Array) => void,
): number {
  const view = new DataView(packet.buffer, packet.byteOffset, packet.length);
  let at = HEAD_BYTES;
  while (at + RECORD_HEADER_BYTES <= packet.length) {
    const start = at + RECORD_HEADER_BYTES;
    const size = view.getUint32(at + 4, true);
    const nsec = view.getUint32(at + 12, true);
    if (start + size > packet.length || nsec >= 1e9) break;
    const time = joinTime(view.getInt32(at + 8, true), nsec);
    const data = new Uint8Array(packet.buffer, packet.byteOffset + start, size);
    onRecord(view.getInt32(at, true), time, data);
    at = start + size;
  }
  if (at === packet.length) return Number(view.getBigUint64(1, true));
  throw new LogdeckError('malformed', `The server sent a batch that is broken at byte ${at}.`);
}
