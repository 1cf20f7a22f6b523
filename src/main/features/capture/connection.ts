import { setTimeout as sleep } from 'node:timers/promises';
import type { LinkState } from '../../../shared/capture/capture-status';
import { type Failure, fromFailure, toFailure } from '../../../shared/errors';
import type { Link, OpenLink, Receiver } from '../../engine/devices/link';

/** The longest that a timer can wait. */
const MAX_RETRY_MS = 2 ** 31 - 1;
/** At first these need the operator. Later they pass: a port that returns is not ready at once. */
const PASSING_CODES = ['busy', 'denied'];

/** Keeps one device open: tries it again and again while it is lost or absent. */
export class Connection {
  state: LinkState = 'connecting';
  problem?: Failure;
  link?: Link;

  constructor(
    private readonly open: OpenLink,
    private readonly receiver: Omit<Receiver, 'closed'>,
    /** Called when `state` or `problem` has changed. */
    private readonly onChange: () => void,
    /** The last chance to use a link that is about to be closed, and why it is. */
    private readonly onEnding: (why: 'finished' | 'lost' | 'stopped') => Promise<void>,
  ) {}

  /** Resolves when the source is finished or `signal` stops it, and rejects when it cannot go on. */
  async run(signal: AbortSignal, reconnect: boolean, retryMs = 1000): Promise<void> {
    for (let first = true; !signal.aborted; first = false) {
      const failure = await this.attempt(signal);
      if (!failure || signal.aborted) break;
      const passing = failure.code === 'link' || (!first && PASSING_CODES.includes(failure.code));
      if (!passing || (!reconnect && this.state !== 'open')) throw fromFailure(failure);
      if (!reconnect) return this.become('ended', failure);
      this.become('retrying', failure);
      await sleep(Math.min(retryMs, MAX_RETRY_MS), undefined, { signal }).catch(() => {});
    }
    this.become('ended');
  }

  /** Opens the device and waits for the link to end. Gives the reason, if that is a fault. */
  private async attempt(signal: AbortSignal): Promise<Failure | undefined> {
    let closed!: Receiver['closed'];
    const ending = new Promise<Error | undefined>((resolve) => (closed = resolve));
    const stop = (): void => closed();
    signal.addEventListener('abort', stop);
    try {
      this.link = await this.open({ ...this.receiver, closed }, signal);
      this.become('open');
      const error = await ending;
      await this.onEnding(error ? 'lost' : signal.aborted ? 'stopped' : 'finished');
      return error && toFailure(error);
    } catch (error) {
      return toFailure(error);
    } finally {
      signal.removeEventListener('abort', stop);
      const { link } = this;
      this.link = undefined;
      await link?.close();
    }
  }

  private become(state: LinkState, problem?: Failure): void {
    if (state === this.state && problem?.message === this.problem?.message) return;
    this.state = state;
    this.problem = problem;
    this.onChange();
  }
}
