import type { Cursor } from '../../../shared/binlog/cursor';
import type { Part } from '../../../shared/binlog/part';
import { CatchUp, type Checkpoint } from '../../../shared/expressions/catch-up';
import { CompiledFormula } from '../../../shared/expressions/compiled-formula';
import { formatValue } from '../../../shared/fields/format-value';
import { copyRecords, type CopyForm } from '../../../shared/filter/copy-records';
import { formulaCells, type Cell } from '../../../shared/filter/formula-cells';
import { Decoder } from '../../../shared/profiles/decoder';
import type { Profile } from '../../../shared/profiles/profile';
import { type Find, findRecord, type Found } from '../../../shared/filter/find-record';
import type { Selection } from '../../../shared/filter/selection';
import type { JobContext } from '../../engine/jobs/job';
import { withLog } from '../../engine/logs/file-log';

export function find(
  { parts, selection, find }: { parts: readonly Part[]; selection: Selection; find: Find },
  { progress }: JobContext,
): Promise<Found | undefined> {
  return withLog(parts, (log) => findRecord(log, selection, find, progress));
}

/** A column is narrow, and a number that is cut off loses its exponent. */
const SHOWN_DIGITS = 8;

interface Source {
  parts: readonly Part[];
  profile?: Profile;
}

interface Column {
  text: string;
  checkpoints: Checkpoint[];
}

function cellText(cell: Cell | undefined): string {
  if (!cell) return '';
  const { value, kind } = cell;
  const isLong = typeof value === 'number' && kind === 'float64' && !Number.isSafeInteger(value);
  return formatValue(isLong ? { ...cell, value: Number(value.toPrecision(SHOWN_DIGITS)) } : cell);
}

export function cells({
  parts,
  profile,
  columns,
}: Source & { columns: (Column & { records: number[] })[] }): Promise<string[][]> {
  const decoder = profile && new Decoder(profile);
  return withLog(parts, (log) =>
    columns.map(({ text, checkpoints, records }) => {
      const cellAt = formulaCells(text, log, decoder, { checkpoints });
      return records.map((n) => cellText(cellAt(log.at(n))));
    }),
  );
}

/** Those given, and more up to the log's end. */
export function checkpoints(
  { parts, profile, column: { text, checkpoints } }: Source & { column: Column },
  { progress }: JobContext,
): Promise<Checkpoint[]> {
  return withLog(parts, (log) => {
    const { history } = new CompiledFormula(text, profile && new Decoder(profile), log);
    const onStep = (): void => progress(checkpoints.at(-1)!.n / log.records);
    new CatchUp(history, log, { checkpoints, onStep }).reach(log.at(log.records - 1));
    return checkpoints;
  });
}

export function copy(
  {
    parts,
    profile,
    columns,
    records,
    form,
  }: Source & { columns: Column[]; records: number[]; form: CopyForm },
  { progress }: JobContext,
): Promise<string> {
  const decoder = profile && new Decoder(profile);
  return withLog(parts, (log) => {
    let done = 0;
    const onStep = (): void => progress(done / records.length);
    const formulas = new Map(
      columns.map(({ text, checkpoints }) => [
        text,
        formulaCells(text, log, decoder, { checkpoints, onStep }),
      ]),
    );
    function* cursors(): Generator<Cursor> {
      for (; done < records.length; done++) {
        onStep();
        yield log.at(records[done]);
      }
    }
    return copyRecords(cursors(), form, { decoder, formulas });
  });
}
