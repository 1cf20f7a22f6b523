import type { ChildProcess } from 'node:child_process';
import type { Failure } from '../../../shared/errors';
import { forkEntry } from '../../engine/fork-entry';
import type { Assignment, Order, Report } from './process-messages';

export interface ChildEvents<Status> {
  onStatus(status: Status): void;
  onWarning(failure: Failure): void;
}

/** A capture process, as the session sees it. */
export class CaptureChild<Status> {
  /** Resolves once the process is gone and its devices are free, with the reason if it failed. */
  readonly ended: Promise<Failure | undefined>;
  private readonly child: ChildProcess;

  constructor(assignment: Assignment, events: ChildEvents<Status>) {
    const { sources } = assignment.kind === 'record' ? assignment.config : assignment;
    const readsStdin = sources.some(({ device }) => device.trim() === '-');
    this.child = forkEntry('capture-process.js', readsStdin ? 'inherit' : 'ignore');
    let failure: Failure | undefined = {
      code: 'crashed',
      message: 'The capture process ended unexpectedly.',
      tip: 'What was recorded until then is kept. Start the capture again.',
    };
    this.child.on('message', (report: Report<Status>) => {
      if (report.kind === 'warning') return events.onWarning(report.failure);
      if (report.kind === 'ended') failure = report.failure;
      if (report.status) events.onStatus(report.status);
    });
    this.ended = new Promise((resolve) => {
      this.child.on('close', () => resolve(failure)).on('error', () => resolve(failure));
    });
    this.order(assignment);
  }

  order(order: Order | Assignment): void {
    // An order to a process that has ended is moot, and `ended` tells why.
    this.child.send(order, () => {});
  }

  async stop(): Promise<void> {
    this.order({ kind: 'stop' });
    await this.ended;
  }
}
