import { Option, type Command } from 'commander';
import type {
  CaptureConfig,
  CommandConfig,
  TriggerConfig,
} from '../../../shared/capture/capture-config';
import { parseEscaped } from '../../../shared/capture/parse-send';
import { LogdeckError } from '../../../shared/errors';
import { parseTime, type Nanos } from '../../../shared/time';
import { parseSize } from '../../../shared/units';
import { loadProfile } from '../../features/profiles/load-profile';
import { parsedBy, wholeNumber } from './arguments';
import { forEach, MAX_FIRST_ID, repeatable } from './record-options';
import { aboveZero } from './split-options';

export interface LongRunOptions {
  keepParts?: number;
  keepSize?: number;
  ringEarlier?: boolean;
  trigger?: string;
  alert?: string;
  before?: Nanos;
  after?: Nanos;
  send?: Uint8Array[];
  every?: Nanos[];
  sendTo?: number[];
  recordSent?: number;
  profile?: string[];
}

/** Adds the ring, the trigger and what is sent. */
export function withLongRunOptions(command: Command): Command {
  const ring = (flags: string, limit: string, parse: (text: string) => number): Option =>
    new Option(flags, `with --dir: delete this recording's oldest parts, so that ${limit}`)
      .argParser(parse)
      .conflicts('output');
  return command
    .addOption(ring('--keep-parts <n>', 'this many stay', wholeNumber(1)))
    .addOption(ring('--keep-size <size>', 'this much stays', aboveZero(parseSize)))
    .option(
      '--ring-earlier',
      'also count and delete the parts with this prefix that earlier runs left',
    )
    .option('--trigger <filter>', 'keep only the records around those that pass this filter')
    .option('--before <time>', 'how much to keep before a match (default: 0)', parsedBy(parseTime))
    .option('--after <time>', 'how much to keep after a match (default: 0)', parsedBy(parseTime))
    .addOption(
      new Option('--alert <filter>', 'keep all, and mark and tell of each match').conflicts(
        'trigger',
      ),
    )
    .option(
      '--send <data>',
      'send when the device connects: text with \\r, \\n and \\xHH, or hex:B562; may be repeated',
      repeatable(parsedBy(parseEscaped)),
    )
    .option(
      '--every <time>',
      'send it again at this interval, or with 0 not; once, or once for each --send',
      repeatable(parsedBy(parseTime)),
    )
    .option(
      '--send-to <n>',
      'the device to send it to, from 1; once, or once for each --send',
      repeatable(wholeNumber(1)),
    )
    .option(
      '--record-sent <id>',
      'store what is sent under this id; further devices count up',
      wholeNumber(1, MAX_FIRST_ID),
    );
}

function triggerOf(options: LongRunOptions): TriggerConfig | undefined {
  const { trigger, alert, before, after, profile = [] } = options;
  if (trigger === undefined && (before ?? after) !== undefined)
    throw new LogdeckError('usage', '--before and --after need --trigger FILTER.');
  const filter = trigger ?? alert;
  if (filter === undefined) return undefined;
  const profiles = [...new Set(profile)].map((name) => loadProfile(name));
  return { filter, profiles, before, after, alertOnly: trigger === undefined };
}

function commandsOf({ send = [], every, sendTo }: LongRunOptions): CommandConfig[] {
  const intervalOf = forEach('every', every, send.length, '--send');
  const deviceOf = forEach('send-to', sendTo, send.length, '--send');
  return send.map((data, k) => ({
    data,
    every: intervalOf(k) || undefined,
    source: (deviceOf(k) ?? 1) - 1,
  }));
}

export function longRunConfigOf(options: LongRunOptions): Partial<CaptureConfig> {
  return {
    keep: { parts: options.keepParts, size: options.keepSize, earlier: options.ringEarlier },
    trigger: triggerOf(options),
    commands: commandsOf(options),
    sentId: options.recordSent,
  };
}
