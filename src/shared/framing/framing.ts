import { z } from 'zod';
import { parseHex } from '../hex';
import { DEFAULT_MAX_FRAME_BYTES, MAX_PAYLOAD_BYTES } from '../limits';
import { CHECKSUM_NAMES, createChecksum } from './checksums';
import { INTEGER_TYPES, integerSize } from './integer-field';

const FRAMING_MODES = [
  'none',
  'header',
  'footer',
  'header-footer',
  'size',
  'timeout',
  'length',
  'delimiter',
  'line',
  'idle',
  'slip',
  'cobs',
  'nmea',
  'mavlink',
  'stuffed',
  'gnss',
  'modbus',
  'modbus-tcp',
  'varint',
  'can',
] as const;

export type FramingMode = (typeof FRAMING_MODES)[number];

/** The modes of a protocol, which has its own checks and ids. */
export const isProtocol = (mode?: FramingMode): boolean =>
  ['nmea', 'mavlink', 'gnss', 'modbus', 'modbus-tcp', 'can'].some((one) => one === mode);

export const DEFAULT_TIMEOUT_MS = 100;
const MAX_TIMEOUT_MS = 3_600_000;
const MAX_MARKER_BYTES = 256;

const size = z.int().min(0).max(MAX_PAYLOAD_BYTES);
const u32 = z.int().min(0).max(0xffff_ffff);
const integerType = z.enum(INTEGER_TYPES);

const marker = z
  .string({ error: 'Write the bytes as hex in quotes, such as "B5 62"' })
  .superRefine((text, context) => {
    try {
      if (parseHex(text).length > MAX_MARKER_BYTES) {
        context.addIssue(`A marker has at most ${MAX_MARKER_BYTES} bytes`);
      }
    } catch {
      context.addIssue('Write two hex digits for each byte, such as "B5 62"');
    }
  });

const crc = z
  .strictObject({
    width: z.literal([8, 16, 24, 32]),
    poly: u32,
    init: u32.optional(),
    reflect: z.boolean().optional(),
    xorOut: u32.optional(),
  })
  .refine(({ width, poly, init = 0, xorOut = 0 }) => Math.max(poly, init, xorOut) < 2 ** width, {
    error: 'poly, init and xorOut must fit the width',
  });

const checksum = z
  .strictObject({
    algorithm: z.union([z.enum(CHECKSUM_NAMES), crc], {
      error: `Name one of ${CHECKSUM_NAMES.join(', ')}, or give a CRC as { width: 8, 16, 24 or 32, poly, init, reflect, xorOut }`,
    }),
    from: size.optional(),
    type: integerType.optional(),
  })
  .refine(({ algorithm, type }) => !type || integerSize(type) === createChecksum(algorithm).size, {
    path: ['type'],
    error: 'The type must be as wide as the checksum',
  });

const field = {
  offset: size,
  type: integerType,
  mask: u32.optional(),
  shift: z.int().min(0).max(31).optional(),
  add: z.int32().optional(),
};

const fields = z.strictObject({
  mode: z.enum(FRAMING_MODES),
  header: marker.optional(),
  footer: marker.optional(),
  delimiter: marker.optional(),
  /** For `stuffed`: the byte between frames. */
  flag: marker.optional(),
  /** For `stuffed` and `length`: the byte after this one was sent XORed with `escapeXor`. */
  escape: marker.optional(),
  escapeXor: marker.optional(),
  payloadSize: size.optional(),
  packetSize: size.optional(),
  /** In milliseconds. */
  timeout: z.number().positive().max(MAX_TIMEOUT_MS).optional(),
  maxSize: size.min(1).optional(),
  length: z.strictObject(field).optional(),
  checksum: checksum.optional(),
  id: z.strictObject(field).optional(),
  /** For `mavlink`: the CRC_EXTRA byte by message id, for messages of another dialect. */
  crcExtras: z.record(z.string().regex(/^\d{1,8}$/), z.int().min(0).max(255)).optional(),
});

/** How a stream is cut into frames. Plain data: parsing it again gives the same value. */
export type Framing = z.infer<typeof fields>;

const NEEDS: Partial<Record<FramingMode, (keyof Framing)[]>> = {
  footer: ['footer'],
  'header-footer': ['header', 'footer'],
  size: ['packetSize'],
  length: ['length'],
  delimiter: ['delimiter'],
  stuffed: ['flag', 'escape'],
};

const markerSize = (text = ''): number => parseHex(text).length;

/** The size of every frame, in the modes that have one. */
export function fixedSize(framing: Framing): number | undefined {
  const { mode, payloadSize = 0, packetSize = 0 } = framing;
  if (mode === 'size') return packetSize;
  if (mode === 'header' || mode === 'footer') return markerSize(framing[mode]) + payloadSize;
  return undefined;
}

function checkStuffing(framing: Framing, refuse: (key: keyof Framing, message: string) => void) {
  const { mode, escape = '', footer } = framing;
  if (mode !== 'stuffed' && mode !== 'length') {
    return refuse('escape', 'Only the modes stuffed and length take an escape');
  }
  const flagKey = mode === 'length' ? 'header' : 'flag';
  for (const key of [flagKey, 'escape', 'escapeXor'] as const) {
    if (key === 'escapeXor' && framing[key] === undefined) continue;
    if (markerSize(framing[key]) !== 1) return refuse(key, `With stuffing, ${key} is one byte`);
  }
  if (parseHex(escape)[0] === parseHex(framing[flagKey] ?? '')[0]) {
    refuse('escape', `The escape must differ from the ${flagKey}`);
  }
  if (markerSize(footer) > 0) refuse('footer', 'A stuffed frame has no footer');
}

/** The `framing:` section of a profile. */
export const framingSchema = fields.superRefine(
  (framing, context) => {
    const refuse = (key: keyof Framing, message: string): void =>
      context.addIssue({ code: 'custom', path: [key], message });
    const { mode, maxSize = DEFAULT_MAX_FRAME_BYTES } = framing;
    for (const key of NEEDS[mode] ?? []) {
      const value = framing[key];
      const missing = typeof value === 'string' ? markerSize(value) === 0 : value === undefined;
      if (missing) refuse(key, `Mode ${mode} needs ${key}`);
    }
    const frameSize = fixedSize(framing);
    if (mode === 'header' && frameSize === 0) {
      refuse('header', 'Mode header needs header or payloadSize');
    }
    if (frameSize !== undefined && frameSize > maxSize) {
      refuse('maxSize', `A frame of ${frameSize} bytes is over maxSize (${maxSize}); raise it`);
    }
    if (framing.checksum && isProtocol(mode)) {
      refuse('checksum', `Mode ${mode} has a checksum of its own`);
    }
    if (framing.escape !== undefined) checkStuffing(framing, refuse);
  },
  { when: ({ issues }) => issues.length === 0 },
);
