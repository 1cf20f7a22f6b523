import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Cursor } from '../../../shared/binlog/cursor';
import { RECORD_HEADER_BYTES } from '../../../shared/binlog/format';
import { formatPartName, localWallSeconds, parsePartName } from '../../../shared/binlog/part-name';
import { isEpochTime, partOffset, type PlacedPart } from '../../../shared/binlog/time-rule';
import { hasCode, LogdeckError } from '../../../shared/errors';
import { formatTime, joinTime, splitTime, toSeconds, type Nanos } from '../../../shared/time';
import { onFile } from '../files/file-error';
import { saveWrittenIndex } from './index-cache';
import { PartWriter, type PartWriterOptions } from './part-writer';

export const DEFAULT_PREFIX = 'log_';

/** Each limit means "at most". A record larger than `size` gets a part to itself. */
export interface SplitLimits {
  size?: number;
  /** From a part's first record to its last. */
  time?: Nanos;
  count?: number;
}

export type LogTarget =
  | { file: string; replace?: boolean }
  | {
      dir: string;
      prefix?: string;
      /** Names part `k`, from 0, in place of PIP's names. The names must sort in that order. */
      name?: (k: number) => string;
      split?: SplitLimits;
      /** The wall clock at time zero (see `PartName`); by default, now. */
      wallSeconds?: number;
    };

export interface LogWriterOptions extends Omit<PartWriterOptions, 'replace'> {
  /** The id of a record written without one; 1 by default. */
  defaultId?: number;
  /** A monotonic clock in nanoseconds. Time zero is when the writer is made. */
  now?: () => Nanos;
  /** Told of each file once it exists. */
  onPart?: (file: string) => void;
}

/**
 * Records into one file, or into a folder of parts. Each part's clock starts at the last record of
 * the one before, and its name says so, so that the `auto` time rule restores every time exactly.
 */
export class LogWriter {
  readonly files: string[] = [];
  records = 0;
  /** While it is set, records are dropped and the clock runs on. */
  paused = false;
  private part: PartWriter;
  private closedBytes = 0;
  private readonly now: () => Nanos;
  private readonly opened: Nanos;
  private readonly split: SplitLimits;
  private readonly firstWallSeconds: number;
  private wallSeconds: number;
  private clash = 0;
  /** The time that the first part's name stands for: 0, or the first of a log's epoch times. */
  private origin = 0n;
  private offsetSec = 0;
  private offsetNsec = 0;
  private lastSec = 0;
  private lastNsec = 0;
  /** The whole second of the last `write`, from which most later times follow by one subtraction. */
  private second = { sec: 0, time: 0n };
  /** The last time that the current part may hold. */
  private limitSec = Infinity;
  private limitNsec = 0;
  /** The part before the current one, until a first record has told where that begins. */
  private previous?: PlacedPart;

  constructor(
    private readonly target: LogTarget,
    private readonly options: LogWriterOptions = {},
  ) {
    this.now = options.now ?? process.hrtime.bigint;
    this.opened = this.now();
    const folder = 'dir' in target ? target : undefined;
    this.split = folder?.split ?? {};
    this.firstWallSeconds = folder?.wallSeconds ?? localWallSeconds(new Date());
    this.wallSeconds = Math.floor(this.firstWallSeconds);
    if (folder) onFile('create', folder.dir, () => mkdirSync(folder.dir, { recursive: true }));
    this.part = this.createPart();
    options.onPart?.(this.part.file);
  }

  /** The size of all parts, once flushed. */
  get bytes(): number {
    return this.closedBytes + this.part.size;
  }

  /** The part that is being written. */
  get current(): Pick<PartWriter, 'records' | 'size' | 'dataStart'> {
    return this.part;
  }

  /** Where the current part's clock starts. */
  get offset(): Nanos {
    return joinTime(this.offsetSec, this.offsetNsec);
  }

  /** The time since the writer was made. */
  get time(): Nanos {
    return this.now() - this.opened;
  }

  /** Writes a record, timed now unless a raw `time` is given. False if it was dropped by a pause. */
  write(payload: Uint8Array, id = this.options.defaultId ?? 1, time = this.time): boolean {
    let nsec = Number(time - this.second.time);
    if (!(nsec >= 0 && nsec < 1e9)) {
      const [sec, rest] = splitTime(time);
      this.second = { sec, time: joinTime(sec, 0) };
      nsec = rest;
    }
    return this.writeAt(id, this.second.sec, nsec, payload);
  }

  /** `write` without a bigint, for the many records of one read (see `splitTime`). */
  writeAt(id: number, sec: number, nsec: number, payload: Uint8Array): boolean {
    if (!(id > 0) || payload.length === 0) {
      const fault = id > 0 ? 'an empty payload' : `the id ${id}`;
      throw new LogdeckError(
        'invalid-record',
        `Cannot write a record with ${fault}: PIP needs an id above 0 and at least one byte.`,
      );
    }
    return this.append(id, sec, nsec, payload);
  }

