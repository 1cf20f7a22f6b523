import type { CaptureConfig } from '../../../shared/capture/capture-config';
import type { CaptureStatus, DeviceStatus, LinkGap } from '../../../shared/capture/capture-status';
import { sumCounts } from '../../../shared/capture/source-stream';
import { parseDevice } from '../../../shared/devices/parse-device';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { checkOutput } from '../../engine/files/output';
import { Acquisition } from './acquisition';
import { saveGaps } from './gap-store';
import { Recorder } from './recorder';

/** Well within the promise that what was read 100 ms before a crash is in the file. */
const FLUSH_MS = 20;
const SPACE_CHECK_MS = 500;
/** A link that flaps for days keeps its latest gaps. */
const MAX_GAPS = 1000;

export interface CaptureEvents {
  /** The files have grown, or one has been created. */
  onFlush?(files: string[]): void;
  /** A device has been opened, lost or ended. */
  onLink?(device: DeviceStatus): void;
  onWarning?(message: string): void;
}

/** Records devices into a log, from when it is made until they end, a limit is met, or `stop`. */
export class Capture {
  /** Settles once the files are closed. After a failure they hold whole records too. */
  readonly done: Promise<CaptureStatus>;
  private readonly recorder: Recorder;
  private readonly acquisition: Acquisition;
  private readonly gaps: LinkGap[] = [];
  private gapsSaved = false;

  constructor(
    private readonly config: CaptureConfig,
    private readonly events: CaptureEvents = {},
  ) {
    this.recorder = new Recorder(config, () => this.stop());
    this.acquisition = new Acquisition(config.sources, {
      sink: this.recorder,
      onChange: (device) => this.linkChanged(device),
    });
    const { output } = config;
    if ('file' in output) checkOutput(output, this.acquisition.inputs);
    else if (/[\\/]/.test(output.prefix ?? '')) {
      throw new LogdeckError('usage', `The prefix "${output.prefix}" cannot hold a folder.`);
    }
    // Starting a turn later lets the events use this capture.
    this.done = Promise.resolve().then(() => this.run());
  }

  status(): CaptureStatus {
    const { paused, records, bytes, files, spaceWarning } = this.recorder;
    const { time, devices } = this.acquisition;
    const { missedBytes, badChecksums } = sumCounts(devices);
    const gaps = this.gaps.map((gap) => ({ ...gap }));
    return {
      time,
      paused,
      records,
      bytes,
      missedBytes,
      badChecksums,
      files,
      devices,
      gaps,
      spaceWarning,
    };
  }

  /** As in PIP, records are dropped during a pause and the clock runs on. */
  setPaused(paused: boolean): void {
    this.recorder.paused = paused;
  }

  newPart(): void {
    this.recorder.newPart();
  }

  send(device: number, data: Uint8Array): void {
    this.acquisition.send(device, data);
  }

  stop(): void {
    this.acquisition.stop();
  }

  private async run(): Promise<CaptureStatus> {
    const timers = [
      setInterval(() => this.flush(), FLUSH_MS),
      setInterval(() => this.checkSpace(), SPACE_CHECK_MS),
    ];
    try {
      const { reconnect = true, reopenInterval } = this.config;
      await this.acquisition.run(
        reconnect,
        reopenInterval ? Number(reopenInterval) / 1e6 : undefined,
      );
    } finally {
      timers.forEach(clearInterval);
      this.recorder.close();
      this.storeGaps();
      this.events.onFlush?.(this.recorder.files);
    }
    if (this.recorder.failure) throw this.recorder.failure;
    return this.status();
  }

  private flush(): void {
    const { duration } = this.config;
    if (duration !== undefined && this.acquisition.time >= duration) this.stop();
    this.acquisition.flushMissed();
    if (this.recorder.flush()) this.events.onFlush?.(this.recorder.files);
    this.storeGaps();
  }

  private checkSpace(): void {
    const { recorder } = this;
    const warned = recorder.spaceWarning !== undefined;
    recorder.checkSpace(SPACE_CHECK_MS / 1000);
    if (recorder.spaceWarning && !warned) this.events.onWarning?.(recorder.spaceWarning);
  }

  private linkChanged(status: DeviceStatus): void {
    const { state } = status;
    const { devices } = this.acquisition;
    // A share's records have times of their own, on which our clock's gaps would mean nothing.
    if (parseDevice(status.device).kind !== 'remote') this.noteGap(status);
    if (state !== 'ended' && devices.every((other) => other.state !== 'connecting')) {
      this.recorder.begin();
      this.checkSpace();
    }
    this.events.onLink?.(status);
  }

  private noteGap({ device, state }: DeviceStatus): void {
    const { time } = this.acquisition;
    const current = this.gaps.findLast((gap) => gap.device === device && gap.to === undefined);
    if (current && state !== 'retrying') current.to = time;
    if (!current && state === 'retrying') this.gaps.push({ device, from: time });
    if (this.gaps.length > MAX_GAPS) this.gaps.shift();
    this.gapsSaved = false;
  }

  private storeGaps(): void {
    const firstPart = this.gapsSaved ? undefined : this.recorder.files.at(0);
    if (firstPart === undefined) return;
    this.gapsSaved = true;
    try {
      saveGaps(firstPart, this.gaps);
    } catch (error) {
      this.events.onWarning?.(
        `The gaps of this recording are not kept: ${toFailure(error).message}`,
      );
    }
  }
}
