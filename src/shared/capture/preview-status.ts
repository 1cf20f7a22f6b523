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
  failure?: Failure;
}
