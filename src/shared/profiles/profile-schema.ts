import { z } from 'zod';
import { MAX_BUS } from '../can/frame';
import { nameSchema } from '../fields/name-schema';
import { framingSchema } from '../framing/framing';
import { INTEGER_TYPES as LENGTH_TYPES } from '../framing/integer-field';
import { nmeaId } from '../framing/nmea-id';
import { parseHex } from '../hex';
import { MAX_PAYLOAD_BYTES } from '../limits';
import { FORMATS } from './formats';
import type { Message } from './profile';

export const PROFILE_VERSION = 1;
const MAX_KEY_FIELDS = 16;
export const MAX_INCLUDES = 64;

const amount = z.int().min(0).max(MAX_PAYLOAD_BYTES);

const name = nameSchema(z);

const oneId = z.union([
  z.int32(),
  // JSON has no hex numbers.
  z.stringFormat('hex id', /^(0x[\da-f]{1,7}|\d{1,9})$/i).transform(Number),
  z.stringFormat('NMEA address', /^[A-Z][A-Z0-9]{2,15}$/).transform(nmeaId),
]);

const id = z.union(
  [z.stringFormat('family', /^(any|--[A-Z]{3})$/), oneId.transform((one) => [one]), z.array(oneId)],
  { error: 'Give the id as a number, a list of numbers, any, or an NMEA address such as --GGA' },
);

const message: z.ZodType<Message> = z.strictObject({
  id,
  name,
  key: z.array(z.string()).max(MAX_KEY_FIELDS).optional(),
  covers: z.array(name).optional(),
  section: z.int().min(0).optional(),
  ...(Object.assign({}, ...FORMATS.map((format) => format.keys(z))) as object),
  description: z.string().optional(),
});

const hex = z.string().transform((text, context) => {
  try {
    return parseHex(text);
  } catch {
    context.addIssue('Write two hex digits for each byte, such as "B5 62"');
    return z.NEVER;
  }
});

const bodyRule = z.strictObject({
  header: hex.optional(),
  after: z.string().min(1).max(16).optional(),
  offset: amount.default(0),
  length: z.strictObject({ offset: amount, type: z.enum(LENGTH_TYPES) }).optional(),
  trailer: amount.default(0),
  zeroFill: z.boolean().default(false),
});

const body = z.preprocess((rules) => [rules ?? []].flat(), z.array(bodyRule));
const idOffset = z.int32().min(0).optional();

const include = z.preprocess(
  (entry) => (typeof entry === 'string' ? { from: entry } : entry),
  z.strictObject({
    from: z.string().trim().min(1),
    idOffset,
    id: z.int32().optional(),
    bus: z.int().min(0).max(MAX_BUS).optional(),
  }),
);

/** The shape of a profile. The rules that span several keys are in `checkMessages`. */
export const profileSchema = z.strictObject({
  version: z
    .literal(PROFILE_VERSION, `This Logdeck reads profiles of version ${PROFILE_VERSION} only`)
    .optional(),
  name: name.optional(),
  description: z.string().optional(),
  framing: framingSchema.optional(),
  body,
  include: z.preprocess((list) => [list].flat(), z.array(include).max(MAX_INCLUDES)).optional(),
  sections: z
    .array(z.strictObject({ framing: framingSchema.optional(), body, idOffset }))
    .max(MAX_INCLUDES)
    .optional(),
  messages: z.array(message).default([]),
  formulas: z
    .array(z.strictObject({ name, of: z.string(), unit: z.string().optional() }))
    .optional(),
});
