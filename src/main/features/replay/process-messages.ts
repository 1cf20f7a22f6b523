import type { ReplayStatus } from '../../../shared/capture/replay-status';
import type { Failure } from '../../../shared/errors';
import type { Position } from '../../../shared/playback/playhead';
import type { PlayerCall, TrackChange } from '../../../shared/playback/relaying-player';
import type { TrackUpdate } from '../../../shared/playback/track-copy';

/** The first message to a replay process. It ends when its channel is closed, or at `stop`. */
export interface Assignment {
  device: string;
  inputs: readonly string[];
}

export type Order =
  | { kind: 'call'; call: PlayerCall; serial: number }
  | { kind: 'track'; change: TrackChange; update: TrackUpdate; serial: number }
  | { kind: 'stop' };

export type Report =
  | { kind: 'open'; status: ReplayStatus }
  | { kind: 'moved'; status: ReplayStatus; position: Position; serial: number }
  | { kind: 'warning'; message: string }
  /** Reading the log failed. The player has paused, and the device stays connected. */
  | { kind: 'unreadable'; failure: Failure }
  | { kind: 'ended'; failure?: Failure };
