import { createChecksum } from '../../framing/checksums';
import { type Framing, framingSchema } from '../../framing/framing';
import { parseHex } from '../../hex';
import { noProgress, type Progress } from '../../progress';
import { surprise } from '../evidence';
import { chainFramings, headerShare, MAX_HEADER_BYTES } from './chain-framing';
import { findDelimiters, findLines, findStuffings } from './find-breaks';
import { findChains } from './find-chains';
import { findChecksum } from './find-checksum';
import { findId } from './find-id';
import { framesOf, type Trial, tryFraming } from './trial';

/** Rules are looked for in this much of the stream. */
const SEARCHED_BYTES = 48 * 1024;
/** The best of them are judged on this much. */
export const JUDGED_BYTES = 256 * 1024;
const MOST_CHAINS = 28;
const MOST_GUESSES = 4;
/** Shares this close are taken for equal. */
const TIE = 0.002;
const USUAL_FOOTER = /^(03|0A|0D|0D 0A)$/;

export interface KnownProtocol {
  name: string;
  framing: Framing;
}

export interface FramingGuess {
  framing: Framing;
  /** Set for a known protocol. */
  protocol?: string;
  frames: number;
  /** The share of the bytes that are in frames. */
  framed: number;
  /** The share of the checksums that were right, of those that it worked out. */
  checksumsRight?: number;
}

/** How well a kind of evidence stands, the surest last. */
enum Ground {
  spacing,
  escapes,
  chain,
  stuffing,
  text,
  checksum,
  protocol,
}

interface Candidate {
  framing: Framing;
  ground: Ground;
  protocol?: string;
  /** Of a chain: the share of its frames whose header no noise has hit. */
  intact?: number;
}

type Judged = Candidate & Trial;

/** The framings that the bytes bear out, the likeliest first. None for noise. */
export function guessFraming(
  stream: Uint8Array,
  known: KnownProtocol[] = [],
  progress: Progress = noProgress,
): FramingGuess[] {
  const [searched, judged] = [stream.subarray(0, SEARCHED_BYTES), stream.subarray(0, JUDGED_BYTES)];
  const protocols = known.map(({ name, framing }) => ({
    framing,
    protocol: name,
    ground: Ground.protocol,
  }));
  const recognised = ranked(protocols, judged);
  const found = recognised[0]?.framed > 0.9 ? [] : ranked(search(searched, progress), searched);
  // A stream that holds a few frames of a known protocol may be mostly something else.
  const isMain = ({ framed }: Judged) =>
    framed > 0.6 * (found[0]?.ground === Ground.checksum ? found[0].framed : 0.5);
  return [...recognised.filter(isMain), ...ranked(found.slice(0, 2 * MOST_GUESSES), judged)]
    .filter(
      ({ ground, framed }, _, [best]) =>
        ground >= Math.min(best.ground, Ground.checksum) && framed > 0.8 * best.framed,
    )
    .slice(0, MOST_GUESSES)
    .map(({ framing, protocol, ground, frames, framed, badChecksums }) => {
      const id =
        protocol || ground === Ground.text
          ? undefined
          : findId(framing, framesOf(framing, searched));
      const checksumsRight =
        ground >= Ground.checksum && framing.mode !== 'modbus-tcp'
          ? frames / (frames + badChecksums)
          : undefined;
      return {
        framing: id ? { ...framing, id } : framing,
        protocol,
        frames,
        framed,
        checksumsRight,
      };
    });
}

function search(bytes: Uint8Array, progress: Progress): Candidate[] {
  const lines = findLines(bytes);
  if (lines) return [{ framing: lines, ground: Ground.text }];
  const checked = (framing: Framing, ground: Ground): Candidate => {
    const footerSize = sizeOf(framing.delimiter);
    const { checksum } = findChecksum(framesOf(framing, bytes), [footerSize]) ?? {};
    return checksum
      ? { framing: { ...framing, checksum }, ground: Ground.checksum }
      : { framing, ground };
  };
  const chains = findChains(bytes, MOST_CHAINS).flatMap((chain, k) => {
    progress(k / MOST_CHAINS);
    return chainFramings(bytes, chain).map((framing) => ({
      framing,
      ground: framing.checksum ? Ground.checksum : Ground.chain,
      intact: framing.checksum ? 1 : headerShare(bytes, chain, framing),
    }));
  });
  const all = [
    // Of all the escapes that there could be, some fit by luck.
    ...findStuffings(bytes).map((framing) =>
      checked(framing, (framing.escape ?? '7D') === '7D' ? Ground.stuffing : Ground.escapes),
    ),
    ...chains,
    ...findDelimiters(bytes).map((framing) => checked(framing, Ground.spacing)),
  ];
  const distinct = new Map(all.map((one) => [JSON.stringify(one.framing), one]));
  return [...distinct.values()].filter(({ framing }) => framingSchema.safeParse(framing).success);
}

