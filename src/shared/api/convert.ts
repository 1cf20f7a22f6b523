import { z } from 'zod';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  TIME_UNITS,
  type ImportChoices,
  type Sender,
} from '../convert/import-choices';
import type { Failure } from '../errors';
import type { Outcome } from '../tools/outcome';
import { request } from './contract';
import { none, output, path, paths } from './schemas';

const text = z.string().max(256);

export const importChoices = z.object({
  profile: path.optional(),
  rebase: z.boolean().optional(),
  senders: z.array(text).optional(),
  ports: z.array(z.int().min(1).max(65_535)).optional(),
  bySender: z.boolean().optional(),
  timeColumn: text.optional(),
  timeUnit: z.enum(TIME_UNITS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  encoding: text.optional(),
}) satisfies z.ZodType<ImportChoices>;

/** Files of other formats that the user has opened, and how they were read. */
export interface Imported {
  files: string[];
  choices: ImportChoices;
  /** Of a capture. */
  senders: Sender[];
  warnings: string[];
  /** Why they are not open. Other choices may help. */
  failure?: Failure;
}

export interface ConvertState {
  /** The first file of another format that the open log is a temporary copy of. */
  importedFrom: string | null;
  imported: Imported | null;
}

export const convertRequests = {
  /** `more` files follow `file` in the log. */
  'tools.import': request(
    importChoices.extend({ file: path, more: paths.optional(), output }),
  ).replies<Outcome>(),
  /** Opens the files of `imported` again, read in another way. */
  'import.redo': request(importChoices),
  'import.dismiss': request(none),
  /** Keeps the temporary copy, with the profile that its import wrote. */
  'import.save': request(output).replies<Outcome>(),
};
