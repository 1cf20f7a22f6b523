import { z } from 'zod';
import { suggest } from '../fields/suggest';
import { framingSchema } from '../framing/framing';
import { INTEGER_TYPES as LENGTH_TYPES } from '../framing/integer-field';
import { nmeaId } from '../framing/nmea-id';
import { parseHex } from '../hex';
import { MAX_PAYLOAD_BYTES } from '../limits';
import { BINARY_TYPES, COLUMN_TYPES, isOneOf } from '../fields/field-types';
import type { Field } from './profile';

export const PROFILE_VERSION = 1;
const MAX_NAME_LENGTH = 128;
const TYPES = [...BINARY_TYPES, ...COLUMN_TYPES];

const amount = z.int().min(0).max(MAX_PAYLOAD_BYTES);
const count = z.union([amount, z.string()], {
  error: `Give a number up to ${MAX_PAYLOAD_BYTES}, prefixed, rest, or an earlier field's name`,
});
const character = z.string().regex(/^[\t\n -~]$/, 'Give one ASCII character, in quotes');

const name = z
  .string()
  .trim()
  .normalize()
  .min(1, 'A name cannot be empty')
  .max(MAX_NAME_LENGTH, `A name has at most ${MAX_NAME_LENGTH} characters`)
  .regex(/^[^`\p{Cc}]*$/u, 'A name cannot hold a backtick or a control character')
  .refine((text) => text !== '__proto__', 'This name is reserved');

const type = z.enum(TYPES, {
  error: ({ input }) =>
    isOneOf(TYPES, `${input}le`)
      ? `Add the byte order: ${input}le or ${input}be`
      : `There is no type "${input}". ${suggest(String(input), TYPES)}`,
});

const numbered = <Value extends z.ZodType>(value: Value) =>
  z.record(z.string().regex(/^-?\d+$/), value, {
    error: ({ code }) => (code === 'invalid_key' ? 'This key must be a whole number' : undefined),
  });

const field: z.ZodType<Field> = z.lazy(() =>
  z.strictObject({
    name,
    type: type.optional(),
    fields: z.array(field).optional(),
    chunks: numbered(field).optional(),
    offset: amount.optional(),
    count: count.optional(),
    size: count.optional(),
    bits: z.tuple([amount, amount.min(1)], { error: 'Write bits as [first, width]' }).optional(),
    scale: z.number().optional(),
    add: z.number().optional(),
    unit: z.string().optional(),
    enum: numbered(z.string()).optional(),
    optional: z.boolean().optional(),
    description: z.string().optional(),
  }),
);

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

const message = z.strictObject({
  id,
  name,
  fields: z.array(field).optional(),
  chunks: numbered(field).optional(),
  separator: character.optional(),
  terminator: character.optional(),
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
  offset: amount.default(0),
  length: z.strictObject({ offset: amount, type: z.enum(LENGTH_TYPES) }).optional(),
  trailer: amount.default(0),
  zeroFill: z.boolean().default(false),
});

/** The shape of a profile. The rules that span several keys are in `checkMessages`. */
export const profileSchema = z.strictObject({
  version: z
    .literal(PROFILE_VERSION, `This Logdeck reads profiles of version ${PROFILE_VERSION} only`)
    .optional(),
  name: name.optional(),
  description: z.string().optional(),
  framing: framingSchema.optional(),
  body: z.preprocess((rules) => [rules ?? []].flat(), z.array(bodyRule)),
  messages: z.array(message).default([]),
});
