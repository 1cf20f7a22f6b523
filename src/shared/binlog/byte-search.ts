import type { Cursor } from './cursor';

/** A larger payload is searched piece by piece, rather than held whole. */
const PIECE_BYTES = 256 * 1024;

/** Where a pattern first occurs in `bytes` from `start` up to `end`, or -1. */
export type ByteSearch = (bytes: Uint8Array, start: number, end: number) => number;

/** Knuth–Morris–Pratt: linear whatever the bytes, and needs no view of its own for each payload. */
export function byteSearch(pattern: Uint8Array): ByteSearch {
  const { length } = pattern;
  const fallback = new Int32Array(length + 1);
  for (let i = 1, matched = 0; i < length; i++) {
    while (matched > 0 && pattern[i] !== pattern[matched]) matched = fallback[matched];
    if (pattern[i] === pattern[matched]) matched++;
    fallback[i + 1] = matched;
  }
  const nextCandidate = candidateSearch(pattern);
  return (bytes, start, end) => {
    let matched = 0;
    let at = start;
    while (matched < length) {
      if (matched === 0) at = nextCandidate(bytes, at, end);
      if (at + length - matched > end) return -1;
      const byte = bytes[at++];
      while (matched > 0 && byte !== pattern[matched]) matched = fallback[matched];
      if (byte === pattern[matched]) matched++;
    }
    return at - length;
  };
}

/** Where a pattern first occurs in a record's payload, or -1. */
export function payloadSearch(pattern: Uint8Array): (record: Cursor) => number {
  const search = byteSearch(pattern);
  return (record) => {
    const { size } = record;
    for (let from = 0; from + pattern.length <= size; from += PIECE_BYTES) {
      const length = Math.min(size - from, PIECE_BYTES + pattern.length);
      const start = record.loadPayload(length, from);
      const found = search(record.bytes, start, start + length);
      if (found >= 0) return from + found - start;
    }
    return -1;
  };
}

/** Passes the places where the pattern's first and last byte do not both fit. */
function candidateSearch(pattern: Uint8Array): ByteSearch {
  const span = pattern.length - 1;
  const [first, last] = [pattern[0], pattern[span]];
  const isInPattern = new Uint8Array(256);
  for (const byte of pattern) isInPattern[byte] = 1;
  return (bytes, start, end) => {
    let at = start + span;
    while (at < end) {
      const byte = bytes[at];
      // No match can span a byte that the pattern lacks.
      if (isInPattern[byte] === 0) at += span + 1;
      else if (byte === last && bytes[at - span] === first) break;
      else at++;
    }
    return at - span;
  };
}
