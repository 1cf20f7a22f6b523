import { mkdirSync } from 'node:fs';
import type { CaptureConfig } from '../../../shared/capture/capture-config';
import { Trigger } from '../../../shared/capture/trigger';
import { splitTime, type Nanos } from '../../../shared/time';
import { onFile } from '../../engine/files/file-error';
import { RecordingLock } from '../../engine/files/recording-lock';
import { checkDiskSpace } from './disk-space';
import { Journal, type JournalHost } from './journal';
import { RecordedParts } from './recorded-parts';
import { SyncQueue } from './sync-queue';

export interface RecorderHost extends Omit<JournalHost, 'onWritten'> {
  onPart(file: string): void;
  /** It takes nothing more: its count is reached, or it has failed. */
  onEnd(): void;
}

/**
 * Writes a capture's records. It is called from the handlers of reads, so it never throws: it keeps
 * the first failure, takes nothing more, and calls `onEnd`, as it does when the count is reached.
 */
export class Recorder {
  readonly journal: Journal;
  readonly parts: RecordedParts;
  readonly trigger?: Trigger;
  failure?: unknown;
  spaceWarning?: string;
  hasEnded = false;
  /** Those of parts that other programs took away or spoiled. */
  lostRecords = 0;
  /** Counts the times that a file was written anew, after which a reader must open it again. */
  edition = 0;
  /** The time of the last record that was copied. */
  copiedTime: Nanos = 0n;
  private readonly syncs = new SyncQueue((error) => this.end(error));
  private lock?: RecordingLock;
  /** The records that have been left out, while it is paused. */
  private leftOut?: number;
  private stored = 0;
  private readonly storedAt = { flush: -1, sync: 0 };
  /** The latest time so far. It is split once for all the records of a read. */
  private time: Nanos = 0n;
  private split = splitTime(0n);
  private bytesAtSpaceCheck = 0;

  constructor(
    private readonly config: CaptureConfig,
    private readonly host: RecorderHost,
  ) {
    const { syncs } = this;
    const journal = (this.journal = new Journal({ ...host, onWritten: (file) => syncs.add(file) }));
    this.parts = new RecordedParts(config, {
      journal,
      syncs,
      onPart: host.onPart,
      onWarning: host.onWarning,
      onFailure: (error) => this.end(error),
      onLost: (count) => {
        this.lostRecords += count;
        journal.add({ kind: 'removed', from: host.now(), to: host.now(), count });
      },
      onRestored: () => {
        this.edition++;
        this.lock?.renew();
      },
    });
    const { trigger } = config;
    this.trigger =
      trigger &&
      new Trigger(trigger, {
        store: this.store,
        onEvent: (event) => journal.add(event),
        onWarning: host.onWarning,
      });
  }

  get isPaused(): boolean {
    return this.leftOut !== undefined;
  }

  /** Throws if another recorder has the output, or there is no room. No device is open yet. */
  claim(): void {
    const { output, minFree } = this.config;
    if ('dir' in output)
      onFile('create', output.dir, () => mkdirSync(output.dir, { recursive: true }));
    checkDiskSpace(this.parts.folder, 0, minFree);
    this.lock = new RecordingLock(output);
    this.attempt(() => this.parts.meetEarlierParts());
  }

  /** Creates the file, if no record has. */
  begin(): void {
    if (!this.hasEnded) this.attempt(() => this.parts.begin());
  }

  newPart(): void {
    if (!this.hasEnded) this.attempt(() => this.parts.newPart());
  }

  setPaused(paused: boolean): void {
    if (paused) this.journal.begin('pause');
    else this.journal.end('pause', undefined, this.leftOut);
    this.leftOut = paused ? (this.leftOut ?? 0) : undefined;
  }

  /** Times never go back: a frame that was held up is stamped no earlier than the record before. */
  record(id: number, time: Nanos, data: Uint8Array): void {
    if (time > this.time) {
      this.time = time;
      this.split = splitTime(time);
    }
    this.take(id, this.time, this.split[0], this.split[1], data);
  }

  copy(id: number, time: Nanos, data: Uint8Array): void {
    this.copiedTime = time;
    this.take(id, time, ...splitTime(time), data);
  }

  /** Hands records and events to the system. */
  flush(): void {
    if (this.failure) return;
    if (this.storedAt.flush !== this.stored) this.attempt(() => this.parts.flush());
    this.storedAt.flush = this.stored;
    this.journal.save();
  }

  sync(): void {
    if (this.storedAt.sync !== this.storedAt.flush) this.parts.sync();
    this.storedAt.sync = this.storedAt.flush;
  }

  /** Looks at what other programs have done to the file and to the disk. */
  watch(secondsSinceLast: number): void {
    if (this.hasEnded) return;
    const { parts } = this;
    const { bytes } = parts.totals;
    // A ring that has come round takes no more room.
    const { deleted } = parts.ring;
    const rate =
      deleted.parts || deleted.earlierParts
        ? 0
        : (bytes - this.bytesAtSpaceCheck) / secondsSinceLast;
    this.bytesAtSpaceCheck = bytes;
    this.attempt(() => {
      parts.watch();
      const warning = checkDiskSpace(parts.folder, rate, this.config.minFree);
      if (warning && !this.spaceWarning) this.host.onWarning(warning);
      this.spaceWarning = warning;
    });
  }

  /** Resolves once all is on the disk. It never rejects: see `failure`. */
  async close(): Promise<void> {
    this.hasEnded = true;
    this.setPaused(false);
    this.trigger?.review();
    await this.parts.close(this.failure !== undefined);
    if (this.parts.files.length > 0) this.journal.close();
    await this.syncs.finished();
    this.lock?.release();
  }

  private take(id: number, time: Nanos, sec: number, nsec: number, data: Uint8Array): void {
    if (this.hasEnded) return;
    if (this.leftOut !== undefined) this.leftOut++;
    else if (this.trigger) this.trigger.take(id, time, sec, nsec, data);
    else this.store(id, sec, nsec, data);
  }

  private readonly store = (id: number, sec: number, nsec: number, data: Uint8Array): void => {
    if (this.hasEnded) return;
    try {
      this.parts.append(id, sec, nsec, data);
    } catch (error) {
      return this.end(error);
    }
    if (++this.stored === this.config.count) this.end();
  };

  private attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.end(error);
    }
  }

  private end(failure?: unknown): void {
    this.failure ??= failure;
    this.hasEnded = true;
    this.host.onEnd();
  }
}
