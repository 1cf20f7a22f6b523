import { DEFAULT_MAX_FRAME_BYTES } from '../limits';
import type { Nanos } from '../time';
import { BurstFramer } from './burst-framer';
import { type Checks, createFramer } from './create-framer';
import { FalseStart } from './false-start';
import { FrameChecksum } from './frame-checksum';
import { type Framer, NEED_MORE } from './framer';
import { DEFAULT_TIMEOUT_MS, fixedSize, type Framing } from './framing';
import { IntegerField } from './integer-field';
import { ReadTimes } from './read-times';
import { StreamBuffer } from './stream-buffer';

const MAX_ID = 2 ** 31 - 1;
const PROTOCOL_CHECKSUM_BYTES = 2;
/** A longer run of missed bytes is handed on in pieces of this size. */
const MISSED_PIECE_BYTES = DEFAULT_MAX_FRAME_BYTES;

/** `bytes` is valid only during a call. `time` is that of the read that held the last byte. */
export interface FrameSink {
  /** `id` is 0 when the frame gives none, or none that a record may have. */
  frame(id: number, time: Nanos, bytes: Uint8Array, start: number, end: number): void;
  missed?(time: Nanos, bytes: Uint8Array, start: number, end: number): void;
}

/**
 * Cuts a stream into frames. Every byte ends up in a frame or is counted as missed, and outside the
 * modes `none`, `timeout` and `idle` the result does not depend on how the stream was read, unless
 * `passFalseStart` is called.
 */
export class Extractor {
  frames = 0;
  missedBytes = 0;
  badChecksums = 0;
  /** The header of the last frame as it was received. */
  readonly lastHeader: Uint8Array;

  private readonly buffer = new StreamBuffer();
  private readonly times = new ReadTimes();
  private readonly framer: Framer;
  private readonly checksum?: FrameChecksum;
  private readonly idField?: IntegerField;
  private readonly timeout?: Nanos;
  private falseStart?: FalseStart;
  private unstuffed = new Uint8Array(0);
  /** Missed bytes just before `buffer.start` that the sink has not been given yet. */
  private missedRun = 0;

  constructor(
    private readonly framing: Framing,
    private readonly sink: FrameSink,
    private readonly checks: Checks = {},
  ) {
    const { mode, checksum, id, maxSize = DEFAULT_MAX_FRAME_BYTES } = framing;
    this.framer = createFramer(framing, checks);
    this.lastHeader = new Uint8Array(this.framer.headerSize);
    this.checksum = checksum && new FrameChecksum(checksum, maxSize);
    this.idField = id && new IntegerField(id);
    if (mode === 'timeout' || mode === 'idle') {
      this.timeout = BigInt(Math.round((framing.timeout ?? DEFAULT_TIMEOUT_MS) * 1e6));
    }
  }

  /** Bytes that are neither in a frame nor missed yet. */
  get waitingBytes(): number {
    return this.buffer.end - this.buffer.start;
  }

  /** Missed bytes over the size of a frame; where that varies, over the mean size so far. */
  get missedPackets(): number {
    const framedBytes = this.buffer.base + this.buffer.start - this.missedBytes;
    const size = fixedSize(this.framing) ?? framedBytes / this.frames;
    return size > 0 ? Math.floor(this.missedBytes / size) : 0;
  }

  /** In the modes that go by time, when to call `expire` if nothing is read before then. */
  get deadline(): Nanos | undefined {
    const { timeout, times, buffer } = this;
    if (timeout === undefined || this.waitingBytes === 0) return undefined;
    if (this.framing.mode === 'idle') return times.latest + timeout;
    return times.advanceTo(buffer.base + buffer.start) + timeout;
  }

  push(data: Uint8Array, time: Nanos): void {
    if (data.length === 0) return;
    this.expire(time);
    const { buffer } = this;
    buffer.append(data, this.missedRun);
    this.times.add(buffer.base + buffer.end, time);
    this.drain(this.framing.mode === 'none');
    if (this.framer instanceof BurstFramer) this.flushMissed();
  }

  /** Takes bytes that are known to be one frame, after what waits. */
  pushFrame(data: Uint8Array, time: Nanos): void {
    this.cut();
    this.frames++;
    this.sink.frame(0, time, data, 0, data.length);
  }

  expire(now: Nanos): void {
    const { deadline } = this;
    if (deadline !== undefined && now > deadline) this.end();
  }

  /** Settles every waiting byte, as at the end of a file. More may be pushed after. */
  end(): void {
    this.drain(true);
    this.flushMissed();
  }

