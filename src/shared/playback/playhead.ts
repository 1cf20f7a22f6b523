import type { Nanos } from '../time';

/** `waiting` is playing with nothing to play yet, on a track that is still growing. */
export type PlayerState = 'paused' | 'playing' | 'waiting' | 'ended';

export interface Playhead {
  state: PlayerState;
  time: Nanos;
  /** The record last played or sought; undefined in an empty log. */
  record?: number;
}

/** All that a player needs to go on where another is. */
export interface Position extends Required<Playhead> {
  pending: boolean;
  lastTime: Nanos;
}
