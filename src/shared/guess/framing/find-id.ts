import type { Framing } from '../../framing/framing';
import { IntegerField, type IntegerLayout, integerSize } from '../../framing/integer-field';
import { parseHex } from '../../hex';
import { bitsOf, tally } from '../evidence';

const MAX_OFFSET = 10;
const MOST_IDS = 96;

/** The field that tells kinds of frame apart: few values, taking turns, and best if each has its size. */
export function findId(framing: Framing, frames: Uint8Array[]): IntegerLayout | undefined {
  const { length, header = '' } = framing;
  const isLength = (offset: number) =>
    length !== undefined &&
    offset >= length.offset &&
    offset < length.offset + integerSize(length.type);
  const sizeBits = bitsOf(tally(frames.map(({ length }) => length)).map(([, count]) => count));
  const judge = (layout: IntegerLayout) => {
    const field = new IntegerField(layout);
    const ids = frames.map((frame) => field.read(frame, 0));
    // Values that noise made are met once or twice.
    const kinds = tally(ids).filter(([, count]) => count > 2);
    const steps = ids.slice(1).map((id, k) => id - ids[k]);
    const isFew =
      kinds.length > 1 &&
      kinds.length <= MOST_IDS &&
      kinds.reduce((sum, [, count]) => sum + count, 0) > 0.9 * ids.length;
    const counts =
      kinds.length > 12 && steps.filter((step) => step === 1).length > 0.8 * steps.length;
    const takesTurns = steps.filter((step) => step !== 0).length > 0.1 * steps.length;
    const pairs = tally(ids.map((id, k) => id * 0x10000 + frames[k].length));
    const unexplained =
      bitsOf(pairs.map(([, count]) => count)) - bitsOf(tally(ids).map(([, count]) => count));
    const explained = sizeBits > 0 ? 1 - unexplained / sizeBits : 0;
    return { layout, fits: isFew && !counts && takesTurns, explained, kinds };
  };
  const offsets = Array.from({ length: MAX_OFFSET }, (_, offset) => offset).filter(
    (offset) =>
      offset >= parseHex(header).length &&
      !isLength(offset) &&
      frames.every((frame) => offset < frame.length),
  );
  const bytes = offsets.map((offset) => judge({ offset, type: 'u8' }));
  const fitting = bytes.filter(({ fits }) => fits);
  const most = Math.max(...fitting.map(({ explained }) => explained));
  // With one size for all, only the first bytes can be told from a value that has few states.
  const best =
    most > 0.3
      ? fitting.find(({ explained }) => explained > 0.8 * most)
      : fitting.find((byte) => bytes.indexOf(byte) < 3);
  if (!best) return undefined;
  const wider = [best.layout.offset - 1, best.layout.offset]
    .filter((offset) => offsets.includes(offset) && offsets.includes(offset + 1))
    .map((offset) => judge({ offset, type: 'u16be' }))
    .find(
      ({ fits, kinds, explained }) =>
        fits &&
        kinds.length > best.kinds.length &&
        kinds.length < 2 * best.kinds.length &&
        explained > best.explained,
    );
  const { layout, kinds } = wider ?? best;
  // No record has the id 0.
  return kinds.some(([id]) => id === 0) ? { ...layout, add: 1 } : layout;
}
