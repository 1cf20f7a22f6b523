import type { ByteSource } from '../binlog/byte-window';
import { LogdeckError } from '../errors';
import type { Nanos } from '../time';
import { formatCount } from '../units';

export interface ImportedRecord {
  id: number;
  time: Nanos;
  /** Good until the next record is asked for. */
  data: Uint8Array;
}

/** Reads a foreign file's records in order, in constant memory. */
export type Importer = (input: ImportInput) => Iterable<ImportedRecord>;

/** A file being imported, and what its importer has to say of it. */
export class ImportInput {
  /** To be set before the first record is given. */
  userHeader?: Uint8Array;
  readonly notes: string[] = [];
  private readonly skipped = new Map<string, number>();
  private cutAt?: number;

  constructor(
    readonly name: string,
    readonly source: ByteSource,
    readonly size: number,
  ) {}

  get warnings(): string[] {
    const skipped = [...this.skipped].map(([what, n]) => `Left out ${what}: ${formatCount(n)}.`);
    if (this.cutAt === undefined) return skipped;
    return [
      ...skipped,
      `${this.name} is cut short; it was read up to byte ${formatCount(this.cutAt)}.`,
    ];
  }

  /** Counts something that gives no record, such as "packets that are not UDP". */
  skip(what: string, count = 1): void {
    if (count > 0) this.skipped.set(what, (this.skipped.get(what) ?? 0) + count);
  }

  /** Notes that the file ends within whatever starts at `position`. */
  cut(position: number): void {
    this.cutAt = position;
  }

  faultAt(position: number, fault: string): LogdeckError {
    return new LogdeckError('malformed', `${this.name}, byte ${formatCount(position)}: ${fault}.`);
  }

  faultInLine(line: number, fault: string, tip?: string): LogdeckError {
    return new LogdeckError('malformed', `${this.name}, line ${line}: ${fault}.`, tip);
  }
}
