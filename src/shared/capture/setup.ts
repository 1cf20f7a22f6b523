import { z } from 'zod';
import { MAX_SOURCES, sourceSchema } from '../devices/source';

const typed = z.string().max(4096).default('');

/** What the capture dialog asks for, as it is saved. Sizes, times and bytes stay as they were typed. */
export const setupSchema = z.object({
  /** A source's `profile`, a name or a file, gives its framing unless it has one of its own. */
  sources: z
    .array(sourceSchema.extend({ profile: z.string().optional() }))
    .min(1)
    .max(MAX_SOURCES),
  /** Empty for the default folder. */
  folder: typed,
  prefix: typed,
  splitSize: typed,
  splitTime: typed,
  splitCount: typed,
  userHeader: typed,
  keepMissed: z.boolean().default(false),
});

export type Setup = z.output<typeof setupSchema>;
export type SetupSource = Setup['sources'][number];

/** The first device's missed bytes get this id, above those of the built-in binary protocols. */
export const FIRST_MISSED_ID = 99_999;
