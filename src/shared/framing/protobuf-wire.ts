export const WireType = { varint: 0, i64: 1, sized: 2, group: 3, groupEnd: 4, i32: 5 } as const;

const MAX_VARINT_BYTES = 10;
const CUT_SHORT = 'is cut short';

/**
 * Steps through the fields of one protobuf message, which needs no schema.
 *
 *     varint of (number << 3 | wire type), then: a varint | 8 bytes | varint size, bytes | fields, end | 4 bytes
 */
export class WireCursor {
  number = 0;
  wireType = 0;
  /** Where the field's tag is. Its value lies from `from` to `to`, and the field ends at `at`. */
  start = 0;
  from = 0;
  to = 0;
  /** The halves of the last varint, unsigned. */
  low = 0;
  high = 0;
  /** Why it stopped before `end`, as what follows a subject. */
  fault?: string;

  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
    private readonly end: number,
  ) {}

  /** False at the end, and at a fault. */
  next(): boolean {
    this.start = this.at;
    if (this.at >= this.end || !this.field()) return false;
    if (this.wireType === WireType.groupEnd) return this.fail('ends a group that was not begun');
    return this.wireType !== WireType.group || this.group();
  }

  varint(): boolean {
    let low = 0;
    let high = 0;
    for (let k = 0; k < MAX_VARINT_BYTES; k++) {
      if (this.at >= this.end) return this.fail(CUT_SHORT);
      const byte = this.bytes[this.at++];
      const bits = byte & 0x7f;
      if (k <= 4) low |= bits << (7 * k);
      if (k >= 4) high |= k === 4 ? bits >> 4 : bits << (7 * k - 32);
      if (byte >= 0x80) continue;
      this.low = low >>> 0;
      this.high = high >>> 0;
      return true;
    }
    return this.fail('has a number of over 64 bits');
  }

  /** Passes a value that has no tag, as those of a packed field. */
  value(wireType: number): boolean {
    let size = wireType === WireType.i64 ? 8 : wireType === WireType.i32 ? 4 : 0;
    if (wireType === WireType.sized) {
      if (!this.varint()) return false;
      size = this.high > 0 ? Infinity : this.low;
    }
    this.from = this.at;
    if (wireType === WireType.varint && !this.varint()) return false;
    if (size > this.end - this.at) return this.fail(CUT_SHORT);
    this.to = this.at += size;
    return true;
  }

  private field(): boolean {
    if (!this.varint()) return false;
    this.number = this.low >>> 3;
    this.wireType = this.low & 7;
    const isTag = this.high === 0 && this.number > 0 && this.wireType <= WireType.i32;
    return isTag ? this.value(this.wireType) : this.fail('is not protobuf');
  }

  private group(): boolean {
    const { number, from } = this;
    let to = from;
    for (let depth = 1; depth > 0;) {
      to = this.at;
      if (!this.field()) return false;
      if (this.wireType === WireType.group) depth++;
      if (this.wireType === WireType.groupEnd) depth--;
    }
    if (this.number !== number) return this.fail('ends a group that was not begun');
    [this.wireType, this.from, this.to] = [WireType.group, from, to];
    return true;
  }

  private fail(fault: string): false {
    this.fault = fault;
    return false;
  }
}
