import { type Framer, NEED_MORE, type Protocol } from './framer';
import { MAX_PDU_BYTES, ModbusExchange } from './modbus-exchange';
import type { StreamBuffer } from './stream-buffer';

const UNIT_AT = 6;

/** `transaction(2) 00 00 length(2) unit function data`. TCP has done the checking. */
export class ModbusTcpFramer implements Framer, Protocol {
  readonly headerSize = 0;
  readonly footerSize = 0;
  readonly slides = true;
  readonly protocol = this;
  private readonly exchange = new ModbusExchange();
  private transaction = -1;

  measure({ bytes, start, end }: StreamBuffer): number {
    if (end - start < UNIT_AT) return NEED_MORE;
    const length = bytes[start + 5];
    const zeros = bytes[start + 2] | bytes[start + 3] | bytes[start + 4];
    if (zeros !== 0 || length < 2 || length > 1 + MAX_PDU_BYTES) return -1;
    return end - start < UNIT_AT + length ? NEED_MORE : UNIT_AT + length;
  }

  checksumHolds(): boolean {
    return true;
  }

  id(bytes: Uint8Array, start: number, end: number): number {
    const unit = start + UNIT_AT;
    const transaction = bytes[start] * 256 + bytes[start + 1];
    // A client may ask again before it is answered.
    if (transaction !== this.transaction) this.exchange.forget();
    this.transaction = transaction;
    this.exchange.weigh(bytes, unit, end);
    return this.exchange.settle(bytes, unit, end - unit - 1);
  }
}
