import type { Checksum } from '../../framing/checksum';
import { CHECKSUM_NAMES, type ChecksumName, createChecksum } from '../../framing/checksums';
import type { Framing } from '../../framing/framing';
import { IntegerField, type IntegerType } from '../../framing/integer-field';
import { spread, surprise } from '../evidence';

const MAX_FROM = 8;
const SAMPLED_FRAMES = 40;
/** Frames are added to the sample, the shortest first, up to about this many bytes. */
const SAMPLED_BYTES = 2000;
const LEAST_FRAMES = 16;
/** Tens of thousands are tried in all, so one may be this surprising by chance. */
const LUCK_BITS = 30;

export interface FoundChecksum {
  checksum: NonNullable<Framing['checksum']>;
  /** The bytes that follow it. */
  footerSize: number;
}

let catalogue: [ChecksumName, Checksum][] | undefined;

/** The checksum of the catalogue that the most frames end in, before one of these footers. */
export function findChecksum(
  allFrames: Uint8Array[],
  footerSizes = [0],
): FoundChecksum | undefined {
  catalogue ??= CHECKSUM_NAMES.map((name) => [name, createChecksum(name)]);
  const frames = sampleOf(allFrames);
  let best: FoundChecksum | undefined;
  let bestScore = 0;
  for (const footerSize of footerSizes) {
    for (const [algorithm, sum] of catalogue) {
      const types = typesOf(sum);
      const fields = types.map((type) => new IntegerField({ offset: 0, type }));
      for (let from = 0; from <= MAX_FROM; from++) {
        const hits = fields.map((): number[] => []);
        for (const frame of frames) {
          const to = frame.length - footerSize - sum.size;
          if (to <= from) continue;
          const value = sum.finish(sum.update(sum.initial, frame, from, to));
          fields.forEach((field, k) => field.read(frame, to) === value && hits[k].push(value));
        }
        hits.forEach((values, k) => {
          // A wide sum of a few bytes takes few of its values, and zeros sum to zero.
          const chance = 2 ** -Math.min(8 * sum.size, algorithm.includes('sum') ? 10 : 32);
          const isSure = surprise(new Set(values).size, frames.length, chance) > LUCK_BITS;
          // One that covers fewer bytes is hit by less noise, which does not make it right.
          const score = values.length * 1.05 ** (sum.size - from);
          if (!isSure || score <= bestScore) return;
          bestScore = score;
          const checksum = {
            algorithm,
            ...(from > 0 && { from }),
            ...(k > 0 && { type: types[k] }),
          };
          best = { checksum, footerSize };
        });
      }
    }
  }
  return best;
}

/** Its usual byte order first. */
function typesOf({ size, littleEndian }: Checksum): IntegerType[] {
  const orders = size === 1 ? [''] : littleEndian ? ['le', 'be'] : ['be', 'le'];
  return orders.map((order) => `u${8 * size}${order}` as IntegerType);
}

function sampleOf(frames: Uint8Array[]): Uint8Array[] {
  let bytes = 0;
  return [...spread(frames, SAMPLED_FRAMES)]
    .sort((a, b) => a.length - b.length)
    .filter(({ length }, k) => (bytes += length) < SAMPLED_BYTES || k < LEAST_FRAMES);
}
