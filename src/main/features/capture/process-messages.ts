import type { CaptureConfig } from '../../../shared/capture/capture-config';
import type { Source } from '../../../shared/devices/source';
import type { Failure } from '../../../shared/errors';

/** The first message to a capture process. */
export type Assignment =
  { kind: 'record'; config: CaptureConfig } | { kind: 'preview'; sources: Source[] };

export type Order =
  | { kind: 'pause'; paused: boolean }
  | { kind: 'send'; device: number; data: Uint8Array }
  | { kind: 'command'; command: number }
  | { kind: 'repeat'; command: number; isRepeating: boolean }
  | { kind: 'stop' };

export type Report<Status> =
  | { kind: 'status'; status: Status }
  | { kind: 'warning'; failure: Failure }
  | { kind: 'ended'; status?: Status; failure?: Failure };
