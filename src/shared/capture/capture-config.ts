import type { Source } from '../devices/source';
import type { Profile } from '../profiles/profile';
import type { Nanos } from '../time';

export type CaptureOutput =
  | { file: string; force?: boolean }
  | { dir: string; prefix?: string; split?: { size?: number; time?: Nanos; count?: number } };

/** The most that stays of a recording into a folder: its own oldest parts are deleted. */
export interface RingLimits {
  parts?: number;
  size?: number;
  /** The parts with its prefix that the folder holds at the start count as its own. */
  earlier?: boolean;
}

export interface TriggerConfig {
  filter: string;
  /** The filter is read by the first of these that has its names. */
  profiles?: Profile[];
  /** How much is kept around a match. The default is none. */
  before?: Nanos;
  after?: Nanos;
  /** Matches are marked and told of, and every record is kept. */
  alertOnly?: boolean;
}

export interface CommandConfig {
  data: Uint8Array;
  name?: string;
  /** The index of the source whose device it goes to. The default is the first. */
  source?: number;
  every?: Nanos;
  /** It waits to be asked for. Any other is sent whenever its device connects. */
  isManual?: boolean;
}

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
  keep?: RingLimits;
  /** How long a part outlasts its place in the ring, so that a reader can let go of it first. */
  lingerMs?: number;
  trigger?: TriggerConfig;
  commands?: CommandConfig[];
  /** The id under which what is sent to the first device is stored. Further devices count up. */
  sentId?: number;
}
