import type { ByteSource } from '../binlog/byte-window';
import { LogdeckError } from '../errors';
import { MILLISECOND, type Nanos } from '../time';
import { formatCount } from '../units';
import { ImportRun } from './import-run';

export interface ImportedRecord {
  id: number;
  time: Nanos;
  /** Good until the next record is asked for. */
  data: Uint8Array;
}

/** Reads the records of foreign files of one kind, in order and in constant memory. */
export type Importer = (inputs: readonly ImportInput[]) => Iterable<ImportedRecord>;

/** Between the records of a file that has no times. */
export const MADE_UP_STEP = 10n * MILLISECOND;

/** A file being imported, and what its importer has to say of it. */
export class ImportInput {
  /** Set where the times count from the file's own start, so that a later file's must be moved. */
  hasOwnZero = false;
  private readonly skipped = new Map<string, { count: number; line?: number }>();
  private cutAt?: number;

  constructor(
    readonly name: string,
    readonly source: ByteSource,
    readonly size: number,
    readonly run = new ImportRun(),
  ) {}

  /** What was left out. With `isNamed`, each sentence says of which file. */
  warnings(isNamed = false): string[] {
    const skipped = [...this.skipped].map(([what, { count, line }]) => {
      const place = line === undefined ? '' : `, ${count > 1 ? 'the first ' : ''}in line ${line}`;
      return `${isNamed ? `${this.name}: ` : ''}Left out ${what}: ${formatCount(count)}${place}.`;
    });
    if (this.cutAt === undefined) return skipped;
    return [
      ...skipped,
      `${this.name} is cut short; it was read up to byte ${formatCount(this.cutAt)}.`,
    ];
  }

  /** Up to `length` of the first bytes. */
  head(length: number): Uint8Array {
    const bytes = new Uint8Array(Math.min(length, this.size));
    return bytes.subarray(0, this.source.read(bytes, 0));
  }

  /** Counts something that gives no record, such as "packets that are not UDP or TCP". */
  skip(what: string, count = 1, line?: number): void {
    if (count <= 0) return;
    const known = this.skipped.get(what);
    if (known) known.count += count;
    else this.skipped.set(what, { count, line });
  }

  /** Notes that the file ends within whatever starts at `position`. */
  cut(position: number): void {
    this.cutAt = position;
  }

  /** Says that the records are `MADE_UP_STEP` apart, and why. */
  makeUpTimes(why: string): void {
    this.hasOwnZero = true;
    this.run.warnings.add(`${this.name} ${why}, so its times are made up: 10 ms for each record.`);
  }

  faultAt(position: number, fault: string): LogdeckError {
    return new LogdeckError('malformed', `${this.name}, byte ${formatCount(position)}: ${fault}.`);
  }

  faultInLine(line: number, fault: string, tip?: string): LogdeckError {
    return new LogdeckError('malformed', `${this.name}, line ${line}: ${fault}.`, tip);
  }
}
