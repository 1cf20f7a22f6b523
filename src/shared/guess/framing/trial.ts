import { Extractor } from '../../framing/extractor';
import type { Framing } from '../../framing/framing';

/** What a framing makes of some bytes. */
export interface Trial {
  frames: number;
  /** The share of the bytes that are not missed. */
  framed: number;
  /** Frames that the next one follows with nothing between. */
  chained: number;
  badChecksums: number;
}

/** `keep` is given each frame. */
export function tryFraming(
  framing: Framing,
  bytes: Uint8Array,
  keep?: (frame: Uint8Array) => void,
): Trial {
  let chained = 0;
  let followsFrame = false;
  const extractor = new Extractor(framing, {
    frame(_id, _time, buffer, start, end) {
      if (followsFrame) chained++;
      followsFrame = true;
      keep?.(buffer.slice(start, end));
    },
    missed: () => (followsFrame = false),
  });
  extractor.push(bytes, 0n);
  extractor.cut();
  const { frames, missedBytes, badChecksums } = extractor;
  return { frames, framed: 1 - missedBytes / bytes.length, chained, badChecksums };
}

export function framesOf(framing: Framing, bytes: Uint8Array): Uint8Array[] {
  const frames: Uint8Array[] = [];
  tryFraming(framing, bytes, (frame) => frames.push(frame));
  return frames;
}
