import { statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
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

/** At a stop, what the system has received is read for at most this long. */
const LAST_READS_MS = 500;
/** A port that gives bytes this soon after it is opened may have been in the middle of a frame. */
const ALREADY_TALKING: Nanos = 50_000_000n;
const SOCKETS = ['tcp', 'tcp-listen', 'udp'];

export interface ReaderHost {
  sink: RecordSink & {
    /** Takes a ready-made record as it is, whatever its id, size and time. */
    copy(id: number, time: Nanos, data: Uint8Array): void;
    /** Set once it wants no more. */
    readonly hasEnded?: boolean;
  };
  now(): Nanos;
  onWarning?(message: string): void;
  onChange(reader: DeviceReader): void;
  /** The id under which what is sent is recorded, if it is. */
  sentId?: number;
}

/** One device, and the sources that frame its bytes. */
export class DeviceReader {
  readonly connection: Connection;
  readonly inputs: string[];
  /** A source stands after the one whose frames it reads. */
  readonly streams: SourceStream[] = [];
  /** Whether its bytes come in their own time, as those of a file or a log do not. */
  readonly isLive: boolean;
  /** Whether it has yet to take what was sent. */
  isBehind = false;
  private readonly drops = { earlier: 0, ofLink: 0 as number | null };
  private bytesRead = 0;
  private copied = 0;
  private timer?: NodeJS.Timeout;

  constructor(
    readonly name: string,
    readonly device: Device,
    remote: RemoteOptions | undefined,
    private readonly host: ReaderHost,
  ) {
    this.inputs = inputFiles(device);
    this.isLive = device.kind !== 'remote' && this.inputs.every((file) => statSync(file).isFIFO());
    this.connection = new Connection(
      sourceOpener(device, remote),
      {
        bytes: (data, peer) => this.takeBytes(data, host.now(), peer),
        record: (id, time, data) => this.takeRecord(id, time, data),
        warn: (message) => host.onWarning?.(message),
        peerLeft: (peer) => this.settle('cut', peer),
      },
      () => {
        const { drops } = this;
        if (this.connection.state !== 'open') this.cut();
        else [drops.earlier, drops.ofLink] = [drops.earlier + (drops.ofLink ?? 0), 0];
        host.onChange(this);
        // Counted from here, since the host may have taken long to create its file.
        if (this.connection.state === 'open' && device.kind === 'serial')
          for (const stream of this.streams) stream.doubtStartUntil(host.now() + ALREADY_TALKING);
      },
      (why) => this.endLink(why),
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
      warning: link?.rival?.()?.warning,
      address: link?.address,
      canSend: this.canSend,
      bytesRead: this.bytesRead,
      dropped: this.dropped,
    };
  }

  /** Whether it is of a kind that can be sent to at all. */
  get takesData(): boolean {
    const { access, kind } = this.device;
    return access === 'rw' && this.inputs.length === 0 && [...SOCKETS, 'serial'].includes(kind);
  }

  get canSend(): boolean {
    const { link } = this.connection;
    return this.device.access === 'rw' && !!link?.send && link.canSend?.() !== false;
  }

  /** The missed bytes that are not kept as records. */
  get unstoredBytes(): number {
    const losing = this.streams.filter(({ source }) => source.missedId === undefined);
    return sumCounts(losing.map(({ counts }) => counts)).missedBytes;
  }

  /** How often a first frame may have lacked its start. */
  get doubtfulStarts(): number {
    return this.streams.reduce((sum, stream) => sum + stream.doubtfulStarts, 0);
  }

  /** Asks the system, which `status` does not. */
  countDrops(): number | null {
    const { link } = this.connection;
    if (link?.dropped) this.drops.ofLink = link.dropped();
    return this.dropped;
  }

  send(data: Uint8Array): void {
    if (!this.canSend) {
      const tip = 'It is read-only, not connected, or has not heard from anybody yet.';
      throw new LogdeckError('cannot-send', `Nothing can be sent to ${this.name} now.`, tip);
    }
    const room = this.connection.link?.send?.(data);
    if (room && !this.isBehind) {
      this.isBehind = true;
      void room.then(() => (this.isBehind = false));
    }
    const { sentId, sink, now } = this.host;
    if (sentId !== undefined && data.length > 0) sink.record(sentId, now(), data);
  }

  /** Hands on missed bytes, and frames behind a false start. A file's wait, so that it always gives the same records. */
  handOnWaiting(): void {
    if (!this.isLive) return;
    const now = this.host.now();
    for (const stream of this.streams) {
      stream.passFalseStarts(now);
      stream.flushMissed();
    }
  }

  /** The stream has broken off, so the frames in hand will not be completed. */
  cut(): void {
    // What lies beyond the last record that was wanted is no loss.
    this.settle(this.host.sink.hasEnded ? 'end' : 'cut');
  }

  private get dropped(): number | null {
    const { earlier, ofLink } = this.drops;
    return ofLink === null ? null : earlier + ofLink;
  }

  private async endLink(why: 'finished' | 'lost' | 'stopped'): Promise<void> {
    if (why === 'finished') this.settle('end');
    if (why === 'stopped' && SOCKETS.includes(this.device.kind)) await this.readWhatWaits();
    this.countDrops();
    this.isBehind = false;
  }

  /** Each turn of the event loop reads from a socket that has anything, so two without a byte end it. */
  private async readWhatWaits(): Promise<void> {
    const deadline = performance.now() + LAST_READS_MS;
    for (let before; before !== this.bytesRead && performance.now() < deadline;) {
      if (this.host.sink.hasEnded) return;
      before = this.bytesRead;
      await nextTurn();
      await nextTurn();
    }
  }

  private settle(how: 'end' | 'cut', peer?: string): void {
    for (const stream of this.streams) stream.settle(how, peer);
    this.watchDeadline();
  }

  private takeBytes(data: Uint8Array, time: Nanos, peer?: string): void {
    this.bytesRead += data.length;
    for (const stream of this.streams) {
      if (stream.source.after !== undefined) continue;
      if (this.device.kind === 'udp') stream.pushLiveDatagram(data, time, peer);
      else stream.push(data, time, peer);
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
