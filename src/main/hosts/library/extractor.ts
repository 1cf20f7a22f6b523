import type { Checks } from '../../../shared/framing/create-framer';
import { Extractor as EngineExtractor, type FrameSink } from '../../../shared/framing/extractor';
import { framingSchema } from '../../../shared/framing/framing';
import type { Nanos } from '../../../shared/time';
import { checkBytes, checked, checkTimes } from './check-arguments';
import type { Framing } from './framing';

export interface Frame {
  /** What the framing reads from the frame; 0 if that is no id which a record may have. */
  id: number;
  /** That of the read which held its last byte. */
  time: Nanos;
  /** With its header, checksum and footer. */
  data: Uint8Array;
}

export interface ExtractorOptions {
  checks?: Checks;
  /** Given each run of bytes that are in no frame. */
  onMissed?: (data: Uint8Array, time: Nanos) => void;
}

/** Cuts a stream into frames. Every byte ends up in a frame, or is counted as missed. */
export class Extractor {
  /** @internal */
  private readonly extractor: EngineExtractor;
  /** @internal */
  private readonly found: Frame[] = [];
  /** @internal */
  private readonly made = process.hrtime.bigint();

  constructor(framing: Framing, { checks, onMissed }: ExtractorOptions = {}) {
    const sink: FrameSink = {
      frame: (id, time, bytes, start, end) =>
        this.found.push({ id, time, data: bytes.slice(start, end) }),
      missed: (time, bytes, start, end) => onMissed?.(bytes.slice(start, end), time),
    };
    this.extractor = new EngineExtractor(checked('framing', framingSchema, framing), sink, checks);
  }

  get missedBytes(): number {
    return this.extractor.missedBytes;
  }

  /** Missed bytes over the size of a frame; where that varies, over the mean size so far. */
  get missedPackets(): number {
    return this.extractor.missedPackets;
  }

  /** The header of the last frame as it was received; undefined before the first. */
  get lastHeader(): Uint8Array | undefined {
    return this.extractor.frames > 0 ? this.extractor.lastHeader.slice() : undefined;
  }

  get badChecksums(): number {
    return this.extractor.badChecksums;
  }

  /** Takes one read, and gives the frames that it completes. `time` is by default that since the extractor was made. */
  push(data: Uint8Array, time: Nanos = process.hrtime.bigint() - this.made): Frame[] {
    checkBytes(data, 'A read');
    checkTimes({ time });
    this.extractor.expire(time);
    this.extractor.push(data, time);
    return this.found.splice(0);
  }

  /** Gives the frames among the bytes that still wait, as at the end of a stream. More may be pushed after. */
  end(): Frame[] {
    this.extractor.end();
    return this.found.splice(0);
  }
}
