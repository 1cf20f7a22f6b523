import { DEFAULT_MAX_FRAME_BYTES } from '../limits';
import { MILLISECOND, type Nanos } from '../time';
import type { ReadTimes } from './read-times';
import type { StreamBuffer } from './stream-buffer';

/** A frame that holds a sound one has this long to arrive whole. */
const PATIENCE = 160n * MILLISECOND;
/** Between two looks, for each 64 KiB that waits, so that looking takes a fixed share of the time. */
const LOOK_INTERVAL = 30n * MILLISECOND;
/** Frames are believed once this many bytes of markers and checksums were right in a row. */
const CONVINCING_BYTES = 3;

/** Cuts `bytes` up as a whole stream, telling the size of each frame and each run of missed bytes. */
type Scout = (bytes: Uint8Array, onPiece: (size: number, isFrame: boolean) => void) => void;

/**
 * A false sync word claims a length, and the frames behind it would wait until that has arrived.
 * This looks behind the frame in hand for frames that show it to be false.
 */
export class FalseStart {
  private nextLook?: Nanos;
  /** Where the stream ended when a look found no frame at all. */
  private barrenEnd = -1;

  /** `checkedBytes` is how many bytes of a frame must be right for it to pass. */
  constructor(
    private readonly checkedBytes: number,
    private readonly scout: Scout,
  ) {}

  /** The stream position up to which nothing is worth waiting for; 0 if the wait should go on. */
  findSoundFrames({ bytes, base, start, end }: StreamBuffer, times: ReadTimes, now: Nanos): number {
    const isOld = (position: number): boolean => now - times.at(position) >= PATIENCE;
    if (base + end === this.barrenEnd || now < (this.nextLook ?? now)) return 0;
    if (!isOld(base + start)) return 0;
    const blocks = Math.ceil((end - start) / DEFAULT_MAX_FRAME_BYTES);
    this.nextLook = now + LOOK_INTERVAL * BigInt(blocks);

    let position = base + start;
    let [evidence, believed, lastStart, lastEnd] = [0, 0, 0, 0];
    let hasWaited = false;
    this.scout(bytes.subarray(start, end), (size, isFrame) => {
      position += size;
      evidence = isFrame ? evidence + this.checkedBytes : 0;
      if (evidence < CONVINCING_BYTES) return;
      if (believed++ === 0) hasWaited = isOld(position - 1);
      [lastStart, lastEnd] = [position - size, position];
    });
    if (believed === 0) this.barrenEnd = base + end;
    // A single frame with other bytes still arriving after it is likelier part of a slow payload.
    const mayBePayload = believed === 1 && lastEnd < base + end && !isOld(base + end - 1);
    return hasWaited && !mayBePayload ? lastStart : 0;
  }
}
