import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Log } from '../../../shared/binlog/log';
import type { ReplayStatus } from '../../../shared/capture/replay-status';
import { parseDevice } from '../../../shared/devices/parse-device';
import type { Pace } from '../../../shared/playback/play-options';
import type { Player } from '../../../shared/playback/player';
import { Track } from '../../../shared/playback/track';
import { selectRecords } from '../../../shared/filter/match-records';
import type { Selection } from '../../../shared/filter/selection';
import { parseTime, type Nanos } from '../../../shared/time';
import { formatDuration, formatSize, plural } from '../../../shared/units';
import { playToDevice } from '../../features/replay/play-to-device';
import { openLogs, parsedBy, withLogs, type LogOptions } from './arguments';
import { controlOption, takeOrders } from './control';
import { selectionOf, withSelect, type SelectOptions } from './select-options';
import { StatusLine } from './status-line';
import { clearProgress, print, progressBar, tell, warn } from './terminal';
import { untilSignal } from '../../engine/until-signal';

/** More than the system's own timing explains. */
const NOTABLY_LATE_MS = 100;

interface PlayCommandOptions extends LogOptions, SelectOptions {
  out: string;
  force?: boolean;
  speed?: Pace;
  delay?: Nanos;
  maxGap?: Nanos;
  rapidStart?: boolean;
  loop?: boolean;
  control?: boolean;
  json?: boolean;
}

function parseSpeed(text: string): Pace {
  if (text.toLowerCase() === 'max') return { kind: 'delay', delay: 0n };
  const speed = Number(text.replace(/[x×]$/i, ''));
  if (speed > 0) return { kind: 'speed', speed };
  throw new InvalidArgumentError('Expected a factor above 0, such as 0.5 or 10, or "max".');
}

export function define(command: Command): void {
  withSelect(withLogs(command))
    .description('send payloads to a device on their schedule')
    .requiredOption(
      '--out <device>',
      'a serial port, tcp://, tcp-listen://, udp://, file://, binlog://, a PIP device string, or -',
    )
    .option('--force', 'replace an existing file')
    .option('--speed <x|max>', 'a factor, or as fast as the device takes them', parseSpeed)
    .addOption(
      new Option('--delay <time>', 'a fixed time between records')
        .argParser(parsedBy(parseTime))
        .conflicts('speed'),
    )
    .option('--max-gap <time>', 'cut longer silences to this', parsedBy(parseTime))
    .option('--rapid-start', 'skip the wait before the first record')
    .option('--loop', 'start again at the end, until stopped')
    .addOption(controlOption('delay T, speed X, pause, resume, stop'))
    .option('--json', 'print a summary as JSON')
    .action(play);
}

const formatMs = (ms: number): string => formatDuration(ms / 1000);

function describe({ records, bytes, lateness }: ReplayStatus): string {
  const sent = `Sent ${plural(records, 'record')} (${formatSize(bytes)})`;
  if (!lateness) return sent;
  const { median, p99, max } = lateness;
  return `${sent}, late by ${formatMs(median)} (median), ${formatMs(p99)} (p99), ${formatMs(max)} (most)`;
}

function describeProgress(status: ReplayStatus): string {
  const waits = {
    ready: '',
    held: 'Waiting for the device. ',
    'no-client': 'Waiting for a client. ',
  };
  return waits[status.state] + describe(status);
}

/** A selection that starts in mid-log is played from there, without the silence before it. */
function startOf(log: Log, { from, records }: Selection, first: number): Nanos | undefined {
  const { time } = log.at(first);
  if (records?.[0]) return time;
  return from !== undefined && from > log.start ? from : undefined;
}

function steer(player: Player, stop: () => void): () => void {
  return takeOrders({
    delay: (time) => player.configure({ pace: { kind: 'delay', delay: parseTime(time) } }),
    speed: (factor) => player.configure({ pace: parseSpeed(factor) }),
    pause: () => player.pause(),
    resume: () => player.play(),
    stop,
  });
}

async function play(paths: string[], options: PlayCommandOptions): Promise<void> {
  const { out, force, speed, delay, maxGap, rapidStart = false, loop = false } = options;
  const toStdout = parseDevice(out).kind === 'stdio';
  const selection = await selectionOf(options, paths);
  const log = openLogs(paths, options);
  const track = new Track(log, selectRecords(log, selection, progressBar('Selecting')));
  clearProgress();
  const first = track.nearest(0, 1);
  if (first === undefined) return warn('No record is selected, so nothing is sent.');

  const pace: Pace =
    delay === undefined ? (speed ?? { kind: 'speed', speed: 1 }) : { kind: 'delay', delay };
  const stopping = new AbortController();
  const stop = (): void => stopping.abort();
  let line: StatusLine | undefined;
  let endOrders: (() => void) | undefined;
  const playing = playToDevice(track, {
    device: out,
    options: { pace, maxGap, rapidStart, loop },
    from: startOf(log, selection, first),
    force,
    inputs: log.files,
    signal: stopping.signal,
    onOpen(replay) {
      if (replay.status.address)
        tell(`Listening on ${replay.status.address}; playing starts when a client connects`);
      if (!(toStdout && process.stdout.isTTY))
        line = new StatusLine(() => describeProgress(replay.status));
    },
    onPlay(player) {
      if (options.control) endOrders = steer(player, stop);
    },
    onWarning: warn,
  });
  const status = await untilSignal(playing, stop).finally(() => {
    line?.end();
    endOrders?.();
  });

  const { records, bytes, undeliveredBytes, lateness } = status;
  if (options.json) {
    const latenessMs = lateness && {
      median: lateness.median,
      p99: lateness.p99,
      max: lateness.max,
    };
    (toStdout ? tell : print)(JSON.stringify({ records, bytes, undeliveredBytes, latenessMs }));
  } else {
    tell(describe(status));
  }
  if (lateness && lateness.p99 > NOTABLY_LATE_MS) {
    warn(`${out} or this machine did not keep up, so records were sent late. None was skipped.`);
  }
}
