import type { Framing } from '../../framing/framing';
import type { IntegerLayout } from '../../framing/integer-field';
import { parseHex } from '../../hex';
import { spread, tally } from '../evidence';
import { hexOf } from './hex-of';
import type { Chain } from './find-chains';
import { findChecksum } from './find-checksum';
import { framesOf } from './trial';

export const MAX_HEADER_BYTES = 4;
const MAX_FOOTER_BYTES = 2;
const SAMPLED_FRAMES = 1500;

/** The framings that a chain stands for. What seems a footer may be the start of the next sync. */
export function chainFramings(bytes: Uint8Array, chain: Chain): Framing[] {
  const framing = chainFraming(bytes, chain);
  if (!framing?.footer) return framing ? [framing] : [];
  const { length, size, links, bits } = chain;
  const sync = parseHex(framing.footer);
  const earlier = chainFraming(bytes, {
    sync,
    size,
    bits,
    length: length && { ...length, offset: length.offset + sync.length },
    links: links.slice(1).map(([start, end]) => [start - sync.length, end - sync.length]),
  });
  return earlier ? [framing, earlier] : [framing];
}

/** The share of a chain's frames that begin with this header. Its zeros may be padding, and do not count. */
export function headerShare(bytes: Uint8Array, chain: Chain, { header = '' }: Framing): number {
  const sync = parseHex(header);
  const links = longestRuns(chain.links);
  const whole = links.filter(([start]) =>
    sync.every((byte, k) => byte === 0 || bytes[start + k] === byte),
  );
  return whole.length / links.length;
}

/** With the checksum and the constant bytes that the chain's frames have. */
function chainFraming(bytes: Uint8Array, chain: Chain): Framing | undefined {
  const linked = longestRuns(chain.links).map(([start, end]) => bytes.subarray(start, end));
  if (linked.length < 3) return undefined;
  const frames = spread(linked, SAMPLED_FRAMES);
  const isVaried = new Set(linked.map(({ length }) => length)).size > 1;
  if (chain.length && !isVaried) return undefined;
  const length = chain.length && widened(chain.length, frames);
  const tail = constantRun(
    frames,
    MAX_FOOTER_BYTES,
    (frame, k) => frame[frame.length - 1 - k],
  ).reverse();
  const found = findChecksum(frames, [0, 1, 2].slice(0, tail.length + 1));
  const { checksum } = found ?? {};
  const footer = hexOf(tail.slice(tail.length - (found?.footerSize ?? 0)));

  const framingWith = (header: number[]): Framing => {
    const rest = checksum && { checksum };
    if (length) {
      // A false sync with a huge length would swallow what follows, if no strong check refused it.
      const maxSize =
        2 ** Math.ceil(Math.log2(1.5 * Math.max(...frames.map(({ length }) => length))));
      const isStrong = /crc(16|24|32)|fletcher/.test(String(checksum?.algorithm));
      return {
        mode: 'length',
        header: hexOf(header),
        length,
        ...rest,
        ...(footer && { footer }),
        ...(!isStrong && { maxSize }),
      };
    }
    return footer
      ? { mode: 'footer', footer, payloadSize: chain.size - (found?.footerSize ?? 0), ...rest }
      : { mode: 'header', header: hexOf(header), payloadSize: chain.size - header.length, ...rest };
  };
  // A checksum that leaves out the first bytes shows where the sync ends.
  const most = Math.min(
    MAX_HEADER_BYTES,
    length?.offset ?? chain.size - 1,
    checksum?.from ?? Infinity,
  );
  const sync = [...chain.sync.subarray(0, most)];
  const sure = checksum && !footer ? framesOf(framingWith(sync), bytes) : frames;
  const header = constantRun(sure, most, (frame, k) => frame[k]);
  return framingWith(header.length > sync.length ? header : sync);
}

/** The links that do not overlap and cover the most: a sync byte in a payload makes short runs. */
function longestRuns(links: Chain['links']): Chain['links'] {
  const runFrom = new Map<number, number>();
  for (let k = links.length - 1; k >= 0; k--)
    runFrom.set(links[k][0], 1 + (runFrom.get(links[k][1]) ?? 0));
  const kept: Chain['links'] = [];
  for (const link of links) {
    const last = kept.at(-1);
    if (!last || link[0] >= last[1]) kept.push(link);
    else if (
      (runFrom.get(link[0]) ?? 0) > (runFrom.get(last[0]) ?? 0) &&
      kept.at(-2)?.[1] !== last[0]
    ) {
      kept[kept.length - 1] = link;
    }
  }
  return kept;
}

/** The values of the first columns that are constant. Noise gives stray values; a rare id comes again. */
function constantRun(
  frames: Uint8Array[],
  most: number,
  at: (frame: Uint8Array, k: number) => number,
): number[] {
  const run: number[] = [];
  while (run.length < most && frames.length > 0) {
    const [[value, count], [, again] = [0, 0]] = tally(
      frames.map((frame) => at(frame, run.length)),
    );
    if (count < 0.9 * frames.length || again > 2 + frames.length / 400) break;
    run.push(value);
  }
  return run;
}

/** A length of one byte beside a byte that is always zero is taken for one of two. */
function widened(length: IntegerLayout, frames: Uint8Array[]): IntegerLayout {
  const isZero = (offset: number) => constantRun(frames, 1, (frame) => frame[offset])[0] === 0;
  if (length.type !== 'u8') return length;
  if (isZero(length.offset + 1)) return { ...length, type: 'u16le' };
  const offset = length.offset - 1;
  return offset > 0 && isZero(offset) ? { ...length, offset, type: 'u16be' } : length;
}
