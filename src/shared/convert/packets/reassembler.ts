import { SECOND, type Nanos } from '../../time';
import { concatenate } from '../concatenate';

/** An IP identification is soon used again, so fragments older than this belong to another datagram. */
const LIFETIME = 30n * SECOND;
/** With 64 KiB for each, this bounds the memory that a capture of lone fragments can take. */
const MAX_OPEN_DATAGRAMS = 1024;
const MAX_DATAGRAM_BYTES = 0xffff;

export interface Fragment {
  /** The same for the fragments of one datagram: its addresses and identification. */
  key: string;
  offset: number;
  isLast: boolean;
  data: Uint8Array;
}

interface Datagram {
  began: Nanos;
  /** By offset. */
  pieces: Map<number, Uint8Array>;
  received: number;
  size?: number;
}

/** Puts IP fragments together, whatever their order. */
export class Reassembler {
  private readonly open = new Map<string, Datagram>();
  private abandoned = 0;

  /** How many datagrams lack a fragment so far. */
  get incomplete(): number {
    return this.abandoned + this.open.size;
  }

  /** The whole datagram, if this fragment completes it. */
  add({ key, offset, isLast, data }: Fragment, time: Nanos): Uint8Array | undefined {
    let datagram = this.open.get(key);
    if (!datagram || time - datagram.began > LIFETIME) {
      if (datagram) this.abandon(key);
      else if (this.open.size === MAX_OPEN_DATAGRAMS) this.abandon(this.open.keys().next().value!);
      datagram = { began: time, pieces: new Map(), received: 0 };
      this.open.set(key, datagram);
    }
    const { pieces } = datagram;
    datagram.received += data.length - (pieces.get(offset)?.length ?? 0);
    pieces.set(offset, data.slice());
    if (isLast) datagram.size = offset + data.length;
    if (datagram.received < (datagram.size ?? MAX_DATAGRAM_BYTES)) return undefined;

    const inOrder = [...pieces].sort(([a], [b]) => a - b);
    let end = 0;
    for (const [at, { length }] of inOrder) end = at === end ? end + length : NaN;
    // Fragments that overlap cannot be told from those of two datagrams.
    if (end !== datagram.size) return this.abandon(key);
    this.open.delete(key);
    return concatenate(inOrder.map(([, piece]) => piece));
  }

  private abandon(key: string): undefined {
    this.open.delete(key);
    this.abandoned++;
  }
}
