import { Extractor } from '../../../shared/framing/extractor';
import type { Framing } from '../../../shared/framing/framing';
import { BUILT_IN_PROFILES } from './built-in-profiles';

/** A stream may begin within a frame, or carry a device's messages in between. */
const SHARE_NEEDED = 0.5;
/** This many frames with a checksum are no chance, whatever else the bytes hold. */
const SURE_FRAMES = 20;
/** A device that starts up sends some noise, and a wrong baud rate gives mostly that. */
const TEXT_SHARE_NEEDED = 0.9;
export const TEXT_PROFILE = 'lines';

interface Recognised {
  /** A built-in one. */
  profile: string;
  framing: Framing;
  /** Text has no checksum to vouch for it. */
  isText: boolean;
  frames: number;
  /** Of the bytes, those in frames. */
  share: number;
}

/** The built-in profile that frames most of these bytes; of equals, the most particular. */
export function recogniseStream(bytes: Uint8Array): Recognised | undefined {
  const all = [...BUILT_IN_PROFILES].flatMap(([profile, builtIn]) => {
    const { framing } = builtIn.profile();
    return framing
      ? { profile, framing, isText: profile === TEXT_PROFILE, ...cut(bytes, framing) }
      : [];
  });
  const [best] = all.filter((one) => !one.isText).sort((a, b) => b.share - a.share);
  const isReadable = isText(bytes);
  if (best.share >= SHARE_NEEDED || (best.frames >= SURE_FRAMES && !isReadable)) return best;
  return isReadable ? all.find((one) => one.isText) : undefined;
}

function cut(bytes: Uint8Array, framing: Framing): { frames: number; share: number } {
  let framed = 0;
  const extractor = new Extractor(framing, {
    frame: (_id, _time, _bytes, start, end) => (framed += end - start),
  });
  extractor.push(bytes, 0n);
  extractor.end();
  return { frames: extractor.frames, share: framed / bytes.length };
}

/** Whether nearly all are characters that a terminal would show or obey. */
export function isText(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  // eslint-disable-next-line no-control-regex -- an escape begins a colour code
  return text.replace(/[^\P{Cc}\t\r\n\x1b]|\ufffd/gu, '').length / text.length >= TEXT_SHARE_NEEDED;
}
