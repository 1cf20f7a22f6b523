import type { Direction } from '../binlog/log';
import type { Nanos } from '../time';
import type { PlayOptions } from './play-options';
import { Player } from './player';
import type { Position } from './playhead';
import type { Track } from './track';

/** A call of one of a player's methods, as plain data. */
export type PlayerCall =
  | ['play' | 'pause']
  | ['seekRecord', number]
  | ['seekTime', Nanos]
  | ['step', Direction]
  | ['configure', Partial<PlayOptions>]
  | ['restore', Position];

export type TrackChange = 'load' | 'extend' | 'select';

/** Reaches a player elsewhere. Each `serial` comes back with the positions that follow from it. */
export interface Relay {
  call(call: PlayerCall, serial: number): void;
  track(change: TrackChange, track: Track, serial: number): void;
}

/**
 * A player that can leave the playing to another, in a process that nothing here can hold up. It then
 * answers each call at once as the other will, passes it on, and otherwise only follows.
 */
export class RelayingPlayer extends Player {
  private relay?: Relay;
  private serial = 0;

  handOver(relay: Relay): void {
    // A sink that stays full keeps this player still, and has it step as one with a sink does.
    const { position } = this;
    super.pause();
    this.setSink(() => false);
    this.sinkIsFull = true;
    this.restore(position);
    this.relay = relay;
    relay.track('load', this.track, this.serial);
    this.pass('configure', this.options);
    this.pass('restore', this.position);
  }

  /** Pauses, and plays by itself from now on. The other's last position may still follow. */
  takeBack(): void {
    this.pause();
    this.relay = undefined;
    this.setSink(undefined);
  }

  /** Takes the other's position, unless a later call has outdated it. */
  follow(position: Position, serial: number): void {
    if (serial !== this.serial) return;
    this.restore(this.relay ? position : { ...position, state: 'paused' });
  }

  override play(): void {
    super.play();
    this.pass('play');
  }

  override pause(): void {
    super.pause();
    this.pass('pause');
  }

  override seekRecord(n: number): void {
    super.seekRecord(n);
    this.pass('seekRecord', n);
  }

  override seekTime(time: Nanos): void {
    super.seekTime(time);
    this.pass('seekTime', time);
  }

  override step(direction: Direction): void {
    super.step(direction);
    this.pass('step', direction);
  }

  override configure(changes: Partial<PlayOptions>): void {
    super.configure(changes);
    this.pass('configure', changes);
  }

  override load(track: Track): void {
    super.load(track);
    this.serial++;
    this.relay?.track('load', track, this.serial);
  }

  override select(track: Track): void {
    super.select(track);
    this.serial++;
    this.relay?.track('select', track, this.serial);
  }

  /** More records outdate no position, and may come so often that none would get through. */
  override extend(track: Track): void {
    super.extend(track);
    this.relay?.track('extend', track, this.serial);
  }

  private pass(...call: PlayerCall): void {
    this.serial++;
    this.relay?.call(call, this.serial);
  }
}
