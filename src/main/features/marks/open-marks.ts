import { EventEmitter } from 'node:events';
import type { MarkRow } from '../../../shared/api/marks';
import { LogdeckError } from '../../../shared/errors';
import { formatCount } from '../../../shared/units';
import { markPlacer, MAX_MARKS, type Mark } from '../../../shared/marks/mark';
import { oncePerSession } from '../../engine/session/once-per-session';
import type { Session } from '../../engine/session/session';

const identify = ({ time, note, anchor }: Mark): string =>
  JSON.stringify([time, note, anchor?.part, anchor?.record]);

/** The open log's marks. They end with the log. */
class OpenMarks extends EventEmitter<{ changed: [] }> {
  private readonly byKey = new Map<number, Mark>();
  private nextKey = 0;

  constructor(private readonly session: Session) {
    super();
    session.on('closing', () => this.change(() => this.byKey.clear()));
  }

  get all(): Mark[] {
    return [...this.byKey.values()];
  }

  /** Where they lie in the log as it is now, in order. */
  get placed(): MarkRow[] {
    const place = markPlacer(this.session.log);
    return [...this.byKey]
      .map(([key, mark]) => ({ key, note: mark.note, ...place(mark) }))
      .sort((a, b) => Number(a.time - b.time) || (a.record ?? 0) - (b.record ?? 0));
  }

  /** Adds those that are not there yet. */
  add(marks: Mark[]): void {
    const present = new Set(this.all.map(identify));
    const fresh = marks.filter((mark) => !present.has(identify(mark)));
    if (this.byKey.size + fresh.length > MAX_MARKS) {
      throw new LogdeckError(
        'limit',
        `A log can have at most ${formatCount(MAX_MARKS)} marks.`,
        'Remove some first.',
      );
    }
    this.change(() => fresh.forEach((mark) => this.byKey.set(this.nextKey++, mark)));
  }

  set(marks: Mark[]): void {
    this.byKey.clear();
    this.add(marks);
  }

  setNote(key: number, note: string): void {
    const mark = this.byKey.get(key);
    if (mark) this.change(() => this.byKey.set(key, { ...mark, note }));
  }

  remove(key: number): void {
    this.change(() => this.byKey.delete(key));
  }

  private change(make: () => void): void {
    make();
    this.emit('changed');
  }
}

export const openMarks = oncePerSession((session) => new OpenMarks(session));
