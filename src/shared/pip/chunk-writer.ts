import { LogdeckError } from '../errors';
import { type ChunkVersion, VERSION_2_MARK } from './chunk-cursor';
import { type Chunk, ChunkReader } from './chunk-reader';
import { type Codec, concatBytes, PIP } from './codecs';

const MAX_VARINT = 2 ** 28 - 1;

/** Builds a `PIChunkStream`. */
export class ChunkWriter {
  private readonly chunks: Chunk[] = [];

  constructor(readonly version: ChunkVersion = 2) {}

  /** Starts from a stream's chunks, in its version, to change or add some. */
  static from(bytes: Uint8Array): ChunkWriter {
    const reader = new ChunkReader(bytes);
    const writer = new ChunkWriter(reader.version);
    for (let chunk = reader.next(); chunk; chunk = reader.next()) writer.chunks.push(chunk);
    return writer;
  }

  add<Value>(id: number, codec: Codec<Value>, value: Value): this {
    this.chunks.push({ id, value: codec.encode(value) });
    return this;
  }

  nest(id: number, stream: ChunkWriter): this {
    return this.add(id, PIP.bytes, stream.toBytes());
  }

  /** Replaces the value that a reader would get for this id, or adds the chunk. */
  set<Value>(id: number, codec: Codec<Value>, value: Value): this {
    const chunk = this.chunks.findLast((chunk) => chunk.id === id);
    if (!chunk) return this.add(id, codec, value);
    chunk.value = codec.encode(value);
    return this;
  }

  toBytes(): Uint8Array {
    const [mark, number] = this.version === 2 ? [[VERSION_2_MARK], varint] : [[], int32];
    const pieces = this.chunks.flatMap(({ id, value }) => [
      number(id),
      number(value.length),
      value,
    ]);
    return concatBytes([Uint8Array.from(mark), ...pieces]);
  }
}

function int32(value: number): Uint8Array {
  if ((value | 0) !== value) throw unfit(value, 1);
  return PIP.i32.encode(value);
}

function varint(value: number): Uint8Array {
  if ((value & MAX_VARINT) !== value) throw unfit(value, 2);
  let more = 0;
  while (value >> (7 * (more + 1))) more++;
  const bytes = Uint8Array.from({ length: more + 1 }, (_, i) => value >> (8 * (more - i)));
  bytes[0] |= 0xff00 >> more;
  return bytes;
}

function unfit(value: number, version: ChunkVersion): LogdeckError {
  const stream = `a version ${version} chunk stream`;
  return new LogdeckError('chunk', `${value} does not fit an id or a length of ${stream}.`);
}
