import type { ChildProcess } from 'node:child_process';
import type { ReplayStatus } from '../../../shared/capture/replay-status';
import type { Failure } from '../../../shared/errors';
import type { RelayingPlayer } from '../../../shared/playback/relaying-player';
import { TrackSender } from '../../../shared/playback/track-copy';
import { forkEntry } from '../../engine/fork-entry';
import type { Assignment, Order, Report } from './process-messages';

export interface ChildEvents {
  onStatus(): void;
  onWarning(message: string): void;
  onUnreadable(failure: Failure): void;
}

/** A replay process, as the session sees it. Once its device is open, it plays for `player`. */
export class ReplayChild {
  /** Undefined until the device is open. */
  status?: ReplayStatus;
  /** Resolves when the device is open, and never if it cannot be opened. */
  readonly opened: Promise<void>;
  /** Resolves once the process is gone and its device is free, with the reason if it failed. */
  readonly ended: Promise<Failure | undefined>;
  private readonly child: ChildProcess = forkEntry('replay-process.js');
  private phase: 'opening' | 'playing' | 'stopped' = 'opening';

  constructor(
    assignment: Assignment,
    private readonly player: RelayingPlayer,
    events: ChildEvents,
  ) {
    let failure: Failure | undefined = {
      code: 'crashed',
      message: 'The replay process ended unexpectedly.',
      tip: 'Connect the device again.',
    };
    let onOpen!: () => void;
    this.opened = new Promise((resolve) => (onOpen = resolve));
    this.child.on('message', (report: Report) => {
      if (report.kind === 'warning') return events.onWarning(report.message);
      if (report.kind === 'unreadable') return events.onUnreadable(report.failure);
      if (report.kind === 'ended') return void (failure = report.failure);
      if (report.kind === 'moved') player.follow(report.position, report.serial);
      else if (this.phase === 'opening') {
        this.takeOver();
        onOpen();
      }
      this.status = report.status;
      events.onStatus();
    });
    this.ended = new Promise((resolve) => {
      const end = (): void => {
        this.letGo();
        resolve(failure);
      };
      this.child.on('close', end).on('error', end);
    });
    this.order(assignment);
  }

  /** Nothing that the player does from now on reaches the device. */
  async stop(): Promise<void> {
    this.letGo();
    this.order({ kind: 'stop' });
    await this.ended;
  }

  private takeOver(): void {
    this.phase = 'playing';
    const tracks = new TrackSender();
    this.player.handOver({
      call: (call, serial) => this.order({ kind: 'call', call, serial }),
      track: (change, track, serial) =>
        this.order({
          kind: 'track',
          change,
          update: tracks.update(track, change === 'load'),
          serial,
        }),
    });
  }

  private letGo(): void {
    if (this.phase === 'playing') this.player.takeBack();
    this.phase = 'stopped';
  }

  private order(order: Order | Assignment): void {
    // An order to a process that has ended is moot, and `ended` tells why.
    this.child.send(order, () => {});
  }
}
