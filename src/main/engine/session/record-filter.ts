import type { IdFilter } from '../../../shared/api/view';
import type { Log } from '../../../shared/binlog/log';
import { allRecords, Matches, type RecordSet } from '../../../shared/filter/record-set';
import type { IdRange, Selection } from '../../../shared/filter/selection';
import type { JobPool } from '../jobs/job-pool';

const NO_ID_FILTER: IdFilter = { mode: 'except', ids: [] };

interface RecordFilterEvents {
  /** `restarted`: the records are being selected afresh. */
  onChange(restarted: boolean): void;
  onError(error: unknown): void;
}

/** The records that the list, steps and playback keep to. */
export interface Filter {
  readonly ids: IdFilter;
  /** The filter bar's conditions, if it has any. */
  readonly conditions?: Selection;
  /** Undefined while every record passes. */
  readonly matches?: Matches;
  readonly selection: Selection;
  readonly records: RecordSet;
  readonly isScanning: boolean;
  showsId(): (id: number) => boolean;
  setIds(ids: IdFilter): void;
  setConditions(conditions: Selection | undefined): void;
}

/** Finds a filter's records in a worker, as the log grows. Only its session holds it by this type. */
export class RecordFilter implements Filter {
  ids = NO_ID_FILTER;
  conditions?: Selection;
  matches?: Matches;
  private scan?: AbortController;
  private checkpoints: Selection['checkpoints'];

  constructor(
    private log: Log,
    private readonly jobs: JobPool,
    private readonly events: RecordFilterEvents,
  ) {}

  get selection(): Selection {
    const { mode, ids } = this.ids;
    if (mode === 'only') return { ...this.conditions, ids: ids.map((id): IdRange => [id, id]) };
    return { ...this.conditions, hiddenIds: ids };
  }

  get records(): RecordSet {
    return this.matches ?? allRecords(this.log.records);
  }

  get isScanning(): boolean {
    return this.scan !== undefined;
  }

  showsId(): (id: number) => boolean {
    const listed = new Set(this.ids.ids);
    return (id) => listed.has(id) === (this.ids.mode === 'only');
  }

  setIds(ids: IdFilter): void {
    this.ids = ids;
    this.restart();
    this.events.onChange(true);
  }

  setConditions(conditions: Selection | undefined): void {
    this.conditions = conditions;
    this.restart();
    this.events.onChange(true);
  }

  /** Lets every record of the next log pass. */
  reset(): void {
    this.ids = NO_ID_FILTER;
    this.conditions = undefined;
  }

  /** `renumbered`: what was matched so far no longer holds. */
  setLog(log: Log, renumbered: boolean): void {
    this.log = log;
    if (renumbered) this.restart();
    else this.catchUp();
  }

  private restart(): void {
    this.scan?.abort();
    this.scan = undefined;
    this.checkpoints = undefined;
    const isFiltered = this.conditions || this.ids.mode === 'only' || this.ids.ids.length > 0;
    this.matches = isFiltered ? new Matches() : undefined;
    this.catchUp();
  }

  private catchUp(): void {
    const { matches, log } = this;
    if (!matches || this.scan || matches.scanned >= log.records) return;
    const scan = (this.scan = new AbortController());
    const selection = { ...this.selection, checkpoints: this.checkpoints };
    const input = { parts: log.parts, selection, from: matches.resumeAt };
    const end = (next: () => void): void => {
      if (this.scan !== scan) return;
      this.scan = undefined;
      next();
      this.events.onChange(false);
    };
    this.jobs
      .runSurely('session', 'match', input, {
        signal: scan.signal,
        onPartial: (bits) => {
          matches.append(bits);
          this.events.onChange(false);
        },
      })
      .then(
        (checkpoints) =>
          end(() => {
            this.checkpoints = checkpoints;
            this.catchUp();
          }),
        (error) => end(() => this.events.onError(error)),
      );
  }
}
