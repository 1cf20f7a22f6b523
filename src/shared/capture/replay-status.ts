/** How long after their time records were handed to the device, in milliseconds. */
export interface Lateness {
  latest: number;
  median: number;
  p99: number;
  max: number;
}

export interface ReplayStatus {
  device: string;
  /** Where a server listens. */
  address?: string;
  /** `held` while the device takes no more, and `no-client` while a server has nobody to send to. */
  state: 'ready' | 'held' | 'no-client';
  records: number;
  bytes: number;
  /** After a stop, at most how many of `bytes` the device had not taken, if any. */
  undeliveredBytes?: number;
  /** Absent until a record has been sent on a schedule. */
  lateness?: Lateness;
}
