import { mkdirSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { RECORD_HEADER_BYTES } from '../../../shared/binlog/format';
import { localWallSeconds } from '../../../shared/binlog/part-name';
import type { CaptureConfig } from '../../../shared/capture/capture-config';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { joinTime } from '../../../shared/time';
import { fileError, onFile } from '../../engine/files/file-error';
import { eventsFileOf } from '../../engine/logs/events-file';
import { DEFAULT_PREFIX, LogWriter, type LogTarget } from '../../engine/logs/log-writer';
import { earlierParts } from './earlier-parts';
import type { Journal } from './journal';
import { freeName, LiveFile } from './live-file';
import { Ring, splitFor } from './ring';
import type { SyncQueue } from './sync-queue';

export interface PartsHost {
  journal: Journal;
  syncs: SyncQueue;
  onPart(file: string): void;
  onWarning(message: string): void;
  /** Others have taken away or spoiled parts with this many records. */
  onLost(records: number): void;
  /** A file has been written out anew. */
  onRestored(): void;
  onFailure(error: unknown): void;
}

/** The files of one recording, kept whole and in their place whatever other programs do to them. */
export class RecordedParts {
  readonly ring: Ring;
  /** Where the parts go. */
  readonly folder: string;
  private target: LogTarget;
  private writer?: LogWriter;
  /** The file of the writer's current part, until that is retired. */
  private live?: LiveFile;
  private readonly retired = { records: 0, bytes: 0 };
  private readonly restorations = new Set<Promise<void>>();
  private wasMissing = false;

  constructor(
    private readonly config: CaptureConfig,
    private readonly host: PartsHost,
  ) {
    const { output, keep = {}, lingerMs } = config;
    const [split, wallSeconds] = [splitFor(config), localWallSeconds(new Date())];
    this.target =
      'file' in output
        ? { file: resolve(output.file), replace: output.force }
        : { ...output, dir: resolve(output.dir), split, wallSeconds };
    this.folder = 'file' in this.target ? dirname(this.target.file) : this.target.dir;
    this.ring = new Ring(keep, lingerMs, host.onWarning);
  }

  get files(): string[] {
    const closed = this.ring.parts.map(({ file }) => file.path);
    return this.live && !this.live.replaces ? [...closed, this.live.path] : closed;
  }

  /** The records that have been written, and the bytes of their payloads. */
  get totals(): { records: number; bytes: number } {
    const { records, bytes } = this.retired;
    const part = this.live && this.writer?.current;
    if (!part) return { records, bytes };
    const payloads = part.size - part.dataStart - RECORD_HEADER_BYTES * part.records;
    return { records: records + part.records, bytes: bytes + payloads };
  }

  /** Call it once the folder is this recording's alone, and before its first file. */
  meetEarlierParts(): void {
    const { target } = this;
    if ('dir' in target)
      this.ring.meet(() => earlierParts(target.dir, target.prefix ?? DEFAULT_PREFIX));
  }

  /** Creates the first file, unless that would take the name of another. */
  begin(): void {
    if (!('file' in this.target && this.target.replace)) this.open();
    else if (freeName(this.target.file) === this.target.file) this.open();
  }

  append(id: number, sec: number, nsec: number, data: Uint8Array): void {
    const writer = this.writer ?? this.open();
    writer.append(id, sec, nsec, data);
    if (writer.current.records > 1 || !this.live) return;
    const part = { file: this.live, offset: writer.offset, firstTime: joinTime(sec, nsec) };
    this.host.journal.turnTo(part);
    this.ring.trim(writer.current.size);
  }

  newPart(): void {
    this.writer?.newPart();
  }

  /** Hands the records to the system. */
  flush(): void {
    const { live, writer } = this;
    if (!live || !writer) return;
    if (live.isSpoiled) return this.abandon(live, writer);
    if (writer.current.records === 0) return;
    this.ring.trim(writer.current.size);
    writer.flush();
    if (live.replaces) this.replaceOldFile(live);
  }

  sync(): void {
    if (this.live) this.host.syncs.add(this.live.path);
  }

  /** Puts the file back if it was missing at the last look too: by then its deleter has finished. */
  watch(): void {
    const { live, writer } = this;
    if (live?.isSpoiled && writer) return this.abandon(live, writer);
    const isMissing = live?.isMissing ?? false;
    if (live && isMissing && this.wasMissing) this.restore(live);
    this.wasMissing = isMissing;
  }

  /** Resolves once every file is in its place. It never rejects. */
  async close(hasFailed: boolean): Promise<void> {
    const steps = [
      () => hasFailed || this.flush(),
      () => this.writer?.close(),
      () => this.writer?.current.records && this.live?.standBeside(),
      () => this.retire(),
    ];
    for (const step of steps) {
      try {
        step();
      } catch (error) {
        this.host.onFailure(error);
      }
    }
    await Promise.all(this.restorations);
    this.ring.trim();
    this.countMissing();
    await this.ring.finished();
  }

  private open(): LogWriter {
    let opened: LiveFile;
    return (this.writer ??= new LogWriter(this.target, {
      userHeader: this.config.userHeader,
      // With no index, memory stays flat however long the recording runs.
      indexed: false,
      openFile: (file, replace) => {
        this.retire();
        if (this.retired.records > 0) mkdirSync(this.folder, { recursive: true });
        return (opened = new LiveFile(file, replace, (closing) => this.saveClosing(closing)));
      },
      onPart: (file) => {
        this.live = opened;
        this.writer?.forgetClosedFiles();
        if (!opened.replaces) this.introduce(file);
      },
    }));
  }

  /** Takes the part that the writer has closed into the ring. */
  private retire(isKept = true): void {
    const { live, writer } = this;
    if (!live || !writer) return;
    Object.assign(this.retired, this.totals);
    this.live = undefined;
    const { records, size } = writer.current;
    if (records === 0 || !isKept) return;
    this.ring.add({ file: live, records, size });
    this.host.syncs.add(live.path);
  }

  private replaceOldFile(live: LiveFile): void {
    try {
      onFile('write', live.replaces!, () => live.replace());
    } catch (error) {
      const { code, message } = toFailure(error);
      if (code !== 'held') throw error;
      live.standBeside();
      this.host.onWarning(`${message} The recording goes to ${live.path}.`);
    }
    this.introduce(live.path);
  }

  /** `file` has just got its name. */
  private introduce(file: string): void {
    rmSync(eventsFileOf(file), { force: true });
    this.host.syncs.add(this.folder);
    this.host.onPart(file);
  }

  private saveClosing(file: LiveFile): void {
    if (this.writer?.current.records) this.restore(file);
  }

  private restore(file: LiveFile): void {
    const { host } = this;
    const { path } = file;
    const failed = (error: unknown): void => {
      const { code, message } = toFailure(fileError(error, 'write', file.path));
      const what = `${path} was deleted or moved during the recording, and could not be saved.`;
      host.onFailure(new LogdeckError(code, `${what} ${message}`));
    };
    const restored = (): void => {
      const place = file.path === path ? 'there again' : `as ${file.path}`;
      host.onWarning(
        `${path} was deleted, moved or replaced during the recording. All that it held is saved ${place}.`,
      );
      this.countMissing();
      host.journal.rewrite();
      host.syncs.add(file.path);
      host.syncs.add(this.folder);
      host.onRestored();
    };
    try {
      const restoration = file.restore().then(restored, failed);
      this.restorations.add(restoration);
      void restoration.then(() => this.restorations.delete(restoration));
    } catch (error) {
      failed(error);
    }
  }

  /** What another program has cut or overwritten cannot be had back, so it goes on in a new file. */
  private abandon(live: LiveFile, writer: LogWriter): void {
    const { records } = writer.current;
    live.abandon();
    this.retire(false);
    if ('dir' in this.target) writer.newPart({ evenIfEmpty: true });
    else [this.writer, this.target] = [undefined, { file: freeName(this.target.file) }];
    this.host.onWarning(
      `${live.path} was cut short or written to by another program. The recording goes on in a new file.`,
    );
    if (records > 0) this.host.onLost(records);
    this.host.onRestored();
  }

  private countMissing(): void {
    const records = this.ring.takeMissing().reduce((sum, part) => sum + part.records, 0);
    if (records > 0) this.host.onLost(records);
  }
}
