import type { Failure } from '../errors';
import type { Nanos } from '../time';
import type { DeviceStatus } from './capture-status';

/** A frame, or without an id a run of missed bytes. */
export interface PreviewRow {
  n: number;
  id?: number;
  /** What the profile calls the id. */
  name?: string;
  time: Nanos;
  size: number;
  /** Its first bytes. */
  head: Uint8Array;
}

export interface PreviewStatus {
  devices: DeviceStatus[];
  /** The latest, oldest first. */
  rows: PreviewRow[];
  /** The device string of the first source, as it was asked for. */
  asked?: string;
  /** The latest bytes, in frames or not. They go no further than the engine. */
  sample?: Uint8Array;
  /** The built-in profile that reads them. */
  recognised?: string;
  failure?: Failure;
}
