import { homedir } from 'node:os';
import { join } from 'node:path';
import type {
  CaptureConfig,
  CommandConfig,
  TriggerConfig,
} from '../../../shared/capture/capture-config';
import { parseSend } from '../../../shared/capture/parse-send';
import {
  FIRST_MISSED_ID,
  type Setup,
  type SetupCommand,
  type SetupSource,
} from '../../../shared/capture/setup';
import { wholeNumber } from '../../../shared/capture/setup-draft';
import type { Source } from '../../../shared/devices/source';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';
import { type Nanos, parseTime } from '../../../shared/time';
import { deviceFraming } from '../../../shared/profiles/device-framing';
import { parseSize } from '../../../shared/units';
import { loadProfile } from '../profiles/load-profile';

/** The window hears within a tenth of this that the ring has given a part up. */
const LINGER_MS = 1000;

export function defaultFolder(): string {
  return join(process.env.LOGDECK_HOME ?? homedir(), 'logdeck-recordings');
}

export function sourcesOf(sources: SetupSource[]): Source[] {
  return sources.map(({ profile, ...source }, k) => {
    if (source.framing || !profile) return source;
    const users = sources.flatMap((one, at) => (one.profile === profile ? at : []));
    const { framing, idOffset } = deviceFraming(
      loadProfile(profile),
      users.indexOf(k),
      users.length,
    );
    return { ...source, framing, idOffset: source.idOffset ?? idOffset };
  });
}

function limit<T extends number | bigint>(
  text: string,
  parse: (text: string) => T,
  what = 'A part',
): T | undefined {
  if (text.trim() === '') return undefined;
  const value = parse(text);
  if (value > 0) return value;
  throw new LogdeckError(
    'usage',
    `${what} cannot be limited to "${text}".`,
    'Give a number above 0, or leave it empty.',
  );
}

const timeOf = (text: string): Nanos | undefined => (text.trim() ? parseTime(text) : undefined);

function triggerOf({
  trigger,
  before,
  after,
  alertOnly,
  sources,
}: Setup): TriggerConfig | undefined {
  if (!trigger.trim()) return undefined;
  const names = new Set(sources.flatMap(({ profile }) => profile || []));
  const profiles = [...names].map((name) => loadProfile(name));
  const stretch = alertOnly ? { alertOnly } : { before: timeOf(before), after: timeOf(after) };
  return { filter: trigger, profiles, ...stretch };
}

function commandOf({ name, text, format, source, every }: SetupCommand, k: number): CommandConfig {
  const label = name.trim() || text.trim() || `Command ${k + 1}`;
  try {
    const interval = timeOf(every) || undefined;
    return {
      name: label,
      data: parseSend(text, format),
      source,
      every: interval,
      isManual: !interval,
    };
  } catch (error) {
    const { code, message, tip } = toFailure(error);
    throw new LogdeckError(code, `Command ${k + 1}: ${message}`, tip);
  }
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
    reopenInterval: limit(setup.reopenInterval, parseTime, 'The wait for a lost device'),
    userHeader: userHeader.trim() ? parseHex(userHeader) : undefined,
    keep: {
      parts: wholeNumber(setup.keepParts, 'The number of parts to keep', 1),
      size: limit(setup.keepSize, parseSize, 'The ring'),
      earlier: setup.ringEarlier && (setup.keepParts + setup.keepSize).trim() !== '',
    },
    lingerMs: LINGER_MS,
    trigger: triggerOf(setup),
    commands: setup.commands.map(commandOf),
    sentId: wholeNumber(setup.sentId, 'The id of what is sent', 1),
  };
}
