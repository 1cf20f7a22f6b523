import type { Cursor } from '../../binlog/cursor';
import { toHex } from '../../hex';
import { EXPORT_VERSION } from '../formats';
import { concatenate } from '../concatenate';
import * as Ng from './pcapng';

/** Wireshark calls a file with a longer packet corrupt. */
const MAX_PACKET_BYTES = 262_144;
/** An option holds 65,535 bytes, and hex takes two for each. */
const COMMENTED_BYTES = 30_000;
const PACKET_HEAD_BYTES = 28;
const NANOSECONDS = 9;

const words = (...values: number[]): Uint8Array => {
  const view = new DataView(new ArrayBuffer(4 * values.length));
  values.forEach((value, k) => view.setUint32(4 * k, value, true));
  return new Uint8Array(view.buffer);
};

function option(code: number, value: string | Uint8Array): Uint8Array {
  const bytes = typeof value === 'string' ? new TextEncoder().encode(value) : value;
  const padding = new Uint8Array(Ng.padded(bytes.length) - bytes.length);
  return concatenate([words(code | (bytes.length << 16)), bytes, padding]);
}

function block(type: number, body: Uint8Array, options: Uint8Array[]): Uint8Array {
  const content = concatenate([body, ...options, words(Ng.Option.end)]);
  const length = content.length + Ng.BLOCK_FRAME_BYTES;
  return concatenate([words(type, length), content, words(length)]);
}

const CONTINUES = concatenate([option(Ng.Option.comment, Ng.CONTINUES_COMMENT), words(0)]);

export interface PcapngOptions {
  userHeader?: Uint8Array;
  /** Packet times are unsigned, so they count from this second, which is 0 or less. */
  firstSecond: number;
  nameOf: (id: number) => string | undefined;
}

/** Writes records as packets with nanosecond times. `write` must copy what it keeps. */
export class PcapngWriter {
  private readonly interfaces = new Map<number, number>();
  private readonly head = new Uint8Array(PACKET_HEAD_BYTES);
  private readonly headView = new DataView(this.head.buffer);
  /** Three bytes of padding, then the block's length; `tails[n]` has `n` of those three. */
  private readonly tail = new DataView(new ArrayBuffer(7));
  private readonly tails = [3, 2, 1, 0].map((from) => new Uint8Array(this.tail.buffer, from));

  constructor(
    private readonly write: (bytes: Uint8Array) => void,
    private readonly options: PcapngOptions,
  ) {
    const { userHeader } = options;
    const comments = [Ng.VERSION_COMMENT + EXPORT_VERSION];
    for (let at = 0; userHeader && at <= userHeader.length; at += COMMENTED_BYTES) {
      comments.push(Ng.USER_HEADER_COMMENT + toHex(userHeader.subarray(at, at + COMMENTED_BYTES)));
    }
    // Version 1.0, and a section of unknown length.
    const body = words(Ng.BYTE_ORDER_MARK, 1, -1, -1);
    write(
      block(Ng.BlockType.section, body, [
        ...comments.map((comment) => option(Ng.Option.comment, comment)),
        option(Ng.Option.application, 'Logdeck'),
      ]),
    );
  }

  add(cursor: Cursor): void {
    const { headView: head, write } = this;
    const ticks =
      BigInt(cursor.sec - this.options.firstSecond) * 1_000_000_000n + BigInt(cursor.nsec);
    head.setUint32(0, Ng.BlockType.packet, true);
    head.setUint32(8, this.interfaces.get(cursor.id) ?? this.addInterface(cursor.id), true);
    head.setUint32(12, Number(ticks >> 32n), true);
    head.setUint32(16, Number(ticks & 0xffffffffn), true);
    let at = 0;
    do {
      const size = Math.min(cursor.size - at, MAX_PACKET_BYTES);
      const continues = at + size < cursor.size;
      const length = PACKET_HEAD_BYTES + Ng.padded(size) + (continues ? CONTINUES.length : 0) + 4;
      head.setUint32(4, length, true);
      head.setUint32(20, size, true);
      head.setUint32(24, size, true);
      this.tail.setUint32(3, length, true);
      write(this.head);
      write(cursor.payload(at, at + size));
      // A piece that continues has the greatest size, which needs no padding.
      if (continues) write(CONTINUES);
      write(this.tails[Ng.padded(size) - size]);
      at += size;
    } while (at < cursor.size);
  }

  private addInterface(id: number): number {
    const { firstSecond, nameOf } = this.options;
    const name = nameOf(id)?.slice(0, 200);
    this.write(
      block(Ng.BlockType.interface, words(Ng.PAYLOAD_LINK, MAX_PACKET_BYTES), [
        option(Ng.Option.name, `id ${id}`),
        ...(name ? [option(Ng.Option.description, name)] : []),
        option(Ng.Option.timeUnit, Uint8Array.of(NANOSECONDS)),
        ...(firstSecond < 0 ? [option(Ng.Option.timeOffset, words(firstSecond, -1))] : []),
      ]),
    );
    this.interfaces.set(id, this.interfaces.size);
    return this.interfaces.size - 1;
  }
}
