import { emptySummary, summaryBytes, type Summary } from '../../../shared/plots/summary';
import { toSeconds } from '../../../shared/time';
import { activeProfile } from '../profiles/active-profile';
import type { Session } from '../../engine/session/session';
import type { SeriesInput } from './jobs';
import type { PlottedSeries } from './plotted-series';

/** The summaries of the plotted series. One worker at a time extends them all, as the log grows. */
export class Summaries {
  /** Counts their changes. */
  revision = 0;
  private wanted = new Map<string, PlottedSeries>();
  private readonly summaries = new Map<string, Summary>();
  private scan?: AbortController;
  /** A log that could not be read is left alone until something about it or the plots changes. */
  private hasFailed = false;

  constructor(
    private readonly session: Session,
    private readonly onChange: () => void,
  ) {}

  /** What a job needs to read the series as far as they are known. */
  get input(): SeriesInput {
    const series = [...this.wanted].flatMap(([key, one]) => {
      const summary = this.summaries.get(key);
      return summary ? [{ ...one, key, summary }] : [];
    });
    return {
      parts: this.session.log.parts,
      profile: activeProfile(this.session).decoder?.profile,
      series,
    };
  }

  /** The share of the log that every series has seen, until it is all. */
  get scanning(): number | undefined {
    const scanned = Math.min(...[...this.summaries.values()].map(({ scanned }) => scanned));
    const { records } = this.session.log;
    return scanned < records && !this.hasFailed ? scanned / records : undefined;
  }

  /** Keeps to these series, by key. Those for which `isStale` holds are read afresh. */
  keep(wanted: Map<string, PlottedSeries>, isStale?: (series: PlottedSeries) => boolean): void {
    const isSame =
      !isStale &&
      wanted.size === this.wanted.size &&
      [...wanted.keys()].every((key) => this.wanted.has(key));
    for (const [key, summary] of this.summaries) {
      const series = wanted.get(key);
      if (series && !isStale?.(series)) continue;
      this.summaries.delete(key);
      this.session.jobs.drop(summaryBytes(summary));
    }
    this.wanted = wanted;
    this.hasFailed = false;
    // The next scan waits for this one to stop, since both would write the same pages.
    if (!isSame) this.scan?.abort();
    this.catchUp();
    this.changed();
  }

  catchUp(): void {
    const { log, jobs, reports } = this.session;
    if (log.records === 0 || this.wanted.size === 0 || this.hasFailed) return;
    for (const key of this.wanted.keys()) {
      if (!this.summaries.has(key)) this.summaries.set(key, emptySummary(this.origin()));
    }
    this.onChange();
    if (this.scan) return;
    const { input } = this;
    const series = input.series.filter(({ summary }) => summary.scanned < log.records);
    if (series.length === 0) return;

    const { signal } = (this.scan = new AbortController());
    const onPartial = (summaries: Summary[]): void => {
      series.forEach(({ key }, k) => this.summaries.set(key, summaries[k]));
      this.changed();
    };
    jobs
      .runSurely('plots', 'extend', { ...input, series }, { signal, onPartial })
      .catch((error) => {
        if (signal.aborted) return;
        this.hasFailed = true;
        reports.fail(error);
        this.changed();
      })
      .finally(() => {
        this.scan = undefined;
        this.catchUp();
      });
  }

  private origin(): number {
    return Math.floor(toSeconds(this.session.log.start));
  }

  private changed(): void {
    this.revision++;
    this.onChange();
  }
}
