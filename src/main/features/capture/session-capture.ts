import type { LiveCapture } from '../../../shared/api/capture';
import type { CaptureConfig } from '../../../shared/capture/capture-config';
import type { CaptureStatus } from '../../../shared/capture/capture-status';
import { type Failure, fromFailure, LogdeckError } from '../../../shared/errors';
import { toSeconds } from '../../../shared/time';
import { plural } from '../../../shared/units';
import { activeProfile } from '../profiles/active-profile';
import type { Session } from '../../engine/session/session';
import { CaptureChild } from './capture-child';
import { gapAnnotations } from './gap-annotations';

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
  /** The session's `opening` in which the recording was shown, and how many parts it was given. */
  private shown = { opening: -1, parts: 0 };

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
        onWarning: ({ message, tip }) => session.reports.notify('warning', message, tip),
      },
    );
    this.ended = this.child.ended.then(async (failure) => {
      const nothing = new LogdeckError('empty', 'The devices ended before they gave a record.');
      if (!this.hasBegun) return settle(Promise.reject(failure ? fromFailure(failure) : nothing));
      await this.begun.catch(() => {});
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
    const files = this.history.at(-1)?.files ?? [];
    await session.open(files);
    this.shown = { opening: session.opening, parts: files.length };
    session.setRecording(true);
    if (this.profile) activeProfile(session).use(this.profile);
  }

  private get isShown(): boolean {
    return this.session.parts !== undefined && this.session.opening === this.shown.opening;
  }

  private update({ files, gaps, time }: CaptureStatus): void {
    const { parts, reports, state } = this.session;
    state.touch('capture');
    if (!parts || !this.isShown) return;
    if (files.length > this.shown.parts) {
      parts.arrange([...new Set([...parts.files, ...files.slice(this.shown.parts)])]);
      this.shown.parts = files.length;
    }
    reports.setAnnotations('link-gaps', gapAnnotations(gaps, 0n, time));
  }

  private finish(failure?: Failure): void {
    const { session, isShown } = this;
    const { files = [], records = 0 } = this.history.at(-1) ?? {};
    if (isShown && files.length === 0) session.close();
    else if (isShown) session.setRecording(false);
    if (failure) {
      session.reports.notify('error', `The recording has stopped. ${failure.message}`, failure.tip);
    } else if (files.length === 0) {
      session.reports.notify(
        'warning',
        'Nothing was recorded, so no file is left.',
        'Preview shows what a device gives.',
      );
    } else {
      const more = files.length > 1 ? ` and ${plural(files.length - 1, 'more part')}` : '';
      session.reports.notify(
        'info',
        `Recorded ${plural(records, 'record')} to ${files[0]}${more}.`,
      );
    }
  }
}
