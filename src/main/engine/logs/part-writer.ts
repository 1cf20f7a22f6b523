import type { Cursor } from '../../../shared/binlog/cursor';
import { encodeFileHeader, RECORD_HEADER_BYTES } from '../../../shared/binlog/format';
import { IndexBuilder } from '../../../shared/binlog/index-builder';
import { emptyIndex, type PartIndex } from '../../../shared/binlog/part-index';
import { LogdeckError } from '../../../shared/errors';
import { MAX_PAYLOAD_BYTES } from '../../../shared/limits';
import { formatCount } from '../../../shared/units';
import { fileError, onFile } from '../files/file-error';
import { type OpenPartFile, openPlainFile, type PartFile } from './part-file';

const BUFFER_BYTES = 256 * 1024;
/** Up to this size, copying word by word is faster than making a view to copy from. */
const WORDWISE_BYTES = 160;

export interface PartWriterOptions {
  userHeader?: Uint8Array;
  /** Whether an existing file is replaced, rather than refused. */
  replace?: boolean;
  /** Whether to index the records as they are written, at about a byte of memory each. The default is to. */
  indexed?: boolean;
  openFile?: OpenPartFile;
}

/** Writes records to one file as they are given. */
export class PartWriter {
  /** After a failed write, only those that are in the file. */
  records = 0;
  /** Where the first record goes. */
  readonly dataStart: number;
  private readonly output: PartFile;
  private isClosed = false;
  private readonly builder?: IndexBuilder;
  /** Those of the records in `buffer`, for the index. */
  private readonly headers = new Int32Array(BUFFER_BYTES / 4);
  private headerNumbers = 0;
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private readonly view = new DataView(this.buffer.buffer);
  private filled = 0;
  /** The bytes in the file, which always end with a whole record. */
  private flushed = 0;
  private failure?: unknown;

  constructor(
    readonly file: string,
    { userHeader, replace, indexed = true, openFile = openPlainFile }: PartWriterOptions = {},
  ) {
    const header = encodeFileHeader(userHeader);
    const empty = emptyIndex({ version: header[6], dataStart: header.length });
    this.builder = indexed ? new IndexBuilder(empty) : undefined;
    this.dataStart = header.length;
    this.output = onFile('create', file, () => openFile(file, replace));
    try {
      this.store(header);
    } catch (error) {
      this.remove();
      throw error;
    }
  }

  /** The file's size once it is flushed. */
  get size(): number {
    return this.flushed + this.filled;
  }

  /** Of the records that have been flushed, if it is `indexed`. */
  get index(): PartIndex | undefined {
    return this.builder?.snapshot();
  }

  /** Any id and an empty payload are taken, so that what a log holds can be copied faithfully. */
  append(id: number, sec: number, nsec: number, payload: Uint8Array): void {
    const size = payload.length;
    const at = this.putHeader(id, size, sec, nsec);
    if (at + size > BUFFER_BYTES) {
      this.store(this.buffer.subarray(0, at), payload);
      this.flush();
    } else {
      this.buffer.set(payload, at);
      this.filled = at + size;
    }
  }

  /** Appends the cursor's record: by default with its own id, and its time on the timeline. */
  copy(cursor: Cursor, sec = cursor.sec, nsec = cursor.nsec, id = cursor.id): void {
    const { size } = cursor;
    if (size < 4 || size > WORDWISE_BYTES) return this.append(id, sec, nsec, cursor.payload());
    const at = this.putHeader(id, size, sec, nsec);
    const from = cursor.loadPayload();
    const [source, target] = [cursor.view, this.view];
    const last = size - 4;
    for (let i = 0; i < last; i += 4)
      target.setInt32(at + i, source.getInt32(from + i, true), true);
    target.setInt32(at + last, source.getInt32(from + last, true), true);
    this.filled = at + size;
  }

  /** Hands what is buffered to the system, where it outlives this process. */
  flush(): void {
    const pending = this.buffer.subarray(0, this.filled);
    this.filled = 0;
    this.store(pending);
    this.builder?.add(this.headers.subarray(0, this.headerNumbers));
    this.headerNumbers = 0;
  }

  close(): void {
    if (this.isClosed) return;
    this.flush();
    this.isClosed = true;
    onFile('write', this.file, () => this.output.close());
  }

  /** Closes the file, and deletes it. */
  remove(): void {
    this.close();
    onFile('delete', this.file, () => this.output.remove());
  }

  /** Makes what room it can for a record and writes its header. Returns where the payload goes. */
  private putHeader(id: number, size: number, sec: number, nsec: number): number {
    if (size > MAX_PAYLOAD_BYTES || (id | 0) !== id || (sec | 0) !== sec)
      this.refuse(id, sec, size);
    if (this.filled + RECORD_HEADER_BYTES + size > BUFFER_BYTES || this.isClosed) this.flush();
    const { view, filled } = this;
    view.setInt32(filled, id, true);
    view.setInt32(filled + 4, size, true);
    view.setInt32(filled + 8, sec, true);
    view.setInt32(filled + 12, nsec, true);
    const { headers, headerNumbers } = this;
    headers[headerNumbers] = id;
    headers[headerNumbers + 1] = size;
    headers[headerNumbers + 2] = sec;
    headers[headerNumbers + 3] = nsec;
    this.headerNumbers += 4;
    this.records++;
    return filled + RECORD_HEADER_BYTES;
  }

  private store(...pieces: Uint8Array[]): void {
    if (this.isClosed) {
      throw this.failure ?? new LogdeckError('closed', `${this.file} has been closed.`);
    }
    let written = 0;
    try {
      for (const piece of pieces) {
        for (let at = 0; at < piece.length;) {
          const count = this.output.write(piece, at);
          at += count;
          written += count;
        }
      }
      this.flushed += written;
    } catch (error) {
      this.failure = fileError(error, 'write', this.file);
      this.isClosed = true;
      this.cutToWholeRecord(pieces[0], written);
      throw this.failure;
    }
  }

  /** After a failed write: keeps the records of `bytes` that arrived whole, and closes the file. */
  private cutToWholeRecord(bytes: Uint8Array, written: number): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let whole = 0;
    this.records -= this.headerNumbers / 4;
    while (this.flushed > 0 && whole + RECORD_HEADER_BYTES <= Math.min(written, bytes.length)) {
      const end = whole + RECORD_HEADER_BYTES + view.getInt32(whole + 4, true);
      if (end > written) break;
      whole = end;
      this.records++;
    }
    this.flushed += whole;
    try {
      this.output.truncate(this.flushed);
      this.output.close();
    } catch {
      // The disk is beyond use. The write's own error is the one to report, and a cut log opens.
    }
  }

  private refuse(id: number, sec: number, size: number): never {
    const what =
      size > MAX_PAYLOAD_BYTES
        ? `its payload is ${formatCount(size)} bytes, and the limit is 256 MiB`
        : `its ${(id | 0) === id ? `time of ${sec} s` : `id ${id}`} does not fit 32 bits`;
    throw new LogdeckError(
      'limit',
      `Cannot write record ${this.records} of ${this.file}: ${what}.`,
    );
  }
}
