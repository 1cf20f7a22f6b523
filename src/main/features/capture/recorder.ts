import { dirname } from 'node:path';
import { localWallSeconds } from '../../../shared/binlog/part-name';
import type { CaptureConfig } from '../../../shared/capture/capture-config';
import { splitTime, type Nanos } from '../../../shared/time';
import { LogWriter } from '../../engine/logs/log-writer';
import { checkDiskSpace } from './disk-space';

/**
 * Writes a capture's records. It is called from the handlers of reads, so it never throws: it keeps
 * the first failure, takes nothing more, and calls `onEnd`, as it does when the count is reached.
 */
export class Recorder {
  records = 0;
  bytes = 0;
  paused = false;
  failure?: unknown;
  spaceWarning?: string;
  private writer?: LogWriter;
  private ended = false;
  private unflushed = false;
  private readonly wallSeconds = localWallSeconds(new Date());
  /** The latest time so far. It is split once for all the records of a read. */
  private time: Nanos = 0n;
  private split = splitTime(0n);
  private bytesAtSpaceCheck = 0;

  constructor(
    private readonly config: CaptureConfig,
    private readonly onEnd: () => void,
  ) {}

  get files(): string[] {
    return [...(this.writer?.files ?? [])];
  }

  /** Creates the file, if no record has. Until then an output that is to be replaced is safe. */
  begin(): void {
    if (!this.ended) this.attempt(() => this.open());
  }

  /** Times never go back: a frame that was held up is stamped no earlier than the record before. */
  record(id: number, time: Nanos, data: Uint8Array): void {
    if (time > this.time) {
      this.time = time;
      this.split = splitTime(time);
    }
    this.append(id, this.split[0], this.split[1], data);
  }

  copy(id: number, time: Nanos, data: Uint8Array): void {
    this.append(id, ...splitTime(time), data);
  }

  newPart(): void {
    if (this.ended) return;
    this.attempt(() => this.writer?.newPart());
    this.unflushed = true;
  }

  /** True if there was anything to hand to the system. */
  flush(): boolean {
    if (!this.unflushed) return false;
    this.unflushed = false;
    this.attempt(() => this.writer?.flush());
    return true;
  }

  checkSpace(secondsSinceLast: number): void {
    const { writer } = this;
    if (!writer || this.ended) return;
    const rate = (writer.bytes - this.bytesAtSpaceCheck) / secondsSinceLast;
    this.bytesAtSpaceCheck = writer.bytes;
    this.attempt(() => {
      this.spaceWarning = checkDiskSpace(dirname(writer.files[0]), rate, this.config.minFree);
    });
  }

  close(): void {
    this.ended = true;
    this.attempt(() => this.writer?.close());
  }

  private open(): LogWriter {
    const { output, userHeader } = this.config;
    const { wallSeconds } = this;
    const target =
      'file' in output ? { file: output.file, replace: output.force } : { ...output, wallSeconds };
    this.unflushed = true;
    // With no index, memory stays flat however long the recording runs.
    return (this.writer ??= new LogWriter(target, { userHeader, indexed: false }));
  }

  private append(id: number, sec: number, nsec: number, data: Uint8Array): void {
    if (this.paused || this.ended) return;
    try {
      (this.writer ?? this.open()).append(id, sec, nsec, data);
    } catch (error) {
      return this.end(error);
    }
    this.unflushed = true;
    this.bytes += data.length;
    if (++this.records === this.config.count) this.end();
  }

  private attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      this.end(error);
    }
  }

  private end(failure?: unknown): void {
    this.failure ??= failure;
    this.ended = true;
    this.onEnd();
  }
}
