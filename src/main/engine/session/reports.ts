import type { Notice } from '../../../shared/api/app';
import type { Annotation, Problem } from '../../../shared/api/logs';
import { toFailure } from '../../../shared/errors';
import type { StatePublisher } from './state-publisher';

const MAX_NOTICES = 4;
const MAX_LISTED_PROBLEMS = 200;
const MAX_ANNOTATIONS_PER_SOURCE = 2000;

/** What the engine has to tell the user. Each source replaces its own problems and annotations. */
export class Reports {
  private notices: Notice[] = [];
  private nextId = 1;
  private shownBy?: Reports;
  private readonly problems = new Map<string, Problem[]>();
  private readonly annotations = new Map<string, Annotation[]>();

  constructor(private readonly state: StatePublisher) {
    state.provide('notices', () => this.notices);
    state.provide('annotations', () => [...this.annotations.values()].flat());
    state.provide('problems', () => {
      const all = [...this.problems.values()].flat();
      return { total: all.length, listed: all.slice(0, MAX_LISTED_PROBLEMS) };
    });
  }

  /** For a session that no window shows: its notices go to another's. */
  forwardTo(reports: Reports): void {
    this.shownBy = reports;
  }

  notify(kind: Notice['kind'], message: string, tip?: string): void {
    if (this.shownBy) return this.shownBy.notify(kind, message, tip);
    const others = this.notices.filter((notice) => notice.message !== message);
    this.notices = [...others, { id: this.nextId++, kind, message, tip }].slice(-MAX_NOTICES);
    this.state.touch('notices');
  }

  /** Shows the failure of work that no request waits for. Cancelled work needs no word. */
  readonly fail = (error: unknown): void => {
    const { code, message, tip } = toFailure(error);
    if (code !== 'cancelled') this.notify('error', message, tip);
  };

  dismiss(id: number): void {
    this.notices = this.notices.filter((notice) => notice.id !== id);
    this.state.touch('notices');
  }

  /** A warning may tell of a loss, so only the user dismisses it. */
  dismissErrors(): void {
    this.notices = this.notices.filter(({ kind }) => kind !== 'error');
    this.state.touch('notices');
  }

  setProblems(source: string, problems: Problem[]): void {
    if (problems.length === 0 && !this.problems.get(source)?.length) return;
    this.problems.set(source, problems);
    this.state.touch('problems');
  }

  setAnnotations(source: string, annotations: Annotation[]): void {
    if (annotations.length === 0 && !this.annotations.get(source)?.length) return;
    this.annotations.set(source, annotations.slice(0, MAX_ANNOTATIONS_PER_SOURCE));
    this.state.touch('annotations');
  }

  /** Forgets what was said of the log that is being closed. */
  clear(): void {
    this.problems.clear();
    this.annotations.clear();
    this.state.touch('problems', 'annotations');
    this.dismissErrors();
  }
}
