import { MAX_PAYLOAD_BYTES } from '../../limits';
import { RECORD_HEADER_BYTES } from '../format';

/** Small numbers in a payload read as nanoseconds below this. A real clock seldom shows them. */
export const TINY_NANOS = 1 << 16;

/** Sixteen bytes read as a record's header, which they may or may not be. */
export interface Header {
  position: number;
  /** Where its payload ends, which may be past the end of the file. */
  end: number;
  id: number;
  size: number;
  sec: number;
  nsec: number;
}

export function headerOf(
  position: number,
  id: number,
  size: number,
  sec: number,
  nsec: number,
): Header {
  return { position, end: position + RECORD_HEADER_BYTES + size, id, size, sec, nsec };
}

/** All that the format asks of a header. `size` and `nsec` are read unsigned. */
export function isWellFormed(id: number, size: number, sec: number, nsec: number): boolean {
  return size <= MAX_PAYLOAD_BYTES && nsec < 1e9 && (id | size | sec | nsec) !== 0;
}

/** Where ids equal sizes, headers that are read four bytes early chain too, with the size as seconds. */
export function seemsEarly(size: number, sec: number, nsec: number): boolean {
  return sec === size && sec > 0 && nsec < TINY_NANOS;
}

export const payloadStart = ({ position }: Header): number => position + RECORD_HEADER_BYTES;

/** A time of zero is no reading of a clock: the writer gave none. */
export const hasTime = ({ sec, nsec }: Header): boolean => (sec | nsec) !== 0;

/** In nanoseconds. */
export const stepBetween = (from: Header, to: Header): number =>
  (to.sec - from.sec) * 1e9 + (to.nsec - from.nsec);
