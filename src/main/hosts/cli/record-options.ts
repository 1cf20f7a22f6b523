import { Option, type Command } from 'commander';
import type { CaptureConfig, CaptureOutput } from '../../../shared/capture/capture-config';
import type { Source } from '../../../shared/devices/source';
import { LogdeckError } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';
import type { RemoteOptions } from '../../../shared/devices/remote-options';
import { deviceFraming } from '../../../shared/profiles/device-framing';
import { parseTime, type Nanos } from '../../../shared/time';
import { parseSize, plural } from '../../../shared/units';
import {
  readConnectionFile,
  type ConnectionOptions,
} from '../../features/capture/read-connection-file';
import { parsedBy, wholeNumber } from './arguments';
import { loadTelling } from './load-telling';
import { aboveZero, withSplit, type SplitOptions } from './split-options';
import { warn } from './terminal';

export interface RecordOptions extends RemoteOptions, SplitOptions, ConnectionOptions {
  output?: string;
  force?: boolean;
  dir?: string;
  prefix?: string;
  config?: string;
  profile?: string[];
  id?: number[];
  idOffset?: number[];
  keepMissed?: number;
  header?: Uint8Array;
  duration?: Nanos;
  count?: number;
  minFree?: number;
  reconnect: boolean;
  reopenInterval?: Nanos;
  json?: boolean;
}

/** Leaves room for the ids of further devices. */
export const MAX_FIRST_ID = 2 ** 31 - 1024;

export function repeatable<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, parse(text)];
}

/** For an option that is given once for all of `count` things, or once for each: its value for each. */
export function forEach<T>(
  flag: string,
  values: T[] | undefined = [],
  count: number,
  thing: string,
): (k: number) => T | undefined {
  const { length } = values;
  if (length <= Math.min(1, count) || length === count) return (k) => values[length > 1 ? k : 0];
  const message = `--${flag} is given ${plural(length, 'time')} for ${plural(count, thing)} on the command line.`;
  throw new LogdeckError('usage', message, `Give it once, or once for each ${thing}.`);
}

/** Adds the options that say how to frame and where to record. */
export function withCaptureOptions(command: Command): Command {
  const id = wholeNumber(1, MAX_FIRST_ID);
  const inFolder = ['dir', 'prefix', 'splitSize', 'splitTime', 'splitCount'];
  command
    .addOption(new Option('-o, --output <file>', 'record into one file').conflicts(inFolder))
    .option('--force', 'replace an existing output')
    .option('--dir <folder>', "record into a folder, with PIP's file names")
    .option('--prefix <text>', 'what those names start with (default: "log_")')
    .option('--config <file>', 'take devices and filters from a PIP configuration file')
    .option('--section <name>', 'take only this section of that file')
    .option(
      '--code-page <name>',
      'the code page of that file, such as windows-1251 (default: guess)',
    )
    .option(
      '--profile <name|file>',
      'how to frame the stream; once for all devices, or once for each',
      repeatable(String),
    )
    .option(
      '--id <n>',
      'the id of frames that give none (default: 1); further devices count up',
      repeatable(id),
    )
    .option(
      '--id-offset <n>',
      'add to the ids that frames give; once for each device',
      repeatable(wholeNumber(0, MAX_FIRST_ID)),
    )
    .option(
      '--keep-missed <id>',
      'store rejected bytes under this id; further devices count up',
      id,
    )
    .option('--header <hex>', 'a user header', parsedBy(parseHex))
    .option('--duration <time>', 'stop after this long', aboveZero(parseTime))
    .option('--count <n>', 'stop after this many records', wholeNumber(1))
    .option(
      '--min-free <size>',
      'stop when only this much of the disk is free (default: 64MB)',
      parsedBy(parseSize),
    )
    .option(
      '--reopen-interval <time>',
      'the wait before a device is tried again (default: 1s)',
      aboveZero(parseTime),
    )
    .option('--no-reconnect', 'end when a device is lost, and fail when it is absent');
  return withSplit(command);
}

function outputOf(options: RecordOptions): CaptureOutput {
  const { output, force, dir, prefix } = options;
  if (output !== undefined) return { file: output, force };
  if (dir === undefined)
    throw new LogdeckError('usage', 'Say where to record: -o FILE or --dir FOLDER.');
  const split = { size: options.splitSize, time: options.splitTime, count: options.splitCount };
  return { dir, prefix, split };
}

function sourcesOf(devices: string[], options: RecordOptions): Source[] {
  const { profile = [], id = [], idOffset = [], keepMissed, config } = options;
  const { key, trust, passwordFile, allowWeakRsa } = options;
  forEach('id', id, devices.length, 'device');
  const offsetOf = forEach('id-offset', idOffset, devices.length, 'device');
  const profiles = profile.map(loadTelling);
  const profileOf = forEach('profile', profiles, devices.length, 'device');
  const framings = devices.map((_, k) => {
    const own = profileOf(k);
    return (
      own &&
      (profiles.length > 1 ? deviceFraming(own, 0, 1) : deviceFraming(own, k, devices.length))
    );
  });
  if (config === undefined && (options.section ?? options.codePage) !== undefined)
    throw new LogdeckError('usage', '--section and --code-page need --config FILE.');
  const { sources = [], warnings = [] } =
    config === undefined ? {} : readConnectionFile(config, options);
  warnings.forEach(warn);
  const firstId = id[0] ?? Math.max(0, ...sources.map((source) => source.id ?? 0)) + 1;
  const typed = devices.map((device, k) => ({
    device,
    framing: framings[k]?.framing,
    id: id[k] ?? firstId + k,
    idOffset: offsetOf(k) ?? framings[k]?.idOffset,
    remote: { key, trust, passwordFile, allowWeakRsa },
  }));
  if (sources.length + typed.length === 0) {
    throw new LogdeckError(
      'usage',
      'Name a device to record, or give --config FILE.',
      '"logdeck ports" lists serial ports, and demo:// needs no hardware.',
    );
  }
  return [...sources, ...typed].map((source, k) => ({
    ...source,
    missedId: keepMissed && keepMissed + k,
  }));
}

export function captureConfigOf(devices: string[], options: RecordOptions): CaptureConfig {
  const { header, reconnect, duration, count, minFree } = options;
  const output = outputOf(options);
  return {
    sources: sourcesOf(devices, options),
    output,
    userHeader: header,
    reconnect,
    reopenInterval: options.reopenInterval,
    duration,
    count,
    minFree,
  };
}
