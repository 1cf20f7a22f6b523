/** A monotonic clock in milliseconds. Playback reads no other, so tests can hand in their own. */
export interface Clock {
  now(): number;
  /** Calls `wake` once, near `time` (it may be early or late), never at once. Returns a cancel. */
  wakeAt(time: number, wake: () => void): () => void;
}
