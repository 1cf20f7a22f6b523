import type { WorkspaceState } from '../../../shared/api/workspace';
import { LogdeckError } from '../../../shared/errors';
import type { Workspace } from '../../../shared/workspace/workspace';
import type { Session } from '../../engine/session/session';
import { activeFilter } from '../filter/active-filter';
import { openMarks } from '../marks/open-marks';
import { openPlots } from '../plots/open-plots';
import { activeProfile } from '../profiles/active-profile';

const MAX_STEPS = 100;
/** A step is named for the first of these that it changes. */
const PARTS = ['profile', 'marks', 'plots', 'columns', 'filter'] as const;
type Snapshot = Pick<Workspace, (typeof PARTS)[number]>;

function snapshotOf(session: Session): Snapshot {
  const active = activeProfile(session);
  const { choice } = active;
  const { filter, columns } = activeFilter(session);
  return {
    profile: choice && { source: choice.source, text: choice.isEditable ? active.text : undefined },
    marks: openMarks(session).all,
    plots: openPlots(session).plots,
    columns,
    filter,
  };
}

function changedParts(a: Snapshot, b: Snapshot): (keyof Snapshot)[] {
  return PARTS.filter((part) =>
    part === 'profile'
      ? a.profile?.source !== b.profile?.source || a.profile?.text !== b.profile?.text
      : JSON.stringify(a[part]) !== JSON.stringify(b[part]),
  );
}

/** Takes back, and makes again, changes to the open log's profile, marks, plots, columns and filter. */
export class UndoHistory {
  private steps: Snapshot[];
  private at = 0;

  constructor(private readonly session: Session) {
    this.steps = [snapshotOf(session)];
  }

  get state(): WorkspaceState['history'] {
    const [undo, redo] = [-1, 1].map((step) => {
      const other = this.steps[this.at + step];
      return other && changedParts(this.steps[this.at], other)[0];
    });
    return { undo, redo };
  }

  /** Makes one step of all that has changed since the last. */
  record(): void {
    const now = snapshotOf(this.session);
    this.keepOutsideEdit(now);
    if (changedParts(this.steps[this.at], now).length === 0) return;
    this.steps = [...this.steps.slice(0, this.at + 1), now].slice(-MAX_STEPS - 1);
    this.at = this.steps.length - 1;
  }

  move(step: -1 | 1): void {
    const { session } = this;
    const [now, wanted] = [this.steps[this.at], this.steps[this.at + step]];
    if (!wanted) return;
    const restorers = {
      profile: () => this.restoreProfile(now.profile, wanted.profile),
      marks: () => openMarks(session).set(wanted.marks),
      plots: () => openPlots(session).set(wanted.plots),
      columns: () => activeFilter(session).setColumns(wanted.columns),
      filter: () => activeFilter(session).setFilter(wanted.filter),
    };
    for (const part of changedParts(now, wanted)) restorers[part]();
    this.at += step;
  }

  private restoreProfile(now: Snapshot['profile'], wanted: Snapshot['profile']): void {
    const active = activeProfile(this.session);
    const text = wanted?.source === now?.source ? wanted?.text : undefined;
    if (text === undefined) return active.use(wanted?.source);
    active.rewrite((onDisk) => {
      if (onDisk === now?.text) return text;
      throw new LogdeckError('changed', `${now?.source} has just been changed by another program.`);
    });
  }

  /** What an editor or another window wrote is not ours to take back, nor any edit before it. */
  private keepOutsideEdit({ profile }: Snapshot): void {
    const isFile = (step: Snapshot): boolean => step.profile?.source === profile?.source;
    const known = this.steps.slice(0, this.at + 1).findLast(isFile)?.profile?.text;
    if (known === undefined || known === profile?.text) return;
    if (isFile(this.steps[this.at]) && activeProfile(this.session).isAsSaved) return;
    const steps = this.steps
      .slice(0, this.at + 1)
      .map((step) => (isFile(step) ? { ...step, profile } : step));
    this.steps = steps.filter((step, k) => k === 0 || changedParts(steps[k - 1], step).length > 0);
    this.at = this.steps.length - 1;
  }
}
