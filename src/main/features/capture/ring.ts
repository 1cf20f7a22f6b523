import { close, openSync, rmSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CaptureConfig, RingLimits } from '../../../shared/capture/capture-config';
import { hasCode, LogdeckError, toFailure } from '../../../shared/errors';
import type { CaptureStatus } from '../../../shared/capture/capture-status';
import { formatSize, plural } from '../../../shared/units';
import { fileError } from '../../engine/files/file-error';
import { eventsFileOf } from '../../engine/logs/events-file';
import type { SplitLimits } from '../../engine/logs/log-writer';

/** With no other limit for a part, a ring by size has this many; with one, at least two. */
const DEFAULT_PARTS = 10;
const RETRY_MS = 5000;

export interface ClosedPart {
  file: { readonly path: string; readonly restoring?: unknown };
  records: number;
  size: number;
}

function refuse(message: string, tip?: string): never {
  throw new LogdeckError('usage', message, tip);
}

/** The limits of a part, narrowed so that the ring can hold to its own. */
export function splitFor({
  output,
  keep: { parts, size, earlier } = {},
}: CaptureConfig): SplitLimits {
  const split = ('dir' in output && output.split) || {};
  if (parts === undefined && size === undefined) {
    if (earlier) refuse('A ring needs a number of parts or a size to keep.');
    return split;
  }
  if (!('dir' in output)) refuse('Only a recording into a folder can delete its oldest parts.');
  if ([parts, size].some((limit = 1) => !Number.isInteger(limit) || limit < 1))
    refuse('The parts or bytes to keep must be a whole number above 0.');
  const isSplit = (split.size ?? split.time ?? split.count) !== undefined;
  if (size === undefined) {
    if (isSplit) return split;
    refuse('A number of parts to keep needs a limit for a part.', 'Split by size, time or count.');
  }
  if ((split.size ?? 0) > size) {
    refuse(`A part of ${formatSize(split.size!)} does not fit the ${formatSize(size)} to keep.`);
  }
  return {
    ...split,
    size: split.size ?? Math.ceil(size / (isSplit ? 2 : (parts ?? DEFAULT_PARTS))),
  };
}

/** The parts that a recording has closed, of which it deletes the oldest to stay within its limits. */
export class Ring {
  parts: ClosedPart[] = [];
  /** How many parts have been given up, and the records in them. */
  readonly deleted: CaptureStatus['deleted'] = { parts: 0, records: 0 };
  /** Those of earlier runs that it has taken over. They go first. */
  private earlier: ClosedPart[] = [];
  private size = 0;
  private readonly pending = new Set<Promise<void>>();
  /** Parts that could not be deleted, as on Windows while a program has them open. */
  private readonly stubborn = new Set<ClosedPart>();
  private retryAt = 0;

  constructor(
    private readonly limits: RingLimits,
    private readonly lingerMs: number | undefined,
    private readonly onWarning: (message: string) => void,
  ) {}

  /** Takes over the parts that were there before it, or warns that they take room beside it. */
  meet(find: () => ClosedPart[]): void {
    const { parts, size, earlier } = this.limits;
    if ((parts ?? size) === undefined) return;
    const found = find();
    const bytes = found.reduce((sum, part) => sum + part.size, 0);
    if (earlier) [this.earlier, this.size] = [found, bytes];
    else if (found.length > 0) {
      const what = `${plural(found.length, 'part')} (${formatSize(bytes)}) of earlier runs`;
      const how = 'give --ring-earlier, or tick it under Ring in the window';
      this.onWarning(
        `The ring neither counts nor deletes the folder's ${what}. If it should, ${how}.`,
      );
    }
  }

  add(part: ClosedPart): void {
    this.parts.push(part);
    this.size += part.size;
  }

  /** Makes room for the part that is being written, if there is one. The newest part always stays. */
  trim(openSize?: number): void {
    const { parts: maxParts = Infinity, size: maxSize = Infinity } = this.limits;
    const count = (): number =>
      this.earlier.length + this.parts.length + (openSize === undefined ? 0 : 1);
    const isOver = (): boolean =>
      count() > 1 && (count() > maxParts || this.size + (openSize ?? 0) > maxSize);
    // A run that has stored nothing takes no room from those before it.
    while (this.earlier.length > 0 && count() > this.earlier.length && isOver()) {
      const oldest = this.earlier.shift()!;
      this.size -= oldest.size;
      if (isInPlace(oldest)) this.deleted.earlierParts = (this.deleted.earlierParts ?? 0) + 1;
      this.delete(oldest);
    }
    while (this.parts.length > 0 && isOver()) {
      if (this.parts[0].file.restoring) break;
      const oldest = this.parts.shift()!;
      this.size -= oldest.size;
      this.deleted.parts++;
      this.deleted.records += oldest.records;
      if (this.lingerMs) this.deleteLater(oldest, this.lingerMs);
      else this.delete(oldest);
    }
    if (this.stubborn.size > 0 && performance.now() > this.retryAt) this.retry();
  }

  /** Forgets the parts that others have taken away, and gives them. */
  takeMissing(): ClosedPart[] {
    const missing = new Set(this.parts.filter((part) => !part.file.restoring && !isInPlace(part)));
    this.parts = this.parts.filter((part) => !missing.has(part));
    for (const { size } of missing) this.size -= size;
    return [...missing];
  }

  async finished(): Promise<void> {
    await Promise.all(this.pending);
    this.retry();
  }

  private retry(): void {
    this.retryAt = performance.now() + RETRY_MS;
    for (const part of this.stubborn) this.delete(part);
  }

  private deleteLater(part: ClosedPart, delayMs: number): void {
    const deletion = sleep(delayMs).then(() => {
      this.pending.delete(deletion);
      this.delete(part);
    });
    this.pending.add(deletion);
  }

  /** A file that has taken the part's name is not ours to delete. */
  private delete(part: ClosedPart): void {
    const { path } = part.file;
    let descriptor;
    try {
      if (isInPlace(part)) {
        // While it is open its blocks stay, so the slow work is done by the closing, in the background.
        if (process.platform !== 'win32') descriptor = openSync(path, 'r');
        rmSync(path);
        rmSync(eventsFileOf(path), { force: true });
      }
      this.stubborn.delete(part);
    } catch (error) {
      if (hasCode(error, 'ENOENT') || this.stubborn.has(part)) return;
      this.stubborn.add(part);
      this.onWarning(`${toFailure(fileError(error, 'delete', path)).message} It is tried again.`);
    } finally {
      if (descriptor !== undefined) close(descriptor, () => {});
    }
  }
}

function isInPlace({ file, size }: ClosedPart): boolean {
  try {
    return statSync(file.path).size === size;
  } catch {
    return false;
  }
}
