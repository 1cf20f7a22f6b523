import type { CaptureConfig } from '../../../shared/capture/capture-config';
import type { CaptureStatus, DeviceStatus } from '../../../shared/capture/capture-status';
import type { RecordingEvent } from '../../../shared/capture/recording-event';
import { sumCounts } from '../../../shared/capture/source-stream';
import { LogdeckError } from '../../../shared/errors';
import { checkOutput } from '../../engine/files/output';
import { Acquisition } from './acquisition';
import { Announcer } from './announcer';
import { CommandSender } from './command-sender';
import type { DeviceReader } from './device-reader';
import { LossWatch } from './loss-watch';
import { Recorder } from './recorder';
import { RecordingClock } from './recording-clock';

/** Well within the promise that what was read 100 ms before a crash is in the file. */
const FLUSH_MS = 20;
const WATCH_MS = 200;
const SYNC_MS = 2000;

export interface CaptureEvents {
  /** A file has been created. */
  onPart?(file: string): void;
  /** A device has been opened, lost or ended. */
  onLink?(device: DeviceStatus): void;
  onWarning?(message: string): void;
  /** Every event, as it happens. One that lasts is given at its start. */
  onEvent?(event: RecordingEvent): void;
  /** The events that an operator should hear of, in words, and few enough to show. */
  onNews?(message: string, event: RecordingEvent): void;
}

/** Records devices into a log, from when it is made until they end, a limit is met, or `stop`. */
export class Capture {
  /** Settles once the files are closed and on the disk. After a failure they hold whole records too. */
  readonly done: Promise<CaptureStatus>;
  readonly commands: CommandSender;
  private readonly clock = new RecordingClock((event) => this.noteClockEvent(event));
  private readonly announcer: Announcer;
  private readonly recorder: Recorder;
  private readonly acquisition: Acquisition;
  private readonly watches: Map<DeviceReader, LossWatch>;

  constructor(
    private readonly config: CaptureConfig,
    private readonly events: CaptureEvents = {},
  ) {
    const { now } = this.clock;
    const onWarning = (message: string): void => events.onWarning?.(message);
    this.announcer = new Announcer((message, event) => events.onNews?.(message, event));
    this.recorder = new Recorder(config, {
      // A share's records have times of their own, beside which ours would mean nothing.
      now: () => (this.isOfShares ? this.recorder.copiedTime : now()),
      onEvent: (event) => {
        events.onEvent?.(event);
        this.announcer.add(event);
      },
      onWarning,
      onPart: (file) => events.onPart?.(file),
      onEnd: () => this.stop(),
    });
    const { recorder } = this;
    this.acquisition = new Acquisition(config.sources, {
      sink: recorder,
      now,
      sentId: config.sentId,
      onWarning: (message) => {
        onWarning(message);
        // What a link warns of is marked now, in case it ends before the next look.
        this.lookForLosses();
      },
      onChange: (reader) => this.linkChanged(reader),
    });
    const { readers, inputs, readerOf } = this.acquisition;
    this.watches = new Map(readers.map((one) => [one, new LossWatch(one, recorder.journal)]));
    this.commands = new CommandSender(config.commands ?? [], { readerOf, now, onWarning });
    const { output } = config;
    if ('file' in output) checkOutput(output, inputs);
    else if (/[\\/]/.test(output.prefix ?? '')) {
      throw new LogdeckError('usage', `The prefix "${output.prefix}" cannot hold a folder.`);
    }
    // Starting a turn later lets the events use this capture.
    this.done = Promise.resolve().then(() => this.run());
  }

  status(): CaptureStatus {
    const { parts, journal, trigger, isPaused, lostRecords, edition, spaceWarning } = this.recorder;
    const { devices } = this.acquisition;
    const { missedBytes, badChecksums } = sumCounts(devices);
    const time = this.clock.now();
    return {
      time,
      paused: isPaused,
      ...parts.totals,
      missedBytes,
      badChecksums,
      dropped: devices.reduce<number | null>(
        (sum, { dropped }) => (sum === null || dropped === null ? null : sum + dropped),
        0,
      ),
      lostRecords,
      files: parts.files,
      deleted: { ...parts.ring.deleted },
      edition,
      devices,
      gaps: journal.events
        .filter(({ kind }) => kind === 'gap')
        .map(({ device = '', from, to }) => ({ device, from, to })),
      trigger: trigger && { matches: trigger.matches, isKeeping: trigger.keeps(time) },
      commands: this.commands.status,
      spaceWarning,
    };
  }

  /** As in PIP, records are left out during a pause and the clock runs on. */
  setPaused(paused: boolean): void {
    this.recorder.setPaused(paused);
  }

  newPart(): void {
    this.recorder.newPart();
  }

  send(device: number, data: Uint8Array): void {
    this.acquisition.send(device, data);
  }

  sendToSource(source: number, data: Uint8Array): void {
    const reader = this.acquisition.readerOf(source);
    if (!reader) throw new LogdeckError('usage', `There is no source ${source}.`);
    reader.send(data);
  }

  stop(): void {
    this.commands.stop();
    this.acquisition.stop();
  }

  private get isOfShares(): boolean {
    return this.acquisition.readers.every(({ device }) => device.kind === 'remote');
  }

  private async run(): Promise<CaptureStatus> {
    const { recorder } = this;
    recorder.claim();
    const timers = [
      setInterval(() => this.flush(), FLUSH_MS),
      setInterval(() => this.watch(), WATCH_MS),
      setInterval(() => recorder.sync(), SYNC_MS),
    ];
    try {
      const { reconnect = true, reopenInterval } = this.config;
      const retryMs = reopenInterval ? Number(reopenInterval) / 1e6 : undefined;
      await this.acquisition.run(reconnect, retryMs);
    } finally {
      timers.forEach(clearInterval);
      this.commands.stop();
      this.lookForLosses();
      await recorder.close();
      this.announcer.catchUp(true);
    }
    if (recorder.failure) throw recorder.failure;
    return this.status();
  }

  private flush(): void {
    const { duration = Infinity } = this.config;
    if (this.clock.now() >= duration) this.stop();
    this.acquisition.handOnWaiting();
    this.recorder.flush();
  }

  private watch(): void {
    this.lookForLosses();
    this.announcer.catchUp();
    this.recorder.watch(WATCH_MS / 1000);
  }

  private lookForLosses(): void {
    const time = this.clock.now();
    for (const watch of this.watches.values()) watch.look(time);
  }

  private linkChanged(reader: DeviceReader): void {
    const states = this.acquisition.readers.map(({ connection }) => connection.state);
    this.watches.get(reader)?.linkChanged(states.some((state) => state !== 'ended'));
    if (reader.connection.state !== 'ended' && !states.includes('connecting'))
      this.recorder.begin();
    this.events.onLink?.(reader.status);
    this.commands.sendDue();
  }

  /** Only a device that sends whether we read or not can lose anything meanwhile. */
  private noteClockEvent(event: RecordingEvent): void {
    const exposed = this.acquisition.readers.filter(
      ({ isLive, connection }) => isLive && connection.state === 'open',
    );
    if (exposed.length === 0) return;
    this.recorder.journal.add(event);
    if (event.kind !== 'sleep') return;
    // TCP and pipes go on with the next byte; on other links the frame in hand has lost its end.
    for (const reader of exposed) if (['serial', 'udp'].includes(reader.device.kind)) reader.cut();
  }
}