  /** Settles every waiting byte where a link broke off: a line without its delimiter is missed. */
  cut(): void {
    this.drain(true, true);
    this.flushMissed();
  }

  /** For a live link, now and then: gives up a frame in hand that sound frames are waiting behind. */
  passFalseStart(now: Nanos): void {
    const { buffer, framer, framing, checks } = this;
    if (!framer.slides || this.waitingBytes === 0) return;
    const checksumSize = this.checksum?.size ?? (framer.protocol ? PROTOCOL_CHECKSUM_BYTES : 0);
    this.falseStart ??= new FalseStart(
      framer.headerSize + framer.footerSize + checksumSize,
      (bytes, onPiece) => {
        const sink: FrameSink = {
          frame: (_id, _time, _bytes, start, end) => onPiece(end - start, true),
          missed: (_time, _bytes, start, end) => onPiece(end - start, false),
        };
        const scout = new Extractor(framing, sink, checks);
        scout.push(bytes, 0n);
        scout.cut();
      },
    );
    const sound = this.falseStart.findSoundFrames(buffer, this.times, now);
    while (buffer.base + buffer.start < sound) {
      this.miss(1);
      this.drain(false);
    }
  }

  /** Hands on the latest missed bytes, which otherwise wait for the end of their run. */
  flushMissed(): void {
    if (this.missedRun > 0) this.handOnMissed(this.missedRun);
  }

  private drain(closed: boolean, cut = false): void {
    const { buffer, framer } = this;
    while (buffer.start < buffer.end) {
      const size = framer.measure(buffer, closed, cut);
      if (size > 0) {
        if (this.deliver(size)) buffer.start += size;
        else this.miss(framer.slides ? 1 : size);
      } else if (size !== NEED_MORE) this.miss(-size);
      else if (closed) this.miss(1);
      else break;
    }
  }

  /** Gives the frame at the buffer's start to the sink, unless it fails a check. */
  private deliver(size: number): boolean {
    const { buffer, framer, lastHeader } = this;
    let { bytes, start } = buffer;
    let end = start + size;
    let bodyEnd = end - framer.footerSize;
    if (framer.unstuff) {
      if (this.unstuffed.length < size) this.unstuffed = new Uint8Array(2 * size);
      end = bodyEnd = framer.unstuff(bytes, start, bodyEnd, this.unstuffed);
      if (end < 0) return false;
      bytes = this.unstuffed;
      start = 0;
    }
    // Senders of stuffed frames put a delimiter before them too, which is neither frame nor fault.
    const isPadding = end === start;
    if (!isPadding && !this.passes(bytes, start, bodyEnd)) return false;

    this.flushMissed();
    const time = this.times.advanceTo(buffer.base + buffer.start + size - 1);
    if (isPadding) return true;
    this.frames++;
    for (let i = 0; i < lastHeader.length; i++) lastHeader[i] = bytes[start + i];
    const ownTime = framer.protocol?.time?.(time) ?? time;
    this.sink.frame(this.idOf(bytes, start, bodyEnd), ownTime, bytes, start, end);
    return true;
  }

  private passes(bytes: Uint8Array, start: number, bodyEnd: number): boolean {
    const { checksum, framer, checks } = this;
    const holds = checksum
      ? checksum.holds(bytes, start, bodyEnd, framer.slides ? this.buffer.base : -1)
      : (framer.protocol?.checksumHolds(bytes, start, bodyEnd) ?? true);
    if (!holds) this.badChecksums++;
    return holds && (checks.payload?.(bytes.subarray(start + framer.headerSize, bodyEnd)) ?? true);
  }

  private idOf(bytes: Uint8Array, start: number, bodyEnd: number): number {
    const { idField } = this;
    if (!idField) return this.framer.protocol?.id(bytes, start, bodyEnd) ?? 0;
    if (start + idField.end > bodyEnd - (this.checksum?.size ?? 0)) return 0;
    const id = idField.read(bytes, start);
    return id > 0 && id <= MAX_ID ? id : 0;
  }

  private miss(count: number): void {
    this.buffer.start += count;
    this.missedBytes += count;
    this.missedRun += count;
    while (this.missedRun >= MISSED_PIECE_BYTES) this.handOnMissed(MISSED_PIECE_BYTES);
  }

  private handOnMissed(count: number): void {
    const { bytes, base, start } = this.buffer;
    const from = start - this.missedRun;
    this.missedRun -= count;
    const time = this.times.advanceTo(base + from + count - 1);
    this.sink.missed?.(time, bytes, from, from + count);
  }
}
