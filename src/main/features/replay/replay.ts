import { setTimeout as sleep } from 'node:timers/promises';
import type { Cursor } from '../../../shared/binlog/cursor';
import type { ReplayStatus } from '../../../shared/capture/replay-status';
import { LogdeckError } from '../../../shared/errors';
import type { Player } from '../../../shared/playback/player';
import { formatDuration, formatSize, plural } from '../../../shared/units';
import type { Link } from '../../engine/devices/link';
import { openSink, type SinkOptions } from '../../engine/devices/open-sink';
import { LatenessHistogram } from './lateness';

/** How long a stop waits for the device to take what it has been sent. */
const STOP_GRACE_MS = 500;

export interface ReplayEvents {
  /** The device is gone. The player has been paused, so that nothing is skipped. */
  onLost(error: LogdeckError): void;
  onWarning(message: string): void;
}

export function describeStall(ms: number): string {
  return `The replay stood still for ${formatDuration(ms / 1000)}, as when the machine sleeps. It goes on from where it was.`;
}

/** Sends the payloads of what a player plays to a device, and holds the player while it is behind. */
export class Replay {
  private link!: Link;
  private player?: Player;
  private readonly lateness = new LatenessHistogram();
  private records = 0;
  private bytes = 0;
  private undeliveredBytes?: number;
  private draining?: Promise<void>;
  private held = false;
  private closed = false;

  private constructor(
    private readonly device: string,
    private readonly events: ReplayEvents,
  ) {}

  static async open(device: string, options: SinkOptions, events: ReplayEvents): Promise<Replay> {
    const replay = new Replay(device, events);
    replay.link = await openSink(device, options, {
      bytes() {},
      record() {},
      warn: events.onWarning,
      peerLeft(peer) {
        if (replay.draining || replay.records === 0) return;
        events.onWarning(`The client ${peer} left; what it had not read is lost to it.`);
      },
      closed: (error = new LogdeckError('link', `${device} was closed.`)) => replay.lose(error),
    });
    return replay;
  }

  get status(): ReplayStatus {
    const { device, records, bytes, undeliveredBytes, link } = this;
    const isBehind = this.held || this.draining !== undefined;
    return {
      device,
      address: link.address,
      state: link.canSend?.() === false ? 'no-client' : isBehind ? 'held' : 'ready',
      records,
      bytes,
      undeliveredBytes,
      lateness: this.lateness.summary,
    };
  }

  /** Resolves once there is somebody to send to, or the replay is closed. */
  async peer(): Promise<void> {
    await this.link.peer?.();
  }

  /** `recordAt` reads from the log that the player is playing at the time. */
  attach(player: Player, recordAt: (n: number) => Cursor): void {
    if (this.closed) return;
    this.player = player;
    player.setSink((n, lateMs) => {
      const record = recordAt(n);
      const payload = record.payload();
      const { pace } = player.options;
      if (pace.kind === 'speed' || pace.delay > 0n) this.lateness.add(lateMs);
      const isAway = this.link.canSend?.() === false;
      const room = this.link.send?.(payload, record.id);
      this.records++;
      this.bytes += payload.length;
      if (!room) return true;
      this.held = true;
      // A fast device drains at once: without this turn, signals and requests would starve.
      void room.then(() => setImmediate(() => this.release(isAway)));
      return false;
    });
  }

  /** Resolves once the device has all that was played, or is lost. Nothing more can be sent. */
  drain(): Promise<void> {
    this.detach();
    return (this.draining ??= this.peerIfHeld().then(() => this.link.drain?.()));
  }

  /** Ends before the log does, and tells of what the device has not got by then. */
  async stop(): Promise<void> {
    if (this.closed) return;
    const hasAll = await Promise.race([this.drain().then(() => true), sleep(STOP_GRACE_MS, false)]);
    const left = hasAll ? 0 : Math.min(this.bytes, (await this.link.undelivered?.()) ?? 0);
    if (left === 0) return;
    this.undeliveredBytes = left;
    this.events.onWarning(
      `${this.device} had not taken the last ${formatSize(left)} or less when the replay was stopped.`,
    );
  }

  async close(): Promise<void> {
    this.closed = true;
    this.detach();
    await this.link.close();
  }

  /** A server keeps the last record for its next client. */
  private async peerIfHeld(): Promise<void> {
    if (this.held) await this.peer();
  }

  private lose({ code, message, tip }: LogdeckError): void {
    if (this.closed) return;
    this.closed = true;
    this.detach();
    const sent = `${plural(this.records, 'record')} (${formatSize(this.bytes)})`;
    const account =
      this.records > 0 ? ` It had been sent ${sent}, and may lack the last of them.` : '';
    this.events.onLost(new LogdeckError(code, message + account, tip));
  }

  /** A client that comes after a time with none gets no backlog. */
  private release(wasAway: boolean): void {
    this.held = false;
    if (wasAway) this.player?.resume();
    else this.player?.drained();
  }

  private detach(): void {
    const { player } = this;
    this.player = undefined;
    player?.pause();
    player?.setSink(undefined);
  }
}
