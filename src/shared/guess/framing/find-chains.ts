import { IntegerField, type IntegerLayout } from '../../framing/integer-field';
import { firstIndex } from '../../search';
import { spread, surprise } from '../evidence';

const MAX_LENGTH_OFFSET = 10;
const MAX_ADDEND = 48;
const MAX_FIXED_SIZE = 2048;
const MAX_FRAME_BYTES = 8192;
const MIN_FRAME_BYTES = 3;
/** So many places of a sync byte vote. */
const VOTERS = 160;
/** About a million chains are tried, so one may be this surprising by chance. */
const LUCK_BITS = 28;
const PAIRS = 24;

const LENGTHS: Omit<IntegerLayout, 'offset'>[] = [
  { type: 'u8' },
  ...(['u16le', 'u16be'] as const).flatMap((type) => [{ type }, { type, mask: 0x03ff }]),
  { type: 'u32le' },
  { type: 'u32be' },
];

/** A sync, and a rule that leads from one to the next more often than luck would. */
export interface Chain {
  sync: Uint8Array;
  /** Without it, `size` is that of every frame. */
  length?: IntegerLayout;
  size: number;
  /** Where the rule holds: the start and the end of each frame. */
  links: [start: number, end: number][];
  /** How far that is from luck. */
  bits: number;
}

/** The chains of every byte value, and of the most frequent pairs, the likeliest first. */
export function findChains(bytes: Uint8Array, most: number): Chain[] {
  return [...syncsOf(bytes)]
    .flatMap(([sync, places]) => rulesOf(bytes, places).map((rule) => ({ ...rule, sync, places })))
    .sort((a, b) => b.bits - a.bits)
    .slice(0, most)
    .map(({ places, ...chain }) => ({ ...chain, links: linksOf(bytes, places, chain) }));
}

function* syncsOf(bytes: Uint8Array): Generator<[Uint8Array, number[]]> {
  const places = Array.from({ length: 256 }, (): number[] => []);
  const pairs = new Int32Array(0x10000);
  for (let at = 0; at < bytes.length - 1; at++) {
    places[bytes[at]].push(at);
    pairs[(bytes[at] << 8) | bytes[at + 1]]++;
  }
  for (const [byte, all] of places.entries()) yield [Uint8Array.of(byte), all];
  // A pair says more than its first byte only where that byte is common without it.
  const telling = [...pairs.keys()]
    .filter((pair) => pairs[pair] > 4 && pairs[pair] < 0.7 * places[pair >> 8].length)
    .sort((a, b) => pairs[b] - pairs[a]);
  for (const pair of telling.slice(0, PAIRS)) {
    const [first, second] = [pair >> 8, pair & 0xff];
    yield [Uint8Array.of(first, second), places[first].filter((at) => bytes[at + 1] === second)];
  }
}

type Rule = Pick<Chain, 'length' | 'size' | 'bits'>;

/** The best fixed size and the best length field, if they beat luck. */
function rulesOf(bytes: Uint8Array, places: number[]): Rule[] {
  if (places.length < 4 || places.length > bytes.length / MIN_FRAME_BYTES) return [];
  const voters = spread(places, VOTERS);
  const chance = places.length / bytes.length;
  /** The distance past `base` at which the sync is most often met again. */
  const vote = (
    base: (at: number) => number,
    range: number,
  ): [distance: number, bits: number, votes: number] => {
    const votes = new Int32Array(range + 1);
    for (const at of voters) {
      const from = at + base(at);
      if (from - at > MAX_FRAME_BYTES) continue;
      const least = Math.max(from, at + MIN_FRAME_BYTES);
      let k = firstIndex(places.length, (k) => places[k] >= least);
      for (; places[k] <= from + range; k++) votes[places[k] - from]++;
    }
    const most = Math.max(...votes);
    // Twice a frame's size gets nearly as many votes.
    const distance = votes.findIndex((count) => count >= 0.93 * most);
    return [distance, surprise(votes[distance], voters.length, chance), votes[distance]];
  };
  const [size, bits, fixedVotes] = vote(() => 0, MAX_FIXED_SIZE);
  const lengths: Rule[] = [];
  for (let offset = 1; offset <= MAX_LENGTH_OFFSET; offset++) {
    for (const layout of LENGTHS) {
      const field = new IntegerField({ offset, ...layout });
      const [add, bits, votes] = vote((at) => field.read(bytes, at), MAX_ADDEND);
      if (bits > LUCK_BITS)
        lengths.push({
          length: { offset, ...layout, add },
          size: 0,
          bits: votes < fixedVotes ? bits / 2 : bits,
        });
    }
  }
  const best = lengths.sort((a, b) => b.bits - a.bits).slice(0, 1);
  // Its bits count for all of its places, not only for those that voted.
  return [{ size, bits }, ...best]
    .filter((rule) => rule.bits > LUCK_BITS)
    .map((rule) => ({ ...rule, bits: (rule.bits * places.length) / voters.length }));
}

function linksOf(bytes: Uint8Array, places: number[], { length, size }: Rule): Chain['links'] {
  const field = length && new IntegerField(length);
  const isPlace = new Set(places);
  return places.flatMap((at): Chain['links'] => {
    const end = at + (field?.read(bytes, at) ?? size);
    return end - at >= MIN_FRAME_BYTES && end - at <= MAX_FRAME_BYTES && isPlace.has(end)
      ? [[at, end]]
      : [];
  });
}
