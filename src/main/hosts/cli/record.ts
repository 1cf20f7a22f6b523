import type { Command } from 'commander';
import type { CaptureStatus } from '../../../shared/capture/capture-status';
import { formatTime } from '../../../shared/time';
import { formatSize, plural } from '../../../shared/units';
import { Capture } from '../../features/capture/capture';
import { checkOutput } from '../../engine/files/output';
import { captureConfigOf, withCaptureOptions, type RecordOptions } from './record-options';
import { addRemoteOptions } from './remote-options';
import { reportLink } from './report-link';
import { StatusLine } from './status-line';
import { print, tell, warn } from './terminal';
import { untilSignal } from '../../engine/until-signal';

export function define(command: Command): void {
  withCaptureOptions(command)
    .description('record devices into a log')
    .argument(
      '[device...]',
      'a serial port, tcp://, tcp-listen://, udp://, file://, binlog://, logdeck://, demo://, a PIP device string, or -',
    )
    .option('--json', 'print a summary as JSON')
    .action(record);
  addRemoteOptions(command);
}

function describeCounts({ records, bytes, missedBytes, badChecksums }: CaptureStatus): string {
  const faults = `, ${plural(missedBytes, 'missed byte')}, ${plural(badChecksums, 'bad checksum')}`;
  return `${plural(records, 'record')} (${formatSize(bytes)})${missedBytes > 0 ? faults : ''}`;
}

function describeProgress(status: CaptureStatus): string {
  const down = status.devices.filter(({ state }) => state === 'retrying').length;
  const mode = status.paused
    ? 'Paused'
    : down > 0
      ? `Waiting for ${plural(down, 'device')}`
      : 'Recording';
  return `${mode}: ${formatTime(status.time, 0)} s, ${describeCounts(status)}`;
}

function reportEnd(status: CaptureStatus, { json, keepMissed }: RecordOptions): void {
  const { records, bytes, missedBytes, badChecksums, files } = status;
  if (json) print(JSON.stringify({ records, bytes, missedBytes, badChecksums, files }));
  if (files.length === 0) warn('Nothing was recorded, so no file is left.');
  else
    tell(
      `Recorded ${describeCounts(status)} to ${files[0]}${files.length > 1 ? ` and ${plural(files.length - 1, 'more part')}` : ''}`,
    );
  if (missedBytes > bytes && keepMissed === undefined) {
    warn(
      'Most bytes were in no frame. Check the profile and the baud rate; --keep-missed ID stores them.',
    );
  }
}

async function record(devices: string[], options: RecordOptions): Promise<void> {
  const config = captureConfigOf(devices, options);
  const settings = [...(options.profile ?? []), ...(options.config ? [options.config] : [])];
  if ('file' in config.output) checkOutput({ ...config.output, force: true }, settings);
  const capture = new Capture(config, {
    onLink(device) {
      line.erase();
      reportLink(device);
    },
    onWarning(message) {
      line.erase();
      warn(message);
    },
  });
  const line = new StatusLine(() => describeProgress(capture.status()));
  process.on('SIGUSR2', () => {
    const paused = !capture.status().paused;
    capture.setPaused(paused);
    line.erase();
    tell(paused ? 'Paused' : 'Resumed');
  });
  const status = await untilSignal(capture.done, () => capture.stop()).finally(() => line.end());
  reportEnd(status, options);
}
