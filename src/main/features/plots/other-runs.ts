import { EventEmitter } from 'node:events';
import { LogdeckError } from '../../../shared/errors';
import type { Mark } from '../../../shared/marks/mark';
import type { Nanos } from '../../../shared/time';
import { plural } from '../../../shared/units';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';
import { activeProfile } from '../profiles/active-profile';
import { seriesKeys } from './series-keys';
import { Summaries } from './summaries';

/** As many as there are line styles that can be told apart. */
const MAX_RUNS = 3;

interface LineUp {
  /** Added to the run's times, it gives those of the open log. */
  offset: Nanos;
  by: string;
}

export interface Run extends LineUp {
  key: number;
  title: string;
  session: Session;
  summaries: Summaries;
  marks: Mark[];
}

/** The logs that the open one is compared with. Each has a session of its own, and ends with the open log. */
class OtherRuns extends EventEmitter<{ changed: [] }> {
  /** Counts the changes of their series. */
  revision = 0;
  private runs: (Omit<Run, keyof LineUp> & { at?: LineUp })[] = [];

  constructor(private readonly session: Session) {
    super();
    session.on('closing', () => this.runs.forEach(({ key }) => this.remove(key)));
    activeProfile(session).on('changed', () =>
      this.runs.forEach((run) => this.shareProfile(run.session)),
    );
    for (const event of ['indexed', 'arranged'] as const) {
      session.on(event, () => this.runs.length > 0 && this.emit('changed'));
    }
  }

  get all(): Run[] {
    return this.runs.map(({ at, ...run }) => ({
      ...run,
      ...(at ?? { offset: this.session.log.start - run.session.log.start, by: 'at the starts' }),
    }));
  }

  named(key: number): Run {
    const run = this.all.find((run) => run.key === key);
    if (run) return run;
    throw new LogdeckError('usage', 'That run is no longer compared.');
  }

  /** Takes over a session that has opened its log. */
  add(other: Session, title: string, marks: Mark[]): void {
    let key = 1;
    while (this.runs.some((run) => run.key === key)) key++;
    if (key > MAX_RUNS) {
      throw new LogdeckError(
        'limit',
        `At most ${MAX_RUNS} other runs can be compared.`,
        'Remove one first.',
      );
    }
    const summaries = new Summaries(other, () => {
      this.revision++;
      this.session.state.touch('plotData');
    });
    const restart = (): void => {
      summaries.keep(new Map());
      this.emit('changed');
    };
    seriesKeys(other).on('changed', () => this.emit('changed'));
    activeProfile(other).on('changed', restart);
    other.on('changed', (renumbered) => (renumbered ? restart() : summaries.catchUp()));
    other.on('indexed', () => {
      const { length } = other.log.damage;
      const fault = `${title} has ${plural(length, 'damaged range')}, whose records are missing from the plots.`;
      if (length > 0) other.reports.notify('warning', fault, 'Open it by itself to see where.');
      this.emit('changed');
    });
    const isTaken = this.runs.some((run) => run.title === title);
    this.runs = [
      ...this.runs,
      { key, title: isTaken ? `${title} (${key})` : title, session: other, summaries, marks },
    ];
    this.shareProfile(other);
    this.emit('changed');
  }

  remove(key: number): void {
    const { session } = this.named(key);
    this.runs = this.runs.filter((run) => run.key !== key);
    session.end().catch(this.session.reports.fail);
    this.emit('changed');
  }

  lineUp(key: number, at: LineUp | undefined): void {
    this.runs = this.runs.map((run) => (run.key === key ? { ...run, at } : run));
    this.emit('changed');
  }

  private shareProfile(other: Session): void {
    try {
      activeProfile(other).use(activeProfile(this.session).choice?.source);
    } catch (error) {
      other.reports.fail(error);
    }
  }
}

export const otherRuns = oncePerSession((session) => new OtherRuns(session));
