import type { Failure } from '../errors';
import type { Nanos } from '../time';

export type LinkState = 'connecting' | 'open' | 'retrying' | 'ended';

export interface FramingCounts {
  frames: number;
  missedBytes: number;
  missedPackets: number;
  badChecksums: number;
  /** Read, and not yet known to be a frame or not. */
  waitingBytes: number;
}

export interface DeviceStatus extends FramingCounts {
  device: string;
  state: LinkState;
  /** Why it is not open. */
  problem?: Failure;
  /** Where it listens, with the port that the system chose if that was 0. */
  address?: string;
  canSend: boolean;
  bytesRead: number;
}

/** While a device was lost or absent, on the recording's clock. Open-ended while it still is. */
export interface LinkGap {
  device: string;
  from: Nanos;
  to?: Nanos;
}

export interface CaptureStatus {
  time: Nanos;
  paused: boolean;
  records: number;
  /** Of payloads. */
  bytes: number;
  missedBytes: number;
  badChecksums: number;
  files: string[];
  devices: DeviceStatus[];
  gaps: LinkGap[];
  /** Set while the disk is nearly full. */
  spaceWarning?: string;
}
