import { z } from 'zod';
import { MAX_SOURCES, sourceSchema } from '../devices/source';
import { SEND_FORMATS, type SendFormat } from './parse-send';

export const MAX_COMMANDS = 32;

const typed = z.string().max(4096).default('');

const commandSchema = z.object({
  name: typed,
  text: typed,
  format: z.enum(Object.keys(SEND_FORMATS) as SendFormat[]).default('crlf'),
  /** The index of the source whose device it goes to. */
  source: z.int().min(0).default(0),
  /** Empty for one that only its button sends. */
  every: typed,
});

export type SetupCommand = z.output<typeof commandSchema>;
export const BLANK_COMMAND: SetupCommand = commandSchema.parse({});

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
  keepParts: typed,
  keepSize: typed,
  ringEarlier: z.boolean().default(false),
  trigger: typed,
  before: typed,
  after: typed,
  alertOnly: z.boolean().default(false),
  sentId: typed,
  reopenInterval: typed,
  commands: z.array(commandSchema).max(MAX_COMMANDS).default([]),
});

export type Setup = z.output<typeof setupSchema>;
export type SetupSource = Setup['sources'][number];

/** The first device's missed bytes get this id, above those of the built-in binary protocols. */
export const FIRST_MISSED_ID = 99_999;
