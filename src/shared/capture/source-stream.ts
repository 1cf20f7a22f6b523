import type { Source } from '../devices/source';
import { Extractor, type FrameSink } from '../framing/extractor';
import { minTime, type Nanos } from '../time';
import type { FramingCounts } from './capture-status';
import { isJson, isSpreadJson } from './json-datagram';

const MAX_ID = 2 ** 31 - 1;
const LF = 0x0a;
/** These know a frame by its end alone. */
const ENDED_MODES = ['line', 'delimiter', 'slip', 'cobs'];
/** How long a new sender has to show a line ending. */
const FIRST_ENDING_WAIT: Nanos = 160_000_000n;

/** `data` is valid only during a call. */
export interface RecordSink {
  record(id: number, time: Nanos, data: Uint8Array): void;
  /** Is given missed bytes, whether they are also stored as records or not. */
  missed?(time: Nanos, data: Uint8Array): void;
}

export function sumCounts(all: Iterable<FramingCounts>): FramingCounts {
  const sum = { frames: 0, missedBytes: 0, missedPackets: 0, badChecksums: 0, waitingBytes: 0 };
  const keys = Object.keys(sum) as (keyof FramingCounts)[];
  for (const counts of all) for (const key of keys) sum[key] += counts[key];
  return sum;
}

/** Turns the bytes of one source into records. Each peer's bytes are framed apart. */
export class SourceStream {
  /** The sources that read this one's frames. */
  readonly readers: SourceStream[] = [];
  /** How often a stream has begun with what may be only the end of a frame. */
  doubtfulStarts = 0;
  private readonly extractors = new Map<string, Extractor>();
  private readonly sendsEndings = new WeakSet<Extractor>();
  /** By sender, the first datagrams, while it is not known whether each is a line. */
  private readonly held = new Map<string, { data: Uint8Array; time: Nanos }[]>();
  private departed = sumCounts([]);
  private doubtsUntil: Nanos | number = -1;

  constructor(
    readonly source: Omit<Source, 'device'> & { id: number },
    private readonly sink: RecordSink,
  ) {}

  get counts(): FramingCounts {
    return sumCounts([this.departed, ...this.extractors.values()]);
  }

  /** When `expire` will next have something to do. */
  get deadline(): Nanos | undefined {
    const mode = this.source.framing?.mode;
    if (mode !== 'timeout' && mode !== 'idle') return undefined;
    let first: Nanos | undefined;
    for (const { deadline } of this.extractors.values()) {
      if (deadline !== undefined) first = minTime(deadline, first ?? deadline);
    }
    return first;
  }

  push(data: Uint8Array, time: Nanos, peer = ''): void {
    const extractor = this.extractors.get(peer);
    if (!extractor) this.judgeStart(time);
    (extractor ?? this.addPeer(peer)).push(data, time);
  }

  /** A stream that begins by then may do so in the middle of a frame. */
  doubtStartUntil(time: Nanos): void {
    if (time > this.doubtsUntil) this.doubtsUntil = time;
  }

  /** A sender of lines may leave out their ending, since each datagram has an end of its own. */
  pushDatagram(data: Uint8Array, time: Nanos, peer = ''): void {
    const extractor = this.extractors.get(peer) ?? this.addPeer(peer);
    const isLines = this.source.framing?.mode === 'line';
    if (isLines && isSpreadJson(data)) return extractor.pushFrame(data, time);
    extractor.push(data, time);
    if (!isLines) return;
    if (data.includes(LF)) this.sendsEndings.add(extractor);
    // A bridge from a serial port does send endings, and parts its lines anywhere.
    if (isJson(data) || !this.sendsEndings.has(extractor)) extractor.end();
  }

  /** As `pushDatagram`, but a bridge's first line is not cut. Needs `passFalseStarts` now and then. */
  pushLiveDatagram(data: Uint8Array, time: Nanos, peer = ''): void {
    if (this.source.framing?.mode === 'line' && !this.extractors.has(peer)) {
      const held = this.held.get(peer) ?? [];
      this.held.set(peer, held);
      if (!data.includes(LF) && !isJson(data))
        return void held.push({ data: new Uint8Array(data), time });
      this.release(peer, data.includes(LF) && !isSpreadJson(data));
    }
    this.pushDatagram(data, time, peer);
  }

  expire(now: Nanos): void {
    for (const extractor of this.extractors.values()) extractor.expire(now);
  }

  flushMissed(): void {
    for (const extractor of this.extractors.values()) extractor.flushMissed();
  }

  passFalseStarts(now: Nanos): void {
    for (const [peer, [first]] of this.held)
      if (now - first.time > FIRST_ENDING_WAIT) this.release(peer);
    for (const extractor of this.extractors.values()) extractor.passFalseStart(now);
  }

  /** Settles what waits from one peer, or from all, so that no frame spans a gap in the stream. */
  settle(how: 'end' | 'cut', only?: string): void {
    for (const peer of this.held.keys()) if ((only ?? peer) === peer) this.release(peer);
    for (const [peer, extractor] of this.extractors) {
      if (only !== undefined && peer !== only) continue;
      const { missedBytes } = extractor;
      extractor[how]();
      // A link that broke off within a frame may as well come back within one.
      if (how === 'cut' && extractor.missedBytes > missedBytes) this.doubtsUntil = Infinity;
      this.departed = sumCounts([this.departed, extractor]);
      this.extractors.delete(peer);
    }
  }

  private release(peer: string, sendsEndings = false): void {
    const extractor = this.addPeer(peer);
    if (sendsEndings) this.sendsEndings.add(extractor);
    for (const { data, time } of this.held.get(peer) ?? []) this.pushDatagram(data, time, peer);
    this.held.delete(peer);
  }

  private judgeStart(time: Nanos): void {
    const { mode = 'none', checksum } = this.source.framing ?? {};
    if (time <= this.doubtsUntil && ENDED_MODES.includes(mode) && !checksum) this.doubtfulStarts++;
    this.doubtsUntil = -1;
  }

  private addPeer(peer: string): Extractor {
    const { sink, readers } = this;
    const { framing = { mode: 'none' }, id, idOffset = 0, missedId } = this.source;
    const frames: FrameSink = {
      frame(ownId, time, bytes, start, end) {
        const data = bytes.subarray(start, end);
        sink.record(ownId > 0 && ownId + idOffset <= MAX_ID ? ownId + idOffset : id, time, data);
        for (const reader of readers) reader.push(data, time, peer);
      },
      missed(time, bytes, start, end) {
        const data = bytes.subarray(start, end);
        sink.missed?.(time, data);
        if (missedId !== undefined) sink.record(missedId, time, data);
      },
    };
    const extractor = new Extractor(framing, frames);
    this.extractors.set(peer, extractor);
    return extractor;
  }
}
