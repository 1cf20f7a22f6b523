import { formatCount } from '../../units';
import { MAX_PAYLOAD_BYTES } from '../../limits';
import { ByteWindow, LONGEST_READ_BYTES, type ByteSource } from '../byte-window';
import { readFileHeader, RECORD_HEADER_BYTES } from '../format';
import { headerOf, isWellFormed, payloadStart, type Header } from './header';

/** "BINL" and "OG", as little-endian numbers. */
export const SIGNATURE_START = 0x4c4e4942;
const SIGNATURE_END = 0x474f;

/** A scan runs to its end before another starts, so thousands of parts can share one buffer. */
let buffer: Uint8Array | undefined;

/** Looks at any place of a file without moving `window`, which the scan reads through. */
export class Probe {
  readonly window: ByteWindow;
  /** Whether it was asked for bytes past the end: what was made of that may change as the file grows. */
  sawEnd = false;
  private readonly bytes = new Uint8Array(RECORD_HEADER_BYTES);
  private readonly ownView = new DataView(this.bytes.buffer);
  /** What `load` points into. */
  private view: DataView = this.ownView;

  constructor(
    readonly source: ByteSource,
    readonly fileSize: number,
  ) {
    this.window = new ByteWindow(source, (buffer ??= new Uint8Array(LONGEST_READ_BYTES)));
  }

  /** The header at `position`, if it is whole and well formed. */
  header(position: number): Header | undefined {
    const at = this.load(position);
    if (at < 0) return undefined;
    const { view } = this;
    const id = view.getInt32(at, true);
    const size = view.getUint32(at + 4, true);
    const sec = view.getInt32(at + 8, true);
    const nsec = view.getUint32(at + 12, true);
    return isWellFormed(id, size, sec, nsec) ? headerOf(position, id, size, sec, nsec) : undefined;
  }

  /** Up to `most` headers of the chain that starts at `position`. The last may run past the file's end. */
  *chain(position: number, most: number): Generator<Header> {
    let header = this.header(position);
    for (let count = 1; header; header = count++ < most ? this.header(header.end) : undefined) {
      yield header;
    }
  }

  /** Where the records begin, if a log's file header is at `position`. */
  logStart(position: number): number | undefined {
    const at = this.load(position);
    if (at < 0 || this.view.getInt32(at, true) !== SIGNATURE_START) return undefined;
    if (this.view.getUint16(at + 4, true) !== SIGNATURE_END) return undefined;
    try {
      const inner: ByteSource = { read: (into, from) => this.source.read(into, position + from) };
      return position + readFileHeader(inner, '').dataStart;
    } catch {
      return undefined;
    }
  }

  /** Whether a record's payload starts with a log's file header. */
  holdsLog(header: Header): boolean {
    return this.logStart(payloadStart(header)) !== undefined;
  }

  /** How many of the last bytes of a payload are `byte`, counting up to 16. */
  trailing(byte: number, { end, size }: Header): number {
    const last = this.load(end - RECORD_HEADER_BYTES) + RECORD_HEADER_BYTES - 1;
    const most = last < RECORD_HEADER_BYTES - 1 ? 0 : Math.min(size, RECORD_HEADER_BYTES);
    let count = 0;
    while (count < most && this.view.getUint8(last - count) === byte) count++;
    return count;
  }

  /** Whether a header's worth of bytes at `position` are all `byte`. */
  isFilled(byte: number, position: number): boolean {
    const filler = headerOf(position - RECORD_HEADER_BYTES, 0, RECORD_HEADER_BYTES, 0, 0);
    return this.trailing(byte, filler) === RECORD_HEADER_BYTES;
  }

  /** Whether the file may just have been cut within the record at `position`. */
  isCut(position: number): boolean {
    return this.load(position) < 0 || this.header(position) !== undefined;
  }

  /** Why there is no whole record at `position`. */
  fault(position: number): string {
    if (this.isFilled(0, position)) return 'the bytes are zero where a record should start';
    const at = this.load(position);
    if (at < 0) return 'the file ends within a record header';
    const size = this.view.getUint32(at + 4, true);
    const nsec = this.view.getUint32(at + 12, true);
    if (size > MAX_PAYLOAD_BYTES) {
      return `a record claims ${formatCount(size)} bytes; the limit is 256 MiB`;
    }
    if (nsec >= 1e9) return `a record's nanoseconds are ${formatCount(nsec)}`;
    const left = this.fileSize - position - RECORD_HEADER_BYTES;
    return `the file ends ${formatCount(left)} bytes into a payload of ${formatCount(size)}`;
  }

  private load(position: number): number {
    const { window } = this;
    const end = position + RECORD_HEADER_BYTES;
    this.sawEnd ||= end > this.fileSize;
    if (end > this.fileSize) return -1;
    const isInWindow = position >= window.start && end <= window.end;
    this.view = isInWindow ? window.view : this.ownView;
    if (isInWindow) return position - window.start;
    return this.source.read(this.bytes, position) === RECORD_HEADER_BYTES ? 0 : -1;
  }
}
