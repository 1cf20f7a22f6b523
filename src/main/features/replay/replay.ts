import type { Cursor } from '../../../shared/binlog/cursor';
import type { ReplayStatus } from '../../../shared/capture/replay-status';
import { LogdeckError } from '../../../shared/errors';
import type { Player } from '../../../shared/playback/player';
import type { Link } from '../../engine/devices/link';
import { openSink, type SinkOptions } from '../../engine/devices/open-sink';
import { LatenessHistogram } from './lateness';

export interface ReplayEvents {
  /** The device is gone. The player has been paused, so that nothing is skipped. */
  onLost(error: LogdeckError): void;
  onWarning(message: string): void;
}

/** Sends the payloads of what a player plays to a device, and holds the player while it is behind. */
export class Replay {
  private link!: Link;
  private player?: Player;
  private readonly lateness = new LatenessHistogram();
  private records = 0;
  private bytes = 0;
  private held = false;
  private closed = false;

  private constructor(private readonly device: string) {}

  static async open(device: string, options: SinkOptions, events: ReplayEvents): Promise<Replay> {
    const replay = new Replay(device);
    replay.link = await openSink(device, options, {
      bytes() {},
      record() {},
      peerLeft(peer) {
        if (replay.player?.playhead.state !== 'playing') return;
        events.onWarning(`The client ${peer} left; what it had not read is lost to it.`);
      },
      closed(error = new LogdeckError('link', `${device} was closed.`)) {
        if (replay.closed) return;
        replay.closed = true;
        replay.detach();
        events.onLost(error);
      },
    });
    return replay;
  }

  get status(): ReplayStatus {
    const { device, records, bytes, link } = this;
    const state = link.canSend?.() === false ? 'no-client' : this.held ? 'held' : 'ready';
    return {
      device,
      address: link.address,
      state,
      records,
      bytes,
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
      const payload = recordAt(n).payload();
      const { pace } = player.options;
      if (pace.kind === 'speed' || pace.delay > 0n) this.lateness.add(lateMs);
      this.records++;
      this.bytes += payload.length;
      const room = this.link.send?.(payload);
      if (!room) return true;
      this.held = true;
      // A fast device drains at once: without this turn, signals and requests would starve.
      void room.then(() => setImmediate(() => this.release()));
      return false;
    });
  }

  /** Resolves once all that was played has left. */
  async drain(): Promise<void> {
    await this.link.drain?.();
  }

  async close(): Promise<void> {
    this.closed = true;
    this.detach();
    await this.link.close();
  }

  private release(): void {
    this.held = false;
    this.player?.drained();
  }

  private detach(): void {
    const { player } = this;
    this.player = undefined;
    player?.pause();
    player?.setSink(undefined);
  }
}
