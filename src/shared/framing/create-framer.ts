import { DEFAULT_MAX_FRAME_BYTES, MAX_PAYLOAD_BYTES } from '../limits';
import { BurstFramer } from './burst-framer';
import { CanFramer } from './can-framer';
import { DelimiterFramer } from './delimiter-framer';
import { FixedFramer } from './fixed-framer';
import type { Framer } from './framer';
import { fixedSize, type Framing } from './framing';
import { GnssFramer } from './gnss-framer';
import { HeaderFooterFramer } from './header-footer-framer';
import { IntegerField } from './integer-field';
import { LengthFramer } from './length-framer';
import { LineFramer } from './line-framer';
import { type Check, Marker } from './marker';
import { MavlinkFramer } from './mavlink-framer';
import { ModbusRtuFramer } from './modbus-rtu-framer';
import { ModbusTcpFramer } from './modbus-tcp-framer';
import { NmeaFramer } from './nmea-framer';
import { StuffedFramer } from './stuffed-framer';
import { StuffedLengthFramer } from './stuffed-length-framer';
import { Stuffing } from './stuffing';
import { unstuffCobs, unstuffSlip } from './unstuff';
import { VarintFramer } from './varint-framer';

/** PIP's replaceable checks. Those of header and footer take the place of comparing the bytes. */
export interface Checks {
  header?: Check;
  footer?: Check;
  /** Is given what lies between header and footer. */
  payload?: Check;
}

/** `framing` must have passed `framingSchema`. */
export function createFramer(framing: Framing, checks: Checks): Framer {
  const { mode, maxSize = DEFAULT_MAX_FRAME_BYTES } = framing;
  const header = new Marker(framing.header, checks.header);
  const footer = new Marker(framing.footer, checks.footer);
  const size = fixedSize(framing) ?? 0;
  switch (mode) {
    case 'none':
      return new BurstFramer(framing.maxSize ?? MAX_PAYLOAD_BYTES);
    case 'timeout':
    case 'idle':
      return new BurstFramer(maxSize);
    case 'header':
      return new FixedFramer(size, header, mode);
    case 'footer':
      return new FixedFramer(size, footer, mode);
    case 'size':
      return new FixedFramer(size, new Marker(), 'header');
    case 'header-footer':
      return new HeaderFooterFramer(header, footer, maxSize);
    case 'length': {
      const length = new IntegerField(framing.length!);
      return framing.escape === undefined
        ? new LengthFramer(header, length, footer, maxSize)
        : new StuffedLengthFramer(new Stuffing(framing), length, maxSize);
    }
    case 'stuffed':
      return new StuffedFramer(new Stuffing(framing), maxSize);
    case 'delimiter':
      return new DelimiterFramer(new Marker(framing.delimiter), maxSize, !framing.checksum);
    case 'line':
      return new LineFramer(maxSize);
    case 'slip':
      return new DelimiterFramer(new Marker('C0'), maxSize, false, unstuffSlip);
    case 'cobs':
      return new DelimiterFramer(new Marker('00'), maxSize, false, unstuffCobs);
    case 'varint':
      return new VarintFramer(maxSize);
    case 'nmea':
      return new NmeaFramer(maxSize);
    case 'gnss':
      return new GnssFramer(maxSize);
    case 'modbus':
      return new ModbusRtuFramer();
    case 'modbus-tcp':
      return new ModbusTcpFramer();
    case 'can':
      return new CanFramer();
    case 'mavlink':
      return new MavlinkFramer(framing.crcExtras);
  }
}
