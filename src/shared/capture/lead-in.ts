import { RECORD_HEADER_BYTES } from '../binlog/format';
import { joinTime, type Nanos } from '../time';

const MAX_LEAD_IN_BYTES = 64 * 1024 * 1024;
const BLOCK_BYTES = 256 * 1024;

/** `data` is valid only during a call. */
export type StoreRecord = (id: number, sec: number, nsec: number, data: Uint8Array) => void;

interface Block {
  bytes: Uint8Array;
  view: DataView;
  filled: number;
  /** The time of its last record. */
  latest: Nanos;
}

/** The records of the last `span`, packed in blocks. Past the limit of memory the oldest go early. */
export class LeadIn {
  /** The time of the latest record that went for want of room. */
  crowdedOut?: Nanos;
  private readonly blocks: Block[] = [];
  private spare?: Block;
  private size = 0;

  constructor(
    private readonly span: Nanos,
    private readonly maxBytes = MAX_LEAD_IN_BYTES,
  ) {}

  add(id: number, time: Nanos, sec: number, nsec: number, data: Uint8Array): void {
    const size = RECORD_HEADER_BYTES + data.length;
    let block = this.blocks.at(-1);
    if (!block || block.filled + size > block.bytes.length) block = this.addBlock(size, time);
    const { view, filled } = block;
    view.setInt32(filled, id);
    view.setInt32(filled + 4, data.length);
    view.setInt32(filled + 8, sec);
    view.setInt32(filled + 12, nsec);
    block.bytes.set(data, filled + RECORD_HEADER_BYTES);
    block.filled += size;
    block.latest = time;
  }

  /** Gives the records from `from` on to `store`, forgets all, and says how many it gave. */
  release(from: Nanos, store: StoreRecord): number {
    let released = 0;
    while (this.blocks.length > 0) {
      const { bytes, view, filled } = this.removeOldest();
      for (let at = 0, end; at < filled; at = end) {
        end = at + RECORD_HEADER_BYTES + view.getInt32(at + 4);
        const [sec, nsec] = [view.getInt32(at + 8), view.getInt32(at + 12)];
        if (joinTime(sec, nsec) < from) continue;
        store(view.getInt32(at), sec, nsec, bytes.subarray(at + RECORD_HEADER_BYTES, end));
        released++;
      }
    }
    this.crowdedOut = undefined;
    return released;
  }

  private addBlock(least: number, now: Nanos): Block {
    const { blocks } = this;
    const size = Math.max(least, BLOCK_BYTES);
    while (blocks.length > 0 && blocks[0].latest < now - this.span) this.removeOldest();
    while (blocks.length > 0 && this.size + size > this.maxBytes) {
      this.crowdedOut = this.removeOldest().latest;
    }
    const bytes = this.spare?.bytes.length === size ? this.spare.bytes : new Uint8Array(size);
    this.spare = undefined;
    this.size += size;
    const block = { bytes, view: new DataView(bytes.buffer), filled: 0, latest: now };
    blocks.push(block);
    return block;
  }

  private removeOldest(): Block {
    this.spare = this.blocks.shift()!;
    this.size -= this.spare.bytes.length;
    return this.spare;
  }
}
