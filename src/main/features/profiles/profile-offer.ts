import { setTimeout as sleep } from 'node:timers/promises';
import type { Session } from '../../engine/session/session';

/** A log that began empty is judged again until it has this many records. */
const ENOUGH_RECORDS = 20;
/** Judging reads records from all over the log, which can wait until its first rows are shown. */
const JUDGE_AFTER_MS = 200;

/** The profile that fits the open log, until the user has taken it, declined it or chosen another. */
export class ProfileOffer {
  source?: string;
  private isSettled = false;
  private isJudging = false;

  /** `recentFiles` gives the profiles to try after the built-in ones. */
  constructor(
    private readonly session: Session,
    private readonly recentFiles: () => string[],
  ) {
    session.on('closing', () => this.set(undefined, false));
    session.on('changed', () => void this.judgeSoon());
  }

  withdraw(): void {
    this.set(undefined, true);
  }

  private get isOpen(): boolean {
    return !this.isSettled && this.session.log.records > 0;
  }

  private set(source: string | undefined, isSettled: boolean): void {
    [this.source, this.isSettled] = [source, isSettled];
    this.session.state.touch('profileOffer');
  }

  private async judgeSoon(): Promise<void> {
    if (this.isJudging || !this.isOpen) return;
    this.isJudging = true;
    await sleep(JUDGE_AFTER_MS, undefined, { ref: false });
    const { log } = this.session;
    if (this.isOpen) await this.judge();
    this.isJudging = false;
    if (this.session.log !== log) void this.judgeSoon();
  }

  private async judge(): Promise<void> {
    const { log, opening, jobs } = this.session;
    const input = { parts: log.parts, files: this.recentFiles() };
    // An offer is a courtesy, and whatever keeps the log from being read is reported elsewhere.
    const fitting = await jobs.run('profiles', 'fit', input).catch(() => undefined);
    if (!this.isOpen || this.session.opening !== opening) return;
    this.set(fitting, fitting !== undefined || log.records >= ENOUGH_RECORDS);
  }
}
