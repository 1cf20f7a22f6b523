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
  const first = pattern[0];
  return (bytes, start, end) => {
    let matched = 0;
    let at = start;
    for (; at < end && matched < length; at++) {
      const byte = bytes[at];
      if (matched === 0 && byte !== first) continue;
      while (matched > 0 && byte !== pattern[matched]) matched = fallback[matched];
      if (byte === pattern[matched]) matched++;
    }
    return matched === length ? at - length : -1;
  };
}
