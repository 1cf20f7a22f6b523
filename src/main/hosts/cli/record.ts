import type { Command } from 'commander';
import type { CaptureStatus } from '../../../shared/capture/capture-status';
import {
  describeCounts,
  describeMode,
  describeOutcome,
  summaryOf,
} from '../../../shared/capture/describe-status';
import { LogdeckError } from '../../../shared/errors';
import { formatTime } from '../../../shared/time';
import { Capture } from '../../features/capture/capture';
import { checkOutput } from '../../engine/files/output';
import { controlOption, takeOrders } from './control';
import { longRunConfigOf, withLongRunOptions, type LongRunOptions } from './record-long-runs';
import { captureConfigOf, withCaptureOptions, type RecordOptions } from './record-options';
import { addRemoteOptions } from './remote-options';
import { reportLink } from './report-link';
import { StatusLine } from './status-line';
import { print, tell, warn } from './terminal';
import { untilSignal } from '../../engine/until-signal';

export function define(command: Command): void {
  withLongRunOptions(withCaptureOptions(command))
    .description('record devices into a log')
    .argument(
      '[device...]',
      'a serial port, tcp://, tcp-listen://, udp://, file://, binlog://, logdeck://, demo://, a PIP device string, or -',
    )
    .addOption(controlOption('pause, resume, stop'))
    .option('--json', 'print a summary as JSON')
    .action(record);
  addRemoteOptions(command);
}

function describeProgress(status: CaptureStatus): string {
  return `${describeMode(status)}: ${formatTime(status.time, 0)} s, ${describeCounts(status)}`;
}

function reportEnd(status: CaptureStatus, { json, keepMissed }: RecordOptions): void {
  const { bytes, missedBytes, files } = status;
  if (json) print(JSON.stringify(summaryOf(status)));
  (files.length === 0 ? warn : tell)(describeOutcome(status));
  if (missedBytes > bytes && !status.trigger && keepMissed === undefined) {
    warn(
      'Most bytes were in no frame. Check the profile and the baud rate; --keep-missed ID stores them.',
    );
  }
}

type Options = RecordOptions & LongRunOptions & { control?: boolean };

async function record(devices: string[], options: Options): Promise<void> {
  const config = { ...captureConfigOf(devices, options), ...longRunConfigOf(options) };
  if (options.control && config.sources.some(({ device }) => device.trim() === '-')) {
    throw new LogdeckError('usage', 'Standard input cannot be both a device and for --control.');
  }
  const settings = [...(options.profile ?? []), ...(options.config ? [options.config] : [])];
  if ('file' in config.output) checkOutput({ ...config.output, force: true }, settings);
  const capture = new Capture(config, {
    onLink: reportLink,
    onWarning: warn,
    onNews: (message, { kind }) => (kind === 'trigger' ? tell : warn)(message),
  });
  const line = new StatusLine(() => describeProgress(capture.status()));
  const setPaused = (paused: boolean): void => {
    capture.setPaused(paused);
    tell(paused ? 'Paused' : 'Resumed');
  };
  process.on('SIGUSR2', () => setPaused(!capture.status().paused));
  const orders = {
    pause: () => setPaused(true),
    resume: () => setPaused(false),
    stop: () => capture.stop(),
  };
  const endOrders = options.control ? takeOrders(orders) : undefined;
  try {
    reportEnd(
      await untilSignal(capture.done, () => capture.stop()).finally(() => line.end()),
      options,
    );
  } catch (error) {
    const status = capture.status();
    if (status.files.length > 0) tell(describeOutcome(status));
    throw error;
  } finally {
    endOrders?.();
  }
}
