import { z } from 'zod';
import type { FieldTree } from '../profiles/field-tree';
import type { Failure } from '../errors';
import { MAX_PROFILE_BYTES } from '../limits';
import { C_TARGETS, type CTarget } from '../formats/c/model/targets';
import { BINARY_TYPES } from '../fields/field-types';
import type { Profile } from '../profiles/profile';
import { request } from './contract';
import { headerRequests } from './headers';
import { protoRequests } from './protos';
import { count, none, path } from './schemas';

export interface ProfileChoice {
  /** A built-in profile's name, or a file's path. */
  source: string;
  title: string;
  isBuiltIn: boolean;
  /** False for a built-in one and for a definition, such as a dialect, whose edits go into a copy. */
  isEditable: boolean;
  description?: string;
}

export interface ProfilesState {
  profile: (ProfileChoice & { content: Profile }) | null;
  /** Why the file could not be read again. The last good profile stays in use. */
  profileFailure: Failure | null;
  /** One that fits the open log, while the user has chosen none. It may be in use already. */
  profileOffer: (ProfileChoice & { isApplied: boolean }) | null;
  /** The built-in profiles, then the files used lately. */
  profileChoices: ProfileChoice[];
}

const name = z.string().max(256);
/** An edit goes to the profile's file. With none, or a built-in profile, it needs `saveAs`. */
const edit = z.object({ saveAs: path.optional() });

export const profilesRequests = {
  'profile.use': request(z.object({ source: path.nullable() })),
  'profile.combine': request(z.object({ files: z.array(path).min(2) })),
  'profile.declineOffer': request(none),
  'profile.saveAs': request(z.object({ saveAs: path })),
  /** The field's offset counts from the first byte of record `n`. */
  'profile.addField': request(
    edit.extend({
      n: count,
      messageName: name,
      field: z.object({
        name,
        offset: count,
        type: z.enum(BINARY_TYPES),
        count: count.optional(),
        scale: z.number().optional(),
        unit: name.optional(),
      }),
    }),
  ),
  /** Makes a message of the chunks that record `n` seems to hold. */
  'profile.addChunks': request(edit.extend({ n: count, messageName: name })),
  'profile.addStructs': request(
    edit.extend({
      declarations: z.string().max(MAX_PROFILE_BYTES),
      target: z.enum(Object.keys(C_TARGETS) as CTarget[]),
      ids: z.array(z.tuple([name, z.int32()])),
    }),
  ),
  ...headerRequests,
  ...protoRequests,
  'record.fields': request(z.object({ n: count })).replies<FieldTree | null>(),
};
