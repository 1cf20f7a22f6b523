import { createChecksum } from './checksums';
import { type Framer, NEED_MORE, type Protocol } from './framer';
import { IMPOSSIBLE, ModbusExchange } from './modbus-exchange';
import type { StreamBuffer } from './stream-buffer';

const CRC = createChecksum('crc16-modbus');
/** The unit before the PDU, and the CRC after it. */
const ENVELOPE_BYTES = 3;

/**
 * `unit function data crc`. USB adapters blur the silences that should part frames, so time plays
 * no part: a frame is the request or the reply of its function, whichever its CRC bears out.
 */
export class ModbusRtuFramer implements Framer, Protocol {
  readonly headerSize = 0;
  readonly footerSize = 0;
  readonly slides = true;
  readonly protocol = this;
  private readonly exchange = new ModbusExchange();

  measure({ bytes, start, end }: StreamBuffer, closed: boolean): number {
    if (end - start <= ENVELOPE_BYTES) return NEED_MORE;
    const { exchange } = this;
    exchange.weigh(bytes, start, end);
    const [first, second] = [exchange.request, exchange.reply]
      .filter((size) => size !== IMPOSSIBLE)
      .map((size) => (size || Infinity) + ENVELOPE_BYTES)
      .sort((a, b) => a - b);
    if (first === undefined) return this.miss();
    if (start + first > end) return NEED_MORE;
    if (second === undefined) return first;
    if (!this.checksumHolds(bytes, start, start + first)) {
      return start + second > end ? NEED_MORE : second;
    }
    // One CRC in 256 ends in a zero byte, and the frame's other bytes then pass as a frame too.
    const isAnswer = exchange.isAwaited && first === exchange.reply + ENVELOPE_BYTES;
    if (second !== first + 1 || isAnswer) return first;
    if (start + second > end) return closed ? first : NEED_MORE;
    return bytes[start + first] === 0 ? second : first;
  }

  /** Missed bytes may have been another request, so what follows answers none that is known. */
  private miss(): number {
    this.exchange.forget();
    return -1;
  }

  checksumHolds(bytes: Uint8Array, start: number, end: number): boolean {
    return CRC.update(CRC.initial, bytes, start, end) === 0;
  }

  id(bytes: Uint8Array, start: number, end: number): number {
    return this.exchange.settle(bytes, start, end - start - ENVELOPE_BYTES);
  }
}
