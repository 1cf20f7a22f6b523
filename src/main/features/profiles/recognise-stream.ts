import { Extractor } from '../../../shared/framing/extractor';
import type { Framing } from '../../../shared/framing/framing';
import { Decoder } from '../../../shared/profiles/decoder';
import type { Profile } from '../../../shared/profiles/profile';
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
    if (!framing) return [];
    const found = cut(bytes, framing, checkOfFrames(builtIn.profile()));
    return { profile, framing, isText: profile === TEXT_PROFILE, ...found };
  });
  const binary = all.filter((one) => !one.isText).sort((a, b) => b.share - a.share);
  const [best] = binary;
  const isReadable = isText(bytes);
  if (best.share >= SHARE_NEEDED) return best;
  const sure = binary.find(({ framing, frames }) => isChecked(framing) && frames >= SURE_FRAMES);
  if (sure && !isReadable) return sure;
  return isReadable ? all.find((one) => one.isText) : undefined;
}

/** Modbus TCP has neither sync nor checksum: any three zeros begin a frame. */
const isChecked = ({ mode }: Framing): boolean => mode !== 'modbus-tcp';

type FrameCheck = (id: number, frame: Uint8Array) => boolean;

/** For a framing that vouches for nothing: whether a frame is a named message, to its last byte. */
export function checkOfFrames(profile: Profile): FrameCheck | undefined {
  if (!profile.framing || isChecked(profile.framing)) return undefined;
  const decoder = new Decoder(profile);
  return (id, frame) => {
    const { fields = [], error } = (decoder.nameOf(id) && decoder.decode(id, frame)) || {};
    return !error && fields.at(-1)?.end === frame.length;
  };
}

/** With a `check`, only frames count that pass it and follow one another. */
function cut(
  bytes: Uint8Array,
  framing: Framing,
  check?: FrameCheck,
): { frames: number; share: number } {
  let [frames, framed] = [0, 0];
  let run = { frames: 0, bytes: 0 };
  const endRun = (): void => {
    if (run.frames > (check ? 1 : 0)) [frames, framed] = [frames + run.frames, framed + run.bytes];
    run = { frames: 0, bytes: 0 };
  };
  const extractor = new Extractor(framing, {
    frame(id, _time, held, start, end) {
      if (check && !check(id, held.subarray(start, end))) return endRun();
      run.frames++;
      run.bytes += end - start;
    },
    missed: endRun,
  });
  extractor.push(bytes, 0n);
  extractor.end();
  endRun();
  // A stored CAN frame is much shorter than its line.
  if (framing.mode === 'can' && frames > 0) framed = bytes.length - extractor.missedBytes;
  return { frames, share: framed / bytes.length };
}

/** Whether nearly all are characters that a terminal would show or obey. */
export function isText(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  // eslint-disable-next-line no-control-regex -- an escape begins a colour code
  return text.replace(/[^\P{Cc}\t\r\n\x1b]|\ufffd/gu, '').length / text.length >= TEXT_SHARE_NEEDED;
}
