// frame:  magic, flags, block size, [content size], [dictionary], checksum byte, block*, 4 zeros
// block:  uint32 length (the top bit set if it is stored plain), bytes, [checksum]

import { decompressBlock } from 'lz4js';

const MAGIC = 0x184d2204;
const Flag = { dictionary: 0x01, contentSize: 0x08, blockChecksums: 0x10 } as const;

/** The `size` bytes of an LZ4 frame. The library's own frame reader misplaces block checksums. */
export function unlz4(frame: Uint8Array, size: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  const flags = view.getUint8(4);
  if (view.getUint32(0, true) !== MAGIC || flags & Flag.dictionary) {
    throw new RangeError('a chunk is not a plain LZ4 frame');
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (let at = flags & Flag.contentSize ? 15 : 7; filled < size;) {
    const word = view.getInt32(at, true);
    const [start, length] = [at + 4, word & 0x7fffffff];
    if (length === 0 || start + length > frame.length) break;
    if (word < 0) bytes.set(frame.subarray(start, start + length), filled);
    filled = word < 0 ? filled + length : decompressBlock(frame, bytes, start, length, filled);
    at = start + length + (flags & Flag.blockChecksums ? 4 : 0);
  }
  if (filled !== size) throw new RangeError('an LZ4 chunk is not of the size that it claims');
  return bytes;
}