function ranked(candidates: Candidate[], bytes: Uint8Array): Judged[] {
  const standing = candidates
    .map((candidate) => ({ ...candidate, ...tryFraming(candidate.framing, bytes) }))
    .filter((judged) => stands(judged, bytes));
  const sorted: Judged[] = [];
  while (standing.length > 0) {
    const ground = Math.max(...standing.map(({ ground }) => ground));
    const peers = standing.filter((judged) => judged.ground === ground);
    const damage = 1 - Math.max(...peers.map(({ framed }) => framed));
    const merit = (judged: Judged) => meritOf(judged, bytes.length, damage);
    const most = Math.max(...peers.map(merit));
    const [best] = peers
      .filter((judged) => merit(judged) >= most - (ground === Ground.chain ? 5 * TIE : TIE))
      .sort(byPlainness);
    sorted.push(...standing.splice(standing.indexOf(best), 1));
  }
  return sorted;
}

function stands({ ground, framing, frames, framed, chained }: Judged, bytes: Uint8Array): boolean {
  if (frames < 3) return false;
  // With neither sync nor checksum, it fits any three zeros, but then no frame follows.
  if (framing.mode === 'modbus-tcp') return chained >= 0.9 * (frames - 1) && framed > 0.9;
  if (ground >= Ground.checksum) return framed > 0.15;
  if (ground !== Ground.chain) return framed > 0.6;
  const sync = parseHex(framing.header ?? '');
  const places = bytes.reduce(
    (sum, _, at) => sum + Number(sync.every((byte, k) => bytes[at + k] === byte)),
    0,
  );
  return (
    framed > 0.7 &&
    chained > 0.4 * frames &&
    surprise(chained, frames, places / bytes.length) > 30 + frames
  );
}

/** The share that is framed, less what a framing gains from noise by checking fewer bytes. */
function meritOf(judged: Judged, size: number, damage: number): number {
  const { ground, framing, framed, chained, frames, intact = 1 } = judged;
  // With no checksum, a frame is only as sure as the sync that follows it.
  if (ground === Ground.chain) return (framed * chained) / frames / intact ** 2;
  const unchecked = Math.max(0, (framing.checksum?.from ?? 0) - sizeOf(framing.header));
  // The more frames are damaged, the more of a difference is luck.
  const weight = 0.02 + 0.2 * damage;
  // Half of a wide sum passes for a narrow one.
  const width = framing.checksum ? createChecksum(framing.checksum.algorithm).size : 0;
  const odds = ground === Ground.checksum ? 1 + weight * (leaning(framing) + 0.4 * width) : 1;
  return odds * framed ** (1 + (unchecked * frames) / (framed * size));
}

/**
 * For or against a framing's ending. Bytes between two frames pass for a footer or for a sync alike,
 * unless junk falls among them.
 */
function leaning({ header = '', footer, delimiter, checksum }: Framing): number {
  if (delimiter) return checksum?.from && !USUAL_FOOTER.test(delimiter) ? -2 : 0;
  if (!footer) return 0;
  const isHalf = footer === '0D' && (header === '' || header.startsWith('0A'));
  const isUsual = USUAL_FOOTER.test(footer) && !isHalf;
  return isUsual || sizeOf(footer) + sizeOf(header) > MAX_HEADER_BYTES ? 0.75 : -1;
}

const sizeOf = (hex = ''): number => parseHex(hex).length;

/** Of framings that do equally well, the one that a person would more likely have designed. */
function byPlainness(a: Judged, b: Judged): number {
  const plainness = ({ framing: { header = '', footer, mode }, protocol }: Judged): number => {
    const sync = [...parseHex(header)].filter((byte) => ![0x00, 0x0a, 0x0d].includes(byte));
    return protocol
      ? 0
      : mode === 'stuffed' || mode === 'slip' || mode === 'cobs'
        ? 9
        : sync.length -
          (footer ? 0.7 - 0.1 * sizeOf(footer) : 0) -
          (/^0[03AD]/.test(header) ? 2 : 0);
  };
  const finer = Math.abs(a.frames - b.frames) > 0.1 * a.frames ? b.frames - a.frames : 0;
  return finer || plainness(b) - plainness(a);
}
