import type { Cursor } from '../../../shared/binlog/cursor';
import type { Log } from '../../../shared/binlog/log';
import type { Decoder } from '../../../shared/profiles/decoder';
import type { BufferedOutput } from '../../engine/files/buffered-output';

interface ExportInput {
  log: Log;
  /** Moves `cursor` to the next selected record; false at the end. */
  next(): boolean;
  cursor: Cursor;
  decoder?: Decoder;
  /** The ids among the selected records. It may take a pass over them. */
  selectedIds(): number[];
  /** Tells of records that the format has no place for. */
  leaveOut(count: number, what: string): void;
}

/** Writes every record of `input` in one format, in constant memory. */
export type Exporter = (input: ExportInput, out: BufferedOutput) => void | Promise<void>;
