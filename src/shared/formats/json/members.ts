import type { ZodType } from 'zod';
import type { Zod } from '../../fields/format';
import { nameSchema } from '../../fields/name-schema';
import type { Shape } from '../../fields/shape';

const MEMBER_TYPES = ['number', 'int64', 'uint64', 'bool', 'text'] as const;

/** A member of a JSON object, as a profile declares it. */
export interface Member {
  name: string;
  type: (typeof MEMBER_TYPES)[number];
  unit?: string;
}

export const membersSchema = (z: Zod): ZodType<Member[]> =>
  z.array(
    z.strictObject({
      name: nameSchema(z),
      type: z.enum(MEMBER_TYPES),
      unit: z.string().optional(),
    }),
  );

export const shapeOfMember = ({ name, type, unit }: Member): Shape => ({
  name,
  kind: type === 'number' ? 'float64' : type,
  unit,
});
