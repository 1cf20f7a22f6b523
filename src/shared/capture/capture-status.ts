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
  /** Set while it is open, but may be losing data. */
  warning?: string;
  /** Where it listens, with the port that the system chose if that was 0. */
  address?: string;
  canSend: boolean;
  bytesRead: number;
  /** Datagrams that the system discarded; null where it does not tell. */
  dropped: number | null;
}

/** While a device was lost or absent, on the recording's clock. Open-ended while it still is. */
interface LinkGap {
  device: string;
  from: Nanos;
  to?: Nanos;
}

export interface CommandStatus {
  name: string;
  every?: Nanos;
  isRepeating: boolean;
  canSend: boolean;
}

export interface CaptureStatus {
  time: Nanos;
  paused: boolean;
  records: number;
  /** Of payloads. */
  bytes: number;
  missedBytes: number;
  badChecksums: number;
  /** Over all devices; null if that of any is not known. */
  dropped: number | null;
  /** Of `records`, those in parts that other programs took away or spoiled. */
  lostRecords: number;
  /** Those that stay. */
  files: string[];
  /** What the ring has given up. `earlierParts` are of other runs, and are not in the other two. */
  deleted: { parts: number; records: number; earlierParts?: number };
  /** Counts up when a file has been written anew, so that a reader must open it again. */
  edition: number;
  devices: DeviceStatus[];
  /** The latest. */
  gaps: LinkGap[];
  trigger?: { matches: number; isKeeping: boolean };
  commands: CommandStatus[];
  /** Set while the disk is nearly full. */
  spaceWarning?: string;
}
