import { firstIndex } from '../search';

/** Some of a log's records. A row is a record's place among them. */
export interface RecordSet {
  readonly count: number;
  /** How many of the log's records have been considered so far. */
  readonly scanned: number;
  recordAt(row: number): number;
  /** How many members come before record `n`: its row, if it is one. */
  rowOf(n: number): number;
}

export function allRecords(count: number): RecordSet {
  return {
    count,
    scanned: count,
    recordAt: (row) => row,
    rowOf: (n) => Math.max(0, Math.min(n, count)),
  };
}

/** The nearest member from record `n` on, in a direction. */
export function nearestRecord(set: RecordSet, n: number, direction: 1 | -1): number | undefined {
  const row = direction > 0 ? set.rowOf(n) : set.rowOf(n + 1) - 1;
  return row >= 0 && row < set.count ? set.recordAt(row) : undefined;
}

/** A bit for each record from `from` (a multiple of 32) to `to`, lowest bit first. */
export interface MatchBits {
  from: number;
  to: number;
  words: Uint32Array;
}

const GROUP_WORDS = 16;

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How many of `length` records from record `from` have their bit set. */
export function countMatches(words: Uint32Array, from: number, length: number): number {
  const [first, last] = [Math.floor(from / 32), Math.floor((from + length) / 32)];
  const below = (word: number, n: number): number => countBits(words[word] & ~(-1 << (n % 32)));
  let count = below(last, from + length) - below(first, from);
  for (let word = first; word < last; word++) count += countBits(words[word]);
  return count;
}

/** The records that passed a filter, at a bit each, filled in as a scan goes on. */
export class Matches implements RecordSet {
  count = 0;
  scanned = 0;
  /** On shared memory, so that a worker can draw them on the timeline. */
  words: Uint32Array = new Uint32Array(GROUP_WORDS);
  /** The members before each group of words. */
  private readonly before = [0];

  /** Where the next bits must start: the last word is sent again if it was not full. */
  get resumeAt(): number {
    return this.scanned - (this.scanned % 32);
  }

  append({ from, to, words }: MatchBits): void {
    const end = from / 32 + words.length;
    if (end >= this.words.length) {
      const grown = new Uint32Array(new SharedArrayBuffer(8 * end));
      grown.set(this.words);
      this.words = grown;
    }
    this.words.set(words, from / 32);
    const group = Math.floor(from / 32 / GROUP_WORDS);
    let count = this.before[group];
    for (let word = group * GROUP_WORDS; word < end; word++) {
      count += countBits(this.words[word]);
      if ((word + 1) % GROUP_WORDS === 0) this.before[(word + 1) / GROUP_WORDS] = count;
    }
    this.count = count;
    this.scanned = to;
  }

  recordAt(row: number): number {
    const group = firstIndex(this.before.length, (k) => this.before[k] > row) - 1;
    let left = row - this.before[group];
    let word = group * GROUP_WORDS;
    while (word < this.words.length && countBits(this.words[word]) <= left) {
      left -= countBits(this.words[word++]);
    }
    let bits = this.words[word];
    for (; left > 0; left--) bits &= bits - 1;
    return word * 32 + 31 - Math.clz32(bits & -bits);
  }

  rowOf(n: number): number {
    if (n <= 0) return 0;
    if (n >= this.scanned) return this.count;
    const last = Math.floor(n / 32);
    const group = Math.floor(last / GROUP_WORDS);
    let row = this.before[group];
    for (let word = group * GROUP_WORDS; word < last; word++) row += countBits(this.words[word]);
    return row + countBits(this.words[last] & ~(-1 << (n % 32)));
  }
}
