import { Cursor } from '../binlog/cursor';

const NOTHING = new Uint8Array(0);

/** A record that is in no log yet, as a filter reads it. */
export class ArrivingRecord extends Cursor {
  private data: Uint8Array = NOTHING;

  constructor() {
    super([], () => ({ read: () => 0 }), 0, 0);
  }

  override get bytes(): Uint8Array {
    return this.data;
  }

  override get view(): DataView {
    return new DataView(this.data.buffer, this.data.byteOffset, this.data.length);
  }

  become(id: number, sec: number, nsec: number, data: Uint8Array): this {
    this.n++;
    this.id = id;
    this.size = data.length;
    this.sec = sec;
    this.nsec = nsec;
    this.data = data;
    return this;
  }

  override loadPayload(_length?: number, from = 0): number {
    return from;
  }

  override payload(from = 0, to = this.size): Uint8Array {
    return this.data.subarray(from, to);
  }
}
