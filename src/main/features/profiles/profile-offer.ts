import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { RecentList } from '../../engine/session/recent-list';
import type { Session } from '../../engine/session/session';
import { activeProfile } from './active-profile';
import type { Fit } from './fitting-profile';
import { profileBeside } from './profile-beside';

/** A log that began empty is judged again until it has this many records. */
const ENOUGH_RECORDS = 20;
/** The first records of a live log may be the noise of a device that starts. */
const FEWEST_LIVE_RECORDS = 3;
/** Judging reads records from all over the log, which can wait until its first rows are shown. */
const JUDGE_AFTER_MS = 200;
const MAX_UNDONE = 200;

/**
 * Finds the profile of a log that has none. The one beside it, or a built-in one that clearly fits,
 * is applied; another that fits is offered. A log for which the user undid that only gets offers.
 */
export class ProfileOffer {
  source?: string;
  /** Whether `source` is in use already. */
  isApplied = false;
  private isSettled = false;
  private isJudging = false;
  private readonly active;
  private readonly undone: RecentList;

  /** `recentFiles` gives the profiles to try after the built-in ones. */
  constructor(
    private readonly session: Session,
    private readonly recentFiles: () => string[],
  ) {
    const active = (this.active = activeProfile(session));
    this.undone = new RecentList('undecoded-logs.json', MAX_UNDONE, session.reports);
    // This must come before the profile ends with its log, which is no undoing.
    session.prependListener('closing', () => this.set(undefined, false));
    session.on('changed', () => void this.judgeSoon());
    // By then a workspace has had its say.
    session.on('opened', () => queueMicrotask(() => this.takeBeside()));
    active.on('changed', () => {
      if (this.isApplied && !active.choice) this.undone.add(this.firstPart);
      const isOwn = this.isApplied && active.choice?.source === this.source;
      if (!isOwn && (active.choice || this.isApplied)) this.withdraw();
    });
  }

  withdraw(): void {
    this.set(undefined, true);
  }

  private get isOpen(): boolean {
    return !this.isSettled && this.session.log.records > 0;
  }

  private get firstPart(): string {
    return this.session.parts?.files[0] ?? '';
  }

  private set(source: string | undefined, isSettled: boolean, isApplied = false): void {
    [this.source, this.isSettled, this.isApplied] = [source, isSettled, isApplied];
    this.session.state.touch('profileOffer');
  }

  private takeBeside(): void {
    const file = profileBeside(this.firstPart);
    if (this.active.choice || !this.firstPart || !existsSync(file)) return;
    try {
      this.active.use(file);
    } catch (error) {
      this.session.reports.fail(error);
    }
  }

  private async judgeSoon(): Promise<void> {
    if (this.isJudging || !this.isOpen) return;
    this.isJudging = true;
    await sleep(JUDGE_AFTER_MS, undefined, { ref: false });
    const { log, isLive } = this.session;
    if (this.isOpen && (!isLive || log.records >= FEWEST_LIVE_RECORDS)) await this.judge();
    this.isJudging = false;
    if (this.session.log !== log) void this.judgeSoon();
  }

  private async judge(): Promise<void> {
    const { log, opening, jobs } = this.session;
    const input = { parts: log.parts, files: this.recentFiles() };
    // An offer is a courtesy, and whatever keeps the log from being read is reported elsewhere.
    const fit = await jobs.run('profiles', 'fit', input).catch(() => undefined);
    if (this.isOpen && this.session.opening === opening)
      this.take(fit, log.records >= ENOUGH_RECORDS);
  }

  private take(fit: Fit | undefined, isFinal: boolean): void {
    if (fit?.how === 'clearly' && !this.undone.entries.includes(this.firstPart)) {
      this.set(fit.source, true, true);
      return this.active.use(fit.source);
    }
    if (fit?.how !== 'pieces') return this.set(fit?.source, isFinal);
    this.withdraw();
    this.session.reports.notify(
      'warning',
      `The records are pieces of a stream that the profile ${fit.source} reads.`,
      `Record with ${fit.source} as the framing, or run "logdeck reframe --profile ${fit.source}" on this log.`,
    );
  }
}
