import type { ZodType } from 'zod';
import { MAX_NAME_LENGTH } from './distinct-names';
import type { Zod } from './format';

/** The name of a profile, a message or a field: whatever a path can spell. */
export function nameSchema(z: Zod): ZodType<string> {
  return z
    .string()
    .trim()
    .normalize()
    .min(1, 'A name cannot be empty')
    .max(MAX_NAME_LENGTH, `A name has at most ${MAX_NAME_LENGTH} characters`)
    .regex(/^[^`\p{Cc}]*$/u, 'A name cannot hold a backtick or a control character')
    .refine((text) => text !== '__proto__', 'This name is reserved');
}
