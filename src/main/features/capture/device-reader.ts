import type { DeviceStatus } from '../../../shared/capture/capture-status';
import {
  type RecordSink,
  type SourceStream,
  sumCounts,
} from '../../../shared/capture/source-stream';
import type { Device } from '../../../shared/devices/device';
import { LogdeckError } from '../../../shared/errors';
import type { RemoteOptions } from '../../../shared/devices/remote-options';
import { minTime, type Nanos } from '../../../shared/time';
import { inputFiles, sourceOpener } from './source-opener';
import { Connection } from './connection';

export interface ReaderHost {
  sink: RecordSink & {
    /** Takes a ready-made record as it is, whatever its id, size and time. */
    copy(id: number, time: Nanos, data: Uint8Array): void;
  };
  now(): Nanos;
  onChange(status: DeviceStatus): void;
  onWarning?(message: string): void;
}

/** One device, and the sources that frame its bytes. */
export class DeviceReader {
  readonly connection: Connection;
  readonly inputs: string[];
  /** A source stands after the one whose frames it reads. */
  readonly streams: SourceStream[] = [];
  private bytesRead = 0;
  private copied = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly name: string,
    private readonly device: Device,
    remote: RemoteOptions | undefined,
    private readonly host: ReaderHost,
  ) {
    this.inputs = inputFiles(device);
    this.connection = new Connection(
      sourceOpener(device, remote),
      {
        bytes: (data, peer) => this.takeBytes(data, host.now(), peer),
        record: (id, time, data) => this.takeRecord(id, time, data),
        peerLeft: (peer) => this.settle(peer),
        warn: (message) => host.onWarning?.(message),
      },
      () => {
        if (this.connection.state !== 'open') this.settle();
        host.onChange(this.status);
      },
    );
  }

  get status(): DeviceStatus {
    const { state, problem, link } = this.connection;
    const counts = sumCounts(this.streams.map((stream) => stream.counts));
    return {
      ...counts,
      frames: counts.frames + this.copied,
      device: this.name,
      state,
      problem,
      address: link?.address,
      canSend: this.device.access === 'rw' && !!link?.send && link.canSend?.() !== false,
      bytesRead: this.bytesRead,
    };
  }

  send(data: Uint8Array): void {
    if (this.status.canSend) return void this.connection.link?.send?.(data);
    const tip = 'It is read-only, not connected, or has not heard from anybody yet.';
    throw new LogdeckError('cannot-send', `Nothing can be sent to ${this.name} now.`, tip);
  }

  /** A file's missed bytes wait for the end of their run, so that it always gives the same records. */
  flushMissed(): void {
    if (this.inputs.length === 0) for (const stream of this.streams) stream.flushMissed();
  }

  /** Ends the frames in hand, of one peer or of all. */
  settle(peer?: string): void {
    for (const stream of this.streams) stream.settle('end', peer);
    this.watchDeadline();
  }

  private takeBytes(data: Uint8Array, time: Nanos, peer?: string): void {
    this.bytesRead += data.length;
    for (const stream of this.streams) {
      if (stream.source.after === undefined) stream.push(data, time, peer);
    }
    this.watchDeadline();
  }

  private takeRecord(id: number, ownTime: Nanos | undefined, data: Uint8Array): void {
    const { framing, idOffset = 0 } = this.streams[0].source;
    const time = ownTime ?? this.host.now();
    // A played log stands in for a device, so a framing applies. A share's records stay as they are.
    if (framing && ownTime === undefined) return this.takeBytes(data, time);
    this.bytesRead += data.length;
    this.copied++;
    this.host.sink.copy(id + idOffset, time, data);
  }

  private watchDeadline(): void {
    clearTimeout(this.timer);
    let first: Nanos | undefined;
    for (const { deadline } of this.streams) {
      if (deadline !== undefined) first = minTime(deadline, first ?? deadline);
    }
    if (first === undefined) return;
    const expire = (): void => {
      for (const stream of this.streams) stream.expire(this.host.now());
      this.watchDeadline();
    };
    const delayMs = Math.max(0, Math.ceil(Number(first - this.host.now()) / 1e6));
    // Timers run before reads, so the immediate lets in what has arrived before a frame is closed.
    this.timer = setTimeout(() => setImmediate(expire), delayMs);
  }
}
