import { NUMBER_READERS } from '../../fields/number-readers';
import { MAX_NESTING } from '../../limits';
import type { Field } from '../struct/field';
import { ChunkCursor } from '../../pip/chunk-cursor';
import { readInt32 } from '../../read-int32';

const MOST_CHUNKS = 4096;
/** Of a string, this much is looked at. */
const SAMPLE_BYTES = 512;
const UTF16 = new TextDecoder('utf-16le');

/**
 * Recognises a chunk stream by its shape alone, and describes it as a profile would. The stream
 * does not store types, so they are guesses from each value's size and bytes.
 */
export function guessChunks(bytes: Uint8Array, depth = 1): Record<string, Field> | undefined {
  const cursor = openUnknown(bytes);
  const values = new Map<number, Uint8Array>();
  while (cursor.next()) {
    if (values.has(cursor.id) || cursor.id < 0 || values.size === MOST_CHUNKS) return undefined;
    values.set(cursor.id, bytes.subarray(cursor.start, cursor.end));
  }
  // Any number followed by a zero would pass for one empty chunk.
  if (cursor.broken || [...values.values()].every((value) => value.length === 0)) return undefined;
  return Object.fromEntries(
    [...values].map(([id, value]) => [id, { name: `chunk${id}`, ...guessValue(value, depth) }]),
  );
}

/** Stands before the first chunk of a stream whose ids are not known. */
export function openUnknown(bytes: Uint8Array): ChunkCursor {
  const cursor = new ChunkCursor();
  return cursor.open(
    bytes,
    cursor.pastLength(bytes, 0, bytes.length, () => false),
  );
}

function guessValue(value: Uint8Array, depth: number): Omit<Field, 'name'> {
  const rest = value.subarray(4);
  const prefix = rest.length > 0 ? readInt32(value, 0) : NaN;
  if (prefix === rest.length) {
    const chunks = depth < MAX_NESTING - 1 ? guessChunks(rest, depth + 1) : undefined;
    if (chunks) return { chunks };
    if (value.length !== 8) return { type: 'pibytes' };
  }
  if (prefix * 2 === rest.length && !/\p{C}/u.test(UTF16.decode(rest.subarray(0, SAMPLE_BYTES)))) {
    return { type: 'pistring' };
  }
  if (value.length === 1) return { type: 'u8' };
  if (value.length === 2) return { type: 'i16le' };
  if (value.length === 4) return { type: isEveryday('f32le', value, 0) ? 'f32le' : 'i32le' };
  if (value.length === 8) return { type: isEveryday('f64le', value, 0) ? 'f64le' : 'i64le' };
  if (prefix * 4 === rest.length) {
    return {
      type: isEveryday('f32le', value, value.length - 4) ? 'f32le' : 'i32le',
      count: 'prefixed',
    };
  }
  return prefix * 8 === rest.length ? { type: 'f64le', count: 'prefixed' } : { type: 'bytes' };
}

/** The bits of a small integer make a float that is tiny, huge or NaN. */
function isEveryday(type: 'f32le' | 'f64le', bytes: Uint8Array, at: number): boolean {
  const size = Math.abs(NUMBER_READERS[type](bytes, at));
  return size > 1e-9 && size < 1e12;
}
