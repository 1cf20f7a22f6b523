import { joinTime, type Nanos } from '../time';
import { countOf, extremesOf, idsByCode, IdTable, statsOf, type IdStats } from './id-table';
import type { Part } from './part';

/** The ids of a log's parts. It makes an object for an id only when asked, since there may be millions. */
export class IdList {
  /** Rising. */
  readonly ids: Int32Array;
  /** The least and greatest time; 0 where there are no records. */
  readonly start: Nanos;
  readonly end: Nanos;
  private readonly rows: Float64Array;
  private readonly offset: Nanos;
  /** For each of `ids`, its row. */
  private readonly codes: Uint32Array;

  constructor(parts: readonly Part[]) {
    this.rows = parts.length === 1 ? parts[0].index.ids : mergedRows(parts);
    this.offset = parts.length === 1 ? parts[0].offset : 0n;
    const byCode = idsByCode(this.rows);
    this.codes = new Uint32Array(byCode.length).map((_, code) => code);
    this.codes.sort((a, b) => byCode[a] - byCode[b]);
    this.ids = byCode.sort();
    const [start, end] = byCode.length > 0 ? extremesOf(this.rows) : [];
    this.start = start ? joinTime(...start) + this.offset : 0n;
    this.end = end ? joinTime(...end) + this.offset : 0n;
  }

  /** Of `ids[k]`. */
  statsAt(k: number): IdStats {
    return statsOf(this.rows, this.codes[k], this.offset);
  }

  countAt(k: number): number {
    return countOf(this.rows, this.codes[k]);
  }
}

function mergedRows(parts: readonly Part[]): Float64Array {
  const table = new IdTable(new Float64Array(0));
  for (const { index, offset } of parts) table.merge(index.ids, offset);
  return table.rows;
}
