/** A monotonic clock in milliseconds. Playback reads no other, so tests can hand in their own. */
export interface Clock {
  now(): number;
  /**
   * Calls `wake` once, near `time` (it may be early or late), never at once. Returns a cancel.
   * `isDue` says that a record is due then, which is worth some work to be on time for.
   */
  wakeAt(time: number, wake: () => void, isDue?: boolean): () => void;
}
