import { MAX_PAYLOAD_BYTES } from '../../limits';
import { RECORD_HEADER_BYTES } from '../format';

/** Sixteen bytes read as a record's header, which they may or may not be. */
export interface Header {
  position: number;
  /** Where its payload ends, which may be past the end of the file. */
  end: number;
  id: number;
  size: number;
  /** In seconds: close enough to tell which records belong together. */
  time: number;
}

export function headerOf(
  position: number,
  id: number,
  size: number,
  sec: number,
  nsec: number,
): Header {
  return { position, end: position + RECORD_HEADER_BYTES + size, id, size, time: sec + nsec / 1e9 };
}

/** All that the format asks of a header. `size` and `nsec` are read unsigned. */
export function isWellFormed(id: number, size: number, sec: number, nsec: number): boolean {
  return size <= MAX_PAYLOAD_BYTES && nsec < 1e9 && (id | size | sec | nsec) !== 0;
}
