import { statfsSync } from 'node:fs';
import { LogdeckError } from '../../../shared/errors';
import { formatSize } from '../../../shared/units';

/** By default this much is left to the rest of the system, or 1% of a small disk. */
const RESERVE_BYTES = 64e6;
/** The warning comes this far before the reserve, or 10% of a small disk, or a minute of recording. */
const WARNING_BYTES = 1e9;
const WARNING_SECONDS = 60;

/** Gives a warning while space runs low, and throws once only the reserve is left. */
export function checkDiskSpace(
  folder: string,
  bytesPerSecond: number,
  minFree?: number,
): string | undefined {
  let free: number;
  let total: number;
  try {
    const { bavail, blocks, bsize } = statfsSync(folder);
    [free, total] = [bavail * bsize, blocks * bsize];
  } catch {
    // Not every file system tells. A write that fails still stops the recording.
    return undefined;
  }
  if (total === 0) return undefined;
  const reserve = minFree ?? Math.min(RESERVE_BYTES, total / 100);
  if (free < reserve) {
    throw new LogdeckError(
      'ENOSPC',
      `The disk of ${folder} is full: ${formatSize(free)} is free, and ${formatSize(reserve)} must stay so.`,
      'What was recorded is kept. Free some space, or record to another disk.',
    );
  }
  const margin = Math.max(Math.min(WARNING_BYTES, total / 10), WARNING_SECONDS * bytesPerSecond);
  if (free - reserve > margin) return undefined;
  return `The disk of ${folder} is low on space: the recording stops after ${formatSize(free - reserve)} more.`;
}
