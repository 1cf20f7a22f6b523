import { LogdeckError } from '../errors';
import { parseHex } from '../hex';
import { MAX_PAYLOAD_BYTES } from '../limits';
import { concatenate } from './concatenate';

/** Shorter stretches stay in the line. */
const LEAST_DIGITS = 64 * 1024;
/** A payload, and a field that repeats it. */
const MAX_HELD_BYTES = 2 * MAX_PAYLOAD_BYTES;
const MARK = /\ue000(\d+)\ue000/;
const ENDS_IN_MARK = /\ue000[\da-f]?$/i;

/**
 * The hex of the largest payload is longer than a string can be. So long stretches of it are taken
 * out of a line as it is read, and a mark stands in their place.
 */
export class LongHex {
  private stretches: Uint8Array[][] = [];
  private held = 0;

  readonly extend = (begun: string, more: string): string => {
    if (more.length < LEAST_DIGITS || /[^\da-f]/i.test(more)) return begun + more;
    const goesOn = ENDS_IN_MARK.test(begun.slice(-2));
    let start = begun.length;
    while (start > 0 && /[\da-f]/i.test(begun[start - 1])) start--;
    const digits = begun.slice(start) + more;
    const even = digits.length & ~1;
    if ((this.held += even / 2) > MAX_HELD_BYTES) {
      throw new LogdeckError('limit', 'A line holds more than the limit of 256 MiB for a payload.');
    }
    if (!goesOn) this.stretches.push([]);
    this.stretches.at(-1)?.push(parseHex(digits.slice(0, even)));
    const mark = goesOn ? '' : `\ue000${this.stretches.length - 1}\ue000`;
    return begun.slice(0, start) + mark + digits.slice(even);
  };

  /** The bytes of a cell of hex. Forgets what was taken out of its line. */
  parse(cell: string): Uint8Array {
    if (this.held === 0) return parseHex(cell);
    const pieces = cell
      .split(MARK)
      .flatMap((text, k) => (k % 2 ? (this.stretches[Number(text)] ?? []) : [parseHex(text)]));
    [this.stretches, this.held] = [[], 0];
    return concatenate(pieces);
  }
}
