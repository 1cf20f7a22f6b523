import type { LiveCapture } from '../../../shared/api/capture';
import type { CaptureConfig } from '../../../shared/capture/capture-config';
import type { CaptureStatus } from '../../../shared/capture/capture-status';
import { describeOutcome } from '../../../shared/capture/describe-status';
import { type Failure, fromFailure, LogdeckError } from '../../../shared/errors';
import { toSeconds } from '../../../shared/time';
import { activeProfile } from '../profiles/active-profile';
import type { Session } from '../../engine/session/session';
import { CaptureChild } from './capture-child';

/** Rates are taken over this many statuses, which come ten a second. */
const RATE_STATUSES = 20;

/** A window's recording. It is shown as any growing log is: by opening the files that it writes. */
export class SessionCapture {
  readonly child: CaptureChild<CaptureStatus>;
  /** Resolves once the recording is the open log, and rejects if it fails before it has a file. */
  readonly begun: Promise<void>;
  readonly ended: Promise<void>;
  private readonly history: CaptureStatus[] = [];
  private hasBegun = false;
  private hasEnded = false;
  /** The session's `opening` in which the recording was shown, and the status that it was shown by. */
  private shown?: { opening: number; status: CaptureStatus };
  private isOpening = false;

  constructor(
    private readonly session: Session,
    config: CaptureConfig,
    /** What to read the recording with. */
    private readonly profile?: string,
  ) {
    let settle!: (shown: Promise<void>) => void;
    this.begun = new Promise((resolve) => (settle = resolve));
    this.child = new CaptureChild<CaptureStatus>(
      { kind: 'record', config },
      {
        onStatus: (status) => {
          if (this.history.push(status) > RATE_STATUSES) this.history.shift();
          if (!this.hasBegun && status.files.length > 0) {
            this.hasBegun = true;
            settle(this.show());
          }
          this.update(status);
        },
        onWarning: ({ code, message, tip }) => {
          // The capture bar counts these, and they come often enough to crowd out a warning.
          const isRoutine = code === 'missed' || (code === 'trigger' && !config.trigger?.alertOnly);
          if (!isRoutine) session.reports.notify('warning', message, tip);
        },
      },
    );
    this.ended = this.child.ended.then(async (failure) => {
      const nothing = new LogdeckError('empty', 'The devices ended before they gave a record.');
      if (!this.hasBegun) return settle(Promise.reject(failure ? fromFailure(failure) : nothing));
      await this.begun.catch(() => {});
      this.hasEnded = true;
      this.finish(failure);
    });
  }

  get live(): LiveCapture | null {
    const [first, last] = [this.history.at(0), this.history.at(-1)];
    if (!first || !last || !this.hasBegun) return null;
    const seconds = toSeconds(last.time - first.time) || Infinity;
    return {
      ...last,
      recordsPerSecond: (last.records - first.records) / seconds,
      bytesPerSecond: (last.bytes - first.bytes) / seconds,
      shown: this.isShown,
    };
  }

  async show(): Promise<void> {
    const { session } = this;
    const status = this.history.at(-1)!;
    this.isOpening = true;
    await session.open(status.files).finally(() => (this.isOpening = false));
    this.shown = { opening: session.opening, status };
    session.setRecording(!this.hasEnded);
    if (this.profile) activeProfile(session).use(this.profile);
  }

  private get isShown(): boolean {
    return this.session.parts !== undefined && this.session.opening === this.shown?.opening;
  }

  private update(status: CaptureStatus): void {
    const { session, shown } = this;
    session.state.touch('capture');
    if (!shown || !this.isShown || this.isOpening || status.files.length === 0) return;
    if (status.edition !== shown.status.edition)
      return void this.show().catch(session.reports.fail);
    const [before, now] = [shown.status.files, status.files];
    shown.status = status;
    if (before.length !== now.length || before[0] !== now[0]) this.takeParts(before, now);
  }

  /** Takes in new parts, and lets go of those that the ring is about to delete. */
  private takeParts(before: string[], now: string[]): void {
    const { session } = this;
    const [was, is] = [new Set(before), new Set(now)];
    const stays = (file: string): boolean => is.has(file) || !was.has(file);
    const { log, isFollowing, player } = session;
    const { record, state } = player.playhead;
    const parts = session.requireParts();
    const files = [...parts.files.filter(stays), ...now.filter((file) => !was.has(file))];
    if (files.length > 0) parts.arrange([...new Set(files)]);
    const gone = log.parts.filter(({ file }) => !stays(file));
    if (gone.length === 0 || isFollowing || record === undefined) return;
    // The records have been numbered anew, and whoever has scrolled back should stay where they were.
    player.seekRecord(
      Math.max(
        0,
        gone.reduce((n, { index }) => n - index.records, record),
      ),
    );
    if (state === 'playing') player.play();
  }

  private finish(failure?: Failure): void {
    const { session, isShown } = this;
    const status = this.history.at(-1)!;
    const { files } = status;
    if (isShown && files.length === 0) session.close();
    else if (isShown) session.setRecording(false);
    if (failure) {
      session.reports.notify('error', `The recording has stopped. ${failure.message}`, failure.tip);
    } else if (files.length === 0) {
      session.reports.notify(
        'warning',
        describeOutcome(status),
        status.trigger ? undefined : 'Preview shows what a device gives.',
      );
    } else {
      const hasLost = !!status.dropped || status.lostRecords > 0;
      session.reports.notify(hasLost ? 'warning' : 'info', describeOutcome(status));
    }
  }
}
