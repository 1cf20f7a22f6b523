import { createHash } from 'node:crypto';
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { z } from 'zod';
import type { Part } from '../../../shared/binlog/part';
import type { RecordingEvent } from '../../../shared/capture/recording-event';
import { parseTime } from '../../../shared/time';
import { userFolder } from '../../engine/files/user-folders';

const storedSchema = z.object({
  version: z.literal(1),
  gaps: z.array(z.object({ device: z.string(), from: z.string(), to: z.string().optional() })),
});

function gapFile(firstPart: string): string {
  const { ino, birthtimeMs } = statSync(firstPart);
  const hash = createHash('sha256').update(`${realpathSync(firstPart)}\n${ino}\n${birthtimeMs}`);
  return userFolder('config', 'gaps', `${hash.digest('hex').slice(0, 32)}.json`);
}

function gapsFrom({ file, offset }: Part): RecordingEvent[] {
  try {
    const { gaps } = storedSchema.parse(JSON.parse(readFileSync(gapFile(file), 'utf8')));
    return gaps.map(({ device, from, to }) => ({
      kind: 'gap',
      device,
      from: parseTime(from) + offset,
      to: parseTime(to ?? from) + offset,
    }));
  } catch {
    return [];
  }
}

/** Earlier versions kept gaps in the settings folder, by the identity of a recording's first part. */
export function legacyGaps(parts: readonly Part[]): RecordingEvent[] {
  return existsSync(userFolder('config', 'gaps')) ? parts.flatMap(gapsFrom) : [];
}
