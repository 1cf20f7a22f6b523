import type { Row } from '../../../shared/api/view';
import type { Checkpoint } from '../../../shared/expressions/catch-up';
import { CompiledFormula } from '../../../shared/expressions/compiled-formula';
import type { Decoder } from '../../../shared/profiles/decoder';
import { firstIndex } from '../../../shared/search';
import type { Session } from '../../engine/session/session';

/** Rows up to this far past the last checkpoint are worked out while the list waits. */
const REACH_RECORDS = 65_536;
const PENDING = '…';

interface Events {
  /** Rows that were pending can be had now. */
  onReady(): void;
  onFailure(error: unknown): void;
}

/**
 * A formula as a column of the list. Its cells come from a worker. One that remembers earlier
 * records starts from checkpoints, which a scan makes when a row far into the log is first shown.
 */
export class FormulaColumn {
  private readonly isCumulative: boolean;
  private checkpoints: Checkpoint[] = [];
  private scan?: AbortController;

  /** Throws a `FilterError`. */
  constructor(
    readonly text: string,
    readonly decoder: Decoder | undefined,
    private readonly session: Session,
    private readonly events: Events,
  ) {
    this.isCumulative = new CompiledFormula(text, decoder).history.isCumulative;
  }

  /** What a worker needs to reach these records. */
  inputFor(records: number[]): { text: string; checkpoints: Checkpoint[] } {
    const all = this.checkpoints;
    const before = (n: number): Checkpoint => all[firstIndex(all.length, (k) => all[k].n > n) - 1];
    return { text: this.text, checkpoints: all.length ? [...new Set(records.map(before))] : [] };
  }

  /** Whether record `n` is within reach. If not, it will be. */
  reaches(n: number): boolean {
    if (!this.isCumulative || n - (this.checkpoints.at(-1)?.n ?? 0) <= REACH_RECORDS) return true;
    if (!this.scan) this.startScan();
    return false;
  }

  /** For when the records have other numbers or times, or the column goes. */
  forget(): void {
    this.scan?.abort();
    this.scan = undefined;
    this.checkpoints = [];
  }

  private startScan(): void {
    const { tasks, jobs, log } = this.session;
    const scan = (this.scan = new AbortController());
    const column = this.inputFor([log.records]);
    const input = { parts: log.parts, profile: this.decoder?.profile, column };
    tasks
      .run('Working out a column', ({ signal, onProgress }) => {
        signal.addEventListener('abort', () => scan.abort());
        return jobs.run('filter', 'checkpoints', input, { signal: scan.signal, onProgress });
      })
      .then(
        (made) => {
          if (this.scan !== scan) return;
          const last = this.checkpoints.at(-1)?.n ?? -1;
          this.checkpoints = [...this.checkpoints, ...made.filter(({ n }) => n > last)];
          this.scan = undefined;
          this.events.onReady();
        },
        (error) => this.scan === scan && this.events.onFailure(error),
      );
  }
}

/** Fills in the cells of the formulas among `columns`. */
export async function addFormulaCells(
  { jobs, log }: Session,
  rows: Row[],
  columns: (FormulaColumn | string)[],
): Promise<void> {
  const formulas = columns.filter((column) => column instanceof FormulaColumn);
  if (formulas.length === 0 || rows.length === 0) return;
  const wanted = formulas.map((column) => {
    const records = rows.map(({ n }) => n).filter((n) => column.reaches(n));
    return { ...column.inputFor(records), records };
  });
  const input = { parts: log.parts, profile: formulas[0].decoder?.profile, columns: wanted };
  const cells = await jobs.runSurely('filter', 'cells', input);
  rows.forEach((row, k) => {
    row.cells = columns.map((column, place) =>
      typeof column === 'string'
        ? (row.cells?.[place] ?? '')
        : (cells[formulas.indexOf(column)][k] ?? PENDING),
    );
  });
}
