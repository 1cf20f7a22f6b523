import { LogdeckError } from '../errors';
import { ChunkCursor, type ChunkVersion } from './chunk-cursor';
import { type Codec, Input, PIP } from './codecs';

export interface Chunk {
  id: number;
  value: Uint8Array;
}

/** Reads a `PIChunkStream` of either version, with or without a length before it. */
export class ChunkReader {
  readonly version: ChunkVersion;
  private readonly cursor: ChunkCursor;
  private all?: Map<number, Uint8Array>;

  constructor(private readonly bytes: Uint8Array) {
    const cursor = new ChunkCursor();
    this.cursor = cursor.open(
      bytes,
      cursor.pastLength(bytes, 0, bytes.length, () => true),
    );
    this.version = this.cursor.version;
  }

  /** The next chunk, or undefined at the end. Throws `chunk` at bytes that are no chunk. */
  next(): Chunk | undefined {
    const { cursor } = this;
    if (cursor.next())
      return { id: cursor.id, value: this.bytes.subarray(cursor.start, cursor.end) };
    if (!cursor.broken) return undefined;
    const stream = `A version ${this.version} chunk stream`;
    throw new LogdeckError('chunk', `${stream} is cut or malformed at offset ${cursor.head}.`);
  }

  /** Every value by id, wherever `next` stands. Of a repeated id the last counts. */
  readAll(): ReadonlyMap<number, Uint8Array> {
    if (!this.all) {
      const all = new Map<number, Uint8Array>();
      const reader = new ChunkReader(this.bytes);
      for (let chunk = reader.next(); chunk; chunk = reader.next()) all.set(chunk.id, chunk.value);
      this.all = all;
    }
    return this.all;
  }

  get<Value>(id: number, codec: Codec<Value>): Value | undefined {
    const value = this.readAll().get(id);
    return value && codec.decode(new Input(value));
  }

  nested(id: number): ChunkReader | undefined {
    const bytes = this.get(id, PIP.bytes);
    return bytes && new ChunkReader(bytes);
  }
}
