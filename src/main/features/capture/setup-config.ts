import { homedir } from 'node:os';
import { join } from 'node:path';
import type { CaptureConfig } from '../../../shared/capture/capture-config';
import { FIRST_MISSED_ID, type Setup, type SetupSource } from '../../../shared/capture/setup';
import type { Source } from '../../../shared/devices/source';
import { LogdeckError } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';
import { parseTime } from '../../../shared/time';
import { parseSize } from '../../../shared/units';
import { loadProfile } from '../profiles/load-profile';

export function defaultFolder(): string {
  return join(process.env.LOGDECK_HOME ?? homedir(), 'logdeck-recordings');
}

export function sourcesOf(sources: SetupSource[]): Source[] {
  return sources.map(({ profile, framing, ...source }) => ({
    ...source,
    framing: framing ?? (profile ? loadProfile(profile).framing : undefined),
  }));
}

function limit<T extends number | bigint>(text: string, parse: (text: string) => T): T | undefined {
  if (text.trim() === '') return undefined;
  const value = parse(text);
  if (value > 0) return value;
  throw new LogdeckError(
    'usage',
    `A part cannot be limited to "${text}".`,
    'Give a number above 0, or leave it empty.',
  );
}

export function configOf(setup: Setup): CaptureConfig {
  const { folder, prefix, keepMissed, userHeader } = setup;
  const split = {
    size: limit(setup.splitSize, parseSize),
    time: limit(setup.splitTime, parseTime),
    count: limit(setup.splitCount, (text) => Math.floor(Number(text))),
  };
  return {
    sources: sourcesOf(setup.sources).map((source, k) =>
      keepMissed ? { ...source, missedId: FIRST_MISSED_ID + k } : source,
    ),
    output: {
      dir: folder.trim().replace(/^~(?=$|[\\/])/, homedir) || defaultFolder(),
      prefix: prefix || undefined,
      split,
    },
    userHeader: userHeader.trim() ? parseHex(userHeader) : undefined,
  };
}
