import type { ZodType } from 'zod';
import { BINARY_TYPES, COLUMN_TYPES, isOneOf } from '../../fields/field-types';
import type { Zod } from '../../fields/format';
import { nameSchema } from '../../fields/name-schema';
import { suggest } from '../../fields/suggest';
import { MAX_PAYLOAD_BYTES } from '../../limits';
import type { Field, Members } from './field';

const TYPES = [...BINARY_TYPES, ...COLUMN_TYPES];

type MembersSchema = { [Key in keyof Members]-?: ZodType<Members[Key]> };

/** The shape of `fields` and `chunks`. The rules that span several keys are in `checkFields`. */
export function membersSchema(z: Zod): MembersSchema {
  const amount = z.int().min(0).max(MAX_PAYLOAD_BYTES);
  const count = z.union([amount, z.string()], {
    error: `Give a number up to ${MAX_PAYLOAD_BYTES}, prefixed, rest, or an earlier field's name`,
  });
  const type = z.enum(TYPES, {
    error: ({ input }) =>
      isOneOf(TYPES, `${input}le`)
        ? `Add the byte order: ${input}le or ${input}be`
        : `There is no type "${input}". ${suggest(String(input), TYPES)}`,
  });

  const numbered = <Value extends ZodType>(value: Value) =>
    z.record(z.string().regex(/^-?\d+$/), value, {
      error: ({ code }) => (code === 'invalid_key' ? 'This key must be a whole number' : undefined),
    });

  const field: ZodType<Field> = z.lazy(() =>
    z.strictObject({
      name: nameSchema(z),
      type: type.optional(),
      ...members,
      offset: amount.optional(),
      count: count.optional(),
      size: count.optional(),
      bits: z.tuple([amount, amount.min(1)], { error: 'Write bits as [first, width]' }).optional(),
      scale: z.number().optional(),
      add: z.number().optional(),
      unit: z.string().optional(),
      enum: numbered(z.string()).optional(),
      flags: numbered(z.string()).optional(),
      optional: z.boolean().optional(),
      description: z.string().optional(),
    }),
  );

  const members: MembersSchema = {
    fields: z.array(field).optional(),
    chunks: numbered(field).optional(),
  };
  return members;
}
