import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, rmSync, statSync } from 'node:fs';
import { z } from 'zod';
import type { LinkGap } from '../../../shared/capture/capture-status';
import { formatTime, parseTime } from '../../../shared/time';
import { saveFile } from '../../engine/files/output';
import { userFolder } from '../../engine/files/user-folders';

const VERSION = 1;

const storedSchema = z.object({
  version: z.literal(VERSION),
  gaps: z.array(z.object({ device: z.string(), from: z.string(), to: z.string().optional() })),
});

/** A log has no room for gaps, so they are kept by the identity of a recording's first part. */
function gapFile(firstPart: string): string {
  const { ino, birthtimeMs } = statSync(firstPart);
  const hash = createHash('sha256').update(`${realpathSync(firstPart)}\n${ino}\n${birthtimeMs}`);
  return userFolder('config', 'gaps', `${hash.digest('hex').slice(0, 32)}.json`);
}

/** Saving none forgets those of a file that was replaced in place, and so kept its identity. */
export function saveGaps(firstPart: string, gaps: LinkGap[]): void {
  if (gaps.length === 0) return rmSync(gapFile(firstPart), { force: true });
  const stored = gaps.map(({ device, from, to }) => {
    return { device, from: formatTime(from), to: to === undefined ? undefined : formatTime(to) };
  });
  saveFile(gapFile(firstPart), JSON.stringify({ version: VERSION, gaps: stored }));
}

/** The gaps of the recording that began with this part; none if they cannot be read. */
export function loadGaps(firstPart: string): LinkGap[] {
  try {
    const { gaps } = storedSchema.parse(JSON.parse(readFileSync(gapFile(firstPart), 'utf8')));
    return gaps.map(({ device, from, to }) => {
      return { device, from: parseTime(from), to: to === undefined ? undefined : parseTime(to) };
    });
  } catch {
    return [];
  }
}
