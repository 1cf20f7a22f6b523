import { DEFAULT_MAX_FRAME_BYTES } from '../limits';
import { type IntegerType, widthOf } from './field-types';
import { NUMBER_READERS } from './number-readers';

/** Where the fields lie in a record that also holds a protocol's header and checksum. */
export interface BodyRule {
  /** The rule holds for records that begin with these bytes. */
  header?: Uint8Array;
  /** `offset` counts from after the first of these characters, as NMEA's `$` after a tag block. */
  after?: string;
  offset: number;
  length?: { offset: number; type: IntegerType };
  /** Bytes at the record's end that belong to no field. */
  trailer: number;
  /** The sender leaves out zero bytes at the end, as MAVLink 2 does. */
  zeroFill: boolean;
}

/** Finds the part of a record that holds the fields. Serves record after record. */
export class Body {
  bytes: Uint8Array = new Uint8Array();
  start = 0;
  end = 0;
  /** Add this to a position in `bytes` for the offset in the record. */
  shift = 0;
  /** The offset in the record at which the body ends; past it lie only restored zeros. */
  sentEnd = 0;

  /** How far into a record the rules, and the fields of fixed place and size, can reach. */
  readonly extent: number;

  private readonly rules;
  private readonly filled: Uint8Array;

  /** `reach` is the size that a body is filled up to, under a rule with `zeroFill`. */
  constructor(rules: BodyRule[], reach: number) {
    this.rules = rules.map(({ header = new Uint8Array(), after, length, ...rule }) => ({
      ...rule,
      header,
      after: after === undefined ? undefined : new TextEncoder().encode(after),
      readLength: length && NUMBER_READERS[length.type],
      lengthAt: length?.offset ?? 0,
      least: Math.max(header.length, length ? length.offset + (widthOf(length.type) ?? 0) : 0),
    }));
    this.extent = Math.max(
      reach,
      ...this.rules.map((r) => (r.after ? Infinity : Math.max(r.least, r.offset + reach))),
    );
    const fills = rules.some((rule) => rule.zeroFill);
    this.filled = new Uint8Array(fills ? Math.min(reach, DEFAULT_MAX_FRAME_BYTES) : 0);
  }

  /** False if the profile has rules and none holds for this record. */
  find(bytes: Uint8Array, start: number, length: number): boolean {
    this.bytes = bytes;
    this.shift = -start;
    this.start = start;
    this.end = start + length;
    this.sentEnd = length;
    for (const rule of this.rules) {
      if (length < rule.least || !startsWith(bytes, start, rule.header)) continue;
      const offset = rule.offset + (rule.after ? skipPast(rule.after, bytes, start, length) : 0);
      const room = Math.max(0, length - offset - rule.trailer);
      const stated = rule.readLength ? rule.readLength(bytes, start + rule.lengthAt) : room;
      const size = Math.max(0, Math.min(stated, room));
      this.start += offset;
      this.end = this.start + size;
      this.sentEnd = Math.min(length, offset + size);
      // A record that was cut short has lost bytes that need not have been zeros.
      if (rule.zeroFill && size === stated && size < this.filled.length) this.fill(offset);
      return true;
    }
    return this.rules.length === 0;
  }

  /** Whether the body last found begins with these bytes. */
  startsWith(header: Uint8Array): boolean {
    return this.end - this.start >= header.length && startsWith(this.bytes, this.start, header);
  }

  private fill(offset: number): void {
    const { bytes, start, end, filled } = this;
    for (let i = 0; i < filled.length; i++) filled[i] = start + i < end ? bytes[start + i] : 0;
    this.bytes = filled;
    this.shift = offset;
    this.start = 0;
    this.end = filled.length;
  }
}

function startsWith(bytes: Uint8Array, start: number, header: Uint8Array): boolean {
  for (let i = 0; i < header.length; i++) if (bytes[start + i] !== header[i]) return false;
  return true;
}

function skipPast(marks: Uint8Array, bytes: Uint8Array, start: number, length: number): number {
  let count = 0;
  while (count < length && !marks.includes(bytes[start + count++]));
  return count;
}
