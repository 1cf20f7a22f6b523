import { codesOf } from '../binlog/codes';
import { markCodes } from '../binlog/id-table';
import type { Log } from '../binlog/log';
import { partHolding } from '../binlog/part';
import { CHUNK_RECORDS, type Codes } from '../binlog/part-index';
import type { IdTest } from '../expressions/history';

/** Goes through the records of some ids in rising order, by the index alone. */
export class IdFinder {
  private part = -1;
  private isWanted: Uint8Array = new Uint8Array(0);
  /** The codes of records `start` to `end`; none if the part has no wanted id. */
  private codes?: Codes;
  private start = 0;
  private end = 0;

  constructor(
    private readonly log: Log,
    private readonly wants: IdTest,
    private readonly to: number,
  ) {}

  /** Where the last `find` stopped looking, if it found nothing. */
  get searchedTo(): number {
    return this.end;
  }

  /** The first wanted record from `n` on, or -1 if there is none in `n`'s chunk of the index. */
  find(n: number): number {
    if (n >= this.end) this.moveTo(n);
    const { codes, isWanted, start } = this;
    if (!codes) return -1;
    for (let at = (n - start) | 0, length = (this.end - start) | 0; at < length; at++) {
      if (isWanted[codes[at]] !== 0) return start + at;
    }
    return -1;
  }

  private moveTo(n: number): void {
    const k = partHolding(this.log.parts, n);
    const part = this.log.parts[k];
    const { index, first } = part;
    if (k !== this.part) {
      this.part = k;
      this.isWanted = markCodes(index.ids, this.wants);
    }
    const chunk = Math.floor((n - first) / CHUNK_RECORDS);
    this.start = first + chunk * CHUNK_RECORDS;
    this.end = Math.min(this.start + CHUNK_RECORDS, first + index.records, this.to);
    this.codes = this.isWanted.includes(1) ? codesOf(this.log, part, chunk) : undefined;
  }
}
