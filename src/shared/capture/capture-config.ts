import type { Source } from '../devices/source';
import type { Nanos } from '../time';

export type CaptureOutput =
  | { file: string; force?: boolean }
  | { dir: string; prefix?: string; split?: { size?: number; time?: Nanos; count?: number } };

export interface CaptureConfig {
  sources: Source[];
  output: CaptureOutput;
  userHeader?: Uint8Array;
  /** Whether a lost or absent device is tried again. The default is to. */
  reconnect?: boolean;
  /** The wait before each such try; a second by default. */
  reopenInterval?: Nanos;
  /** Ends the recording after this long, or after this many records. */
  duration?: Nanos;
  count?: number;
  /** The bytes to leave free on the disk. */
  minFree?: number;
}
