import type { CHECKSUM_NAMES } from '../../../shared/framing/checksums';
import type { FramingMode } from '../../../shared/framing/framing';
import type { IntegerLayout, IntegerType } from '../../../shared/framing/integer-field';

/** How a stream is cut into frames: the `framing` section of a profile. Bytes are given as hex. */
export interface Framing {
  mode: FramingMode;
  header?: string;
  footer?: string;
  delimiter?: string;
  /** For `stuffed`: the byte between frames. */
  flag?: string;
  /** For `stuffed` and `length`: the byte after this one was sent XORed with `escapeXor` (20). */
  escape?: string;
  escapeXor?: string;
  payloadSize?: number;
  packetSize?: number;
  /** In milliseconds. */
  timeout?: number;
  maxSize?: number;
  length?: IntegerLayout;
  checksum?: {
    algorithm:
      | (typeof CHECKSUM_NAMES)[number]
      | {
          width: 8 | 16 | 24 | 32;
          poly: number;
          init?: number;
          reflect?: boolean;
          xorOut?: number;
        };
    from?: number;
    type?: IntegerType;
  };
  id?: IntegerLayout;
  /** For `mavlink`: the CRC_EXTRA byte by message id, for messages of another dialect. */
  crcExtras?: Record<string, number>;
}
