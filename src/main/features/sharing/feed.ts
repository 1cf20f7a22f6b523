import { createHash, randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Log } from '../../../shared/binlog/log';
import type { Part } from '../../../shared/binlog/part';
import type { TimeRule } from '../../../shared/binlog/time-rule';
import { LogdeckError } from '../../../shared/errors';
import { FileLog } from '../../engine/logs/file-log';
import { LogFollower } from '../../engine/logs/log-follower';

const POLL_MS = 25;

export interface Growth {
  time?: TimeRule;
  /** The parts that have been started since `known`. */
  newParts(known: readonly string[]): string[];
}

/** The growth of a recording whose writer lists its parts. A part counts once it has its header. */
export function listedParts(list: () => readonly string[], time?: TimeRule): Growth {
  const hasBytes = (file: string) => statSync(file, { throwIfNoEntry: false })?.size;
  const newParts = (known: readonly string[]): string[] => {
    const had = new Set(known);
    return list().filter((file) => !had.has(file) && hasBytes(file));
  };
  return { time, newParts };
}

/** The same for the same files in the same places, so that clients outlast a server's restart. */
function streamOf(parts: readonly Part[]): string {
  const facts = parts.map(({ file, index, offset }) =>
    [basename(file), statSync(file).mtimeMs, index.size, index.records, offset].join(),
  );
  return createHash('sha256').update(facts.join('\n')).digest('hex');
}

/** What a share serves: a log on disk, finished or growing. Its writer knows nothing of clients. */
export class Feed {
  readonly stream: string;
  /** Set when the recording has failed, or its files can no longer be followed. */
  error?: unknown;
  private readonly follower: LogFollower;
  private readonly changes = new EventEmitter().setMaxListeners(0);
  private readonly timer?: NodeJS.Timeout;

  constructor(
    parts: readonly Part[],
    private growth?: Growth,
  ) {
    this.follower = new LogFollower(new FileLog(parts), growth?.time);
    this.stream = growth ? randomUUID() : streamOf(parts);
    if (growth) this.timer = setInterval(() => this.refresh(), POLL_MS).unref();
  }

  get log(): Log {
    return this.follower.log;
  }

  get isLive(): boolean {
    return this.growth !== undefined;
  }

  /** Resolves once the feed has grown or ended, and at the latest after `timeoutMs`. */
  changed(timeoutMs: number): Promise<void> {
    return new Promise((resolve) => {
      const done = (): void => {
        clearTimeout(timer);
        this.changes.off('change', done);
        resolve();
      };
      const timer = setTimeout(done, timeoutMs);
      this.changes.on('change', done);
    });
  }

  /** Takes in the last records. Clients are told of the end, or that it failed, on reaching it. */
  finish(error?: unknown): void {
    this.refresh();
    this.error ??= error;
    this.stopGrowing();
  }

  close(): void {
    this.stopGrowing();
    this.follower.log.close();
  }

  private refresh(): void {
    const { follower, growth } = this;
    try {
      const { records, files } = follower.log;
      if (!growth || !follower.refresh(growth.newParts(files))) return;
      if (follower.log.records < records) {
        throw new LogdeckError('changed', 'Records that were shared have turned out to be damage.');
      }
      this.changes.emit('change');
    } catch (error) {
      this.error = error;
      this.stopGrowing();
    }
  }

  private stopGrowing(): void {
    clearInterval(this.timer);
    this.growth = undefined;
    this.changes.emit('change');
  }
}