  /** Writes a record of another log as it is. */
  copy(cursor: Cursor): boolean {
    return this.append(cursor.id, cursor.sec, cursor.nsec, cursor.payload());
  }

  /** Writes a record that exists elsewhere, whatever its id and size. */
  append(id: number, sec: number, nsec: number, payload: Uint8Array): boolean {
    if (this.paused) return false;
    if (this.part.records > 0 && this.isFull(sec, nsec, payload.length)) this.startNextPart();
    if (this.part.records === 0) this.beginPart(joinTime(sec, nsec));
    const borrow = nsec < this.offsetNsec ? 1 : 0;
    const ownNsec = nsec - this.offsetNsec + borrow * 1e9;
    this.part.append(id, sec - this.offsetSec - borrow, ownNsec, payload);
    this.lastSec = sec;
    this.lastNsec = nsec;
    this.records++;
    return true;
  }

  /** Closes the part, if it has records, and gives the file that the next record goes to. */
  newPart({ evenIfEmpty = false } = {}): string {
    if ('file' in this.target)
      throw new LogdeckError('usage', 'Only a log that is written into a folder can have parts.');
    // Refuses a writer that has been closed.
    this.flush();
    if (this.part.records > 0 || evenIfEmpty) this.startNextPart();
    return this.part.file;
  }

  /** Hands what is buffered to the system, where it outlives this process. */
  flush(): void {
    this.part.flush();
  }

  /** Leaves only the latest in `files`, for a caller that keeps its own list for weeks. */
  forgetClosedFiles(): void {
    this.files.splice(0, this.files.length - 1);
  }

  /** As in PIP, a file with no records is deleted. */
  close(): void {
    try {
      if (this.part.records > 0) this.closePart();
    } finally {
      if (this.part.records === 0 && this.files.at(-1) === this.part.file) {
        this.files.pop();
        this.part.remove();
      }
    }
  }

  private isFull(sec: number, nsec: number, size: number): boolean {
    const { part, split } = this;
    return (
      (split.count !== undefined && part.records >= split.count) ||
      (split.size !== undefined && part.size + RECORD_HEADER_BYTES + size > split.size) ||
      sec > this.limitSec ||
      (sec === this.limitSec && nsec > this.limitNsec)
    );
  }

  private beginPart(firstTime: Nanos): void {
    if (this.previous) this.placePart(this.previous, firstTime);
    if (this.records === 0 && isEpochTime(firstTime)) this.origin = firstTime;
    if (this.split.time === undefined) return;
    [this.limitSec, this.limitNsec] = splitTime(firstTime + this.split.time);
  }

  private startNextPart(): void {
    this.closePart();
    this.closedBytes += this.part.size;
    const previous: PlacedPart = {
      offset: this.offset,
      lastTime: joinTime(this.lastSec - this.offsetSec, this.lastNsec - this.offsetNsec),
      wallSeconds: parsePartName(this.part.file)?.wallSeconds,
    };
    // Names never go back, even where times do, or the parts would sort out of order.
    const elapsed = toSeconds(previous.offset + previous.lastTime - this.origin);
    const wallSeconds = Math.floor(this.firstWallSeconds + elapsed);
    this.clash = wallSeconds > this.wallSeconds ? 0 : this.clash + 1;
    this.wallSeconds = Math.max(wallSeconds, this.wallSeconds);
    this.part = this.createPart();
    this.previous = previous;
    this.options.onPart?.(this.part.file);
  }

  private placePart(previous: PlacedPart, firstTime: Nanos): void {
    const name = parsePartName(this.part.file);
    const offset = partOffset('auto', previous, { firstTime, wallSeconds: name?.wallSeconds });
    if (isEpochTime(firstTime - offset) !== isEpochTime(firstTime)) {
      throw new LogdeckError(
        'limit',
        `Cannot split before record ${this.records}: its time, ${formatTime(firstTime)}, is over 31 years after the one before.`,
      );
    }
    [this.offsetSec, this.offsetNsec] = splitTime(offset);
    this.previous = undefined;
  }

  private closePart(): void {
    this.part.close();
    saveWrittenIndex(this.part.file, this.part.index);
  }

  private createPart(): PartWriter {
    const part = this.createFile();
    this.files.push(part.file);
    return part;
  }

  private createFile(): PartWriter {
    const { target } = this;
    const { userHeader, indexed, openFile } = this.options;
    const options = { userHeader, indexed, openFile };
    if ('file' in target) {
      return new PartWriter(resolve(target.file), { ...options, replace: target.replace });
    }
    if (target.name) {
      return new PartWriter(resolve(target.dir, target.name(this.files.length)), options);
    }
    for (; ; this.clash++) {
      const { wallSeconds, clash } = this;
      const name = formatPartName({ prefix: target.prefix ?? DEFAULT_PREFIX, wallSeconds, clash });
      try {
        return new PartWriter(resolve(target.dir, name), options);
      } catch (error) {
        if (!hasCode(error, 'EEXIST')) throw error;
      }
    }
  }
}
