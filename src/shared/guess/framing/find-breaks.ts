import type { Framing } from '../../framing/framing';
import { isPrintable, surprise, tally } from '../evidence';
import { hexOf } from './hex-of';
import { tryFraming } from './trial';

const [STX, ETX, LF, CR, SEMICOLON] = [0x02, 0x03, 0x0a, 0x0d, 0x3b];
/** Line endings that are rarer than this may be noise. */
const LONGEST_LINE = 2000;
const MOST_DELIMITERS = 6;
const LUCK_BITS = 40;
const LEAST_MEAN_GAP = 8;

/** Lines, or what a semicolon ends or STX and ETX enclose, if the bytes are text. */
export function findLines(bytes: Uint8Array): Framing | undefined {
  const count = (test: (byte: number, at: number) => boolean) =>
    bytes.reduce((sum, byte, at) => sum + Number(test(byte, at)), 0);
  const [feeds, returns] = [count((byte) => byte === LF), count((byte) => byte === CR)];
  const pairs = count((byte, at) => byte === CR && bytes[at + 1] === LF);
  const turns = count((byte, at) => byte === ETX && bytes[at + 1] === STX);
  if (count(isPrintable) + feeds + returns + 2 * turns <= 0.9 * bytes.length) return undefined;
  if (turns > Math.max(2, feeds / 2, returns / 2))
    return { mode: 'header-footer', header: hexOf([STX]), footer: hexOf([ETX]) };
  if (Math.max(feeds, returns) < Math.max(3, bytes.length / LONGEST_LINE)) {
    const isListed = count((byte) => byte === SEMICOLON) > Math.max(3, bytes.length / 80);
    if (isListed) return { mode: 'delimiter', delimiter: hexOf([SEMICOLON]) };
  }
  if (Math.max(feeds, returns) < 3) return undefined;
  const delimiter = pairs > 0.9 * feeds ? hexOf([CR, LF]) : hexOf([feeds >= returns / 2 ? LF : CR]);
  return { mode: 'delimiter', delimiter };
}

/** The stuffings whose escapes the bytes show: an escape is followed by one of very few values. */
export function findStuffings(bytes: Uint8Array): Framing[] {
  const followers = Array.from({ length: 256 }, (): number[] => []);
  for (let at = 0; at < bytes.length - 1; at++) followers[bytes[at]].push(bytes[at + 1]);
  const isEscape = (escape: number, escaped: (byte: number) => boolean): boolean => {
    const all = followers[escape];
    const hits = all.filter(escaped).length;
    return hits >= 0.7 * all.length && surprise(hits, all.length, 1 / 64) > 16;
  };
  const found: Framing[] = [];
  if (isEscape(0xdb, (byte) => byte === 0xdc || byte === 0xdd)) found.push({ mode: 'slip' });
  // HDLC's, which may also escape control characters.
  const stuffings = isEscape(0x7d, (byte) => byte === 0x5e || byte === 0x5d || byte >> 5 === 1)
    ? [[0x7e, 0x7d, 0x20]]
    : [];
  followers.forEach((all, escape) => {
    const [[a] = [], [b, second = 0] = []] = tally(all);
    if (escape === 0x7d || a === undefined || b === undefined || second < 0.1 * all.length) return;
    const flag = escape ^ a ^ b;
    if (!isEscape(escape, (byte) => byte === a || byte === b) || !standsBetween(flag, bytes))
      return;
    stuffings.push([flag, escape, escape ^ a], [flag, escape, escape ^ b]);
  });
  for (const [flag, escape, xor] of stuffings) {
    if (xor === 0 || followers[flag].length < 4) continue;
    found.push({
      mode: 'stuffed',
      flag: hexOf([flag]),
      escape: hexOf([escape]),
      escapeXor: hexOf([xor]),
    });
  }
  // Each code of COBS points at the next, and the last at the frame's end.
  const { frames, framed } = tryFraming({ mode: 'cobs' }, bytes);
  if (framed > 0.3 && frames >= 5 && framed * bytes.length > 4 * frames)
    found.push({ mode: 'cobs' });
  return found;
}

/** Whether a byte keeps its distance as a flag does. */
function standsBetween(flag: number, bytes: Uint8Array): boolean {
  const places = [...bytes.keys()].filter((at) => bytes[at] === flag);
  return spacingBits(places, bytes.length) > LUCK_BITS;
}

/** Bytes, or pairs, that keep their distance: in a payload, a value soon comes again by chance. */
export function findDelimiters(bytes: Uint8Array): Framing[] {
  const places = Array.from({ length: 256 }, (): number[] => []);
  bytes.forEach((byte, at) => places[byte].push(at));
  return places
    .flatMap((all, byte) => {
      if (all.length < 8) return [];
      const [[before, count]] = tally(all.map((at) => bytes[at - 1]));
      const isPair = count > 0.5 * all.length && before !== byte;
      const bits = spacingBits(
        isPair ? all.filter((at) => bytes[at - 1] === before) : all,
        bytes.length,
      );
      const delimiter = isPair ? hexOf([before, byte]) : hexOf([byte]);
      return bits > LUCK_BITS ? [{ delimiter, bits }] : [];
    })
    .sort((a, b) => b.bits - a.bits)
    .slice(0, MOST_DELIMITERS)
    .map(({ delimiter }) => ({ mode: 'delimiter', delimiter }));
}

/** How surprising it is that so few of the gaps are short, or long. */
function spacingBits(places: number[], size: number): number {
  const gaps = places
    .slice(1)
    .map((at, k) => at - places[k])
    .filter((gap) => gap > 1);
  const mean = size / gaps.length;
  const usual = gaps.filter((gap) => gap > mean / 5 && gap < 2.5 * mean).length;
  if (mean < LEAST_MEAN_GAP || usual < 0.88 * gaps.length) return 0;
  const longerThan = (gap: number) => (1 - 1 / (mean - 1)) ** (Math.floor(gap) - 1);
  return surprise(usual, gaps.length, longerThan(mean / 5) - longerThan(2.5 * mean));
}
