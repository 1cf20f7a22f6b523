import { ByteWindow } from '../../binlog/byte-window';
import { parseHex } from '../../hex';
import { SECOND, type Nanos } from '../../time';
import { formatCount } from '../../units';
import { concatenate } from '../concatenate';
import { checkExportVersion } from '../formats';
import type { ImportInput } from '../importer';
import { MAX_PACKET_BYTES, type Packet } from './packet';
import * as Ng from './pcapng';

/** The bytes between a block's length and its options or data, for the types that we read. */
const FIXED_BYTES = new Map<number, number>([
  [Ng.BlockType.section, 16],
  [Ng.BlockType.interface, 8],
  [Ng.BlockType.packet, 20],
]);
const UTF8 = new TextDecoder();

interface Interface {
  linkType: number;
  ticksPerSecond: bigint;
  offset: Nanos;
  id?: number;
}

/** The blocks of a file, one at a time, in the byte order of their section. */
class Blocks {
  type = 0;
  position = 0;
  /** Where the block's body starts and ends in the window. */
  start = 0;
  end = 0;
  little = true;
  readonly window: ByteWindow;
  private length = 0;

  constructor(private readonly input: ImportInput) {
    this.window = new ByteWindow(input.source);
  }

  next(): boolean {
    const { input, window } = this;
    const position = (this.position += this.length);
    if (position === input.size) return false;
    let at = window.load(position, Ng.BLOCK_FRAME_BYTES);
    if (at < 0) return this.cut();
    this.type = this.word(at);
    if (this.type === Ng.BlockType.section) {
      this.little = window.view.getUint32(at + 8, true) === Ng.BYTE_ORDER_MARK;
    } else if (position === 0) {
      throw input.faultAt(0, 'there is no pcap or pcapng file header');
    }
    const length = (this.length = this.word(at + 4));
    const least = Ng.BLOCK_FRAME_BYTES + (FIXED_BYTES.get(this.type) ?? 0);
    if (length < least || length % 4 !== 0 || length > MAX_PACKET_BYTES) {
      throw input.faultAt(position, `a block claims ${formatCount(length)} bytes`);
    }
    at = window.load(position, length);
    if (at < 0) return this.cut();
    this.start = at + 8;
    this.end = at + length - 4;
    if (this.word(this.end) !== length) throw input.faultAt(position, "a block's lengths differ");
    return true;
  }

  word(at: number): number {
    return this.window.view.getUint32(at, this.little);
  }

  /** The values of the options with `code`, of those that start at `from`. */
  options(from: number, code: number): Uint8Array[] {
    const { view, bytes } = this.window;
    const values: Uint8Array[] = [];
    for (let at = from; at + 4 <= this.end;) {
      const length = view.getUint16(at + 2, this.little);
      if (view.getUint16(at, this.little) === code && at + 4 + length <= this.end) {
        values.push(bytes.subarray(at + 4, at + 4 + length));
      }
      at += 4 + Ng.padded(length);
    }
    return values;
  }

  texts(from: number, code: number): string[] {
    return this.options(from, code).map((value) => UTF8.decode(value));
  }

  private cut(): false {
    this.input.cut(this.position);
    return false;
  }
}

export function* readPcapng(input: ImportInput): Generator<Packet> {
  const blocks = new Blocks(input);
  let interfaces: Interface[] = [];
  while (blocks.next()) {
    const { type, start, position } = blocks;
    if (type === Ng.BlockType.section) {
      interfaces = [];
      readComments(blocks.texts(start + 16, Ng.Option.comment), input);
    } else if (type === Ng.BlockType.interface) {
      interfaces.push(readInterface(blocks));
    } else if (type === Ng.BlockType.simplePacket || type === Ng.BlockType.oldPacket) {
      input.skip('packets in simple or obsolete blocks');
    } else if (type === Ng.BlockType.packet) {
      const source: Interface | undefined = interfaces[blocks.word(start)];
      const size = blocks.word(start + 12);
      const from = start + 20;
      if (!source) throw input.faultAt(position, 'a packet names an unknown interface');
      if (from + size > blocks.end) throw input.faultAt(position, 'a packet overruns its block');
      const { linkType, id, ticksPerSecond, offset } = source;
      const ticks = (BigInt(blocks.word(start + 4)) << 32n) | BigInt(blocks.word(start + 8));
      const time = (ticks * SECOND) / ticksPerSecond + offset;
      const comments = blocks.texts(from + Ng.padded(size), Ng.Option.comment);
      const data = blocks.window.bytes.subarray(from, from + size);
      yield { linkType, time, data, id, continues: comments.includes(Ng.CONTINUES_COMMENT) };
    }
  }
}

function readComments(comments: string[], input: ImportInput): void {
  const after = (label: string): string[] =>
    comments.filter((text) => text.startsWith(label)).map((text) => text.slice(label.length));
  const [version] = after(Ng.VERSION_COMMENT);
  if (version === undefined) return;
  checkExportVersion(version, input.name);
  const pieces = after(Ng.USER_HEADER_COMMENT);
  if (pieces.length > 0) input.run.userHeader ??= concatenate(pieces.map(parseHex));
}

function readInterface(blocks: Blocks): Interface {
  const { start, little, window } = blocks;
  const linkType = window.view.getUint16(start, little);
  // The top bit chooses a power of two over a power of ten. The default is microseconds.
  const unit = blocks.options(start + 8, Ng.Option.timeUnit)[0]?.[0] ?? 6;
  const offset = blocks.options(start + 8, Ng.Option.timeOffset).find(({ length }) => length === 8);
  const id = Ng.ID_NAME.exec(blocks.texts(start + 8, Ng.Option.name)[0] ?? '')?.[1];
  return {
    linkType,
    ticksPerSecond: (unit & 0x80 ? 2n : 10n) ** BigInt(unit & 0x7f),
    offset: offset ? window.view.getBigInt64(offset.byteOffset, little) * SECOND : 0n,
    id: linkType === Ng.PAYLOAD_LINK && id !== undefined ? Number(id) : undefined,
  };
}
