import { z } from 'zod';
import {
  C_TARGETS,
  type CTarget,
  LAYOUTS,
  MAX_HEADER_BYTES,
  MAX_HEADER_FILES,
} from '../formats/c/headers';
import {
  type HeaderReading,
  MAX_MESSAGE_IDS,
  type StructPlan,
  type StructPreview,
} from '../profiles/from-headers/struct-choice';
import { request } from './contract';
import { count, path } from './schemas';

const words = z.array(z.string().max(4096)).max(1024).optional();
const struct = z.object({ struct: z.string(), layout: z.enum(LAYOUTS) });
const chosen = z.object({
  reading: count,
  choices: z.array(struct.extend({ ids: z.array(z.int32()).min(1).max(MAX_MESSAGE_IDS) })),
});

/** The profile's requests for making messages of C++ structs. */
export const headerRequests = {
  /** `source` is files and folders, or else the text of a header. Nothing is saved. */
  'profile.readHeaders': request(
    z.object({
      source: z.union([z.array(path).max(MAX_HEADER_FILES), z.string().max(MAX_HEADER_BYTES)]),
      options: z.object({
        target: z.enum(Object.keys(C_TARGETS) as CTarget[]),
        includeFolders: words,
        defines: words,
        undefines: words,
      }),
    }),
  ).replies<HeaderReading>(),
  'profile.previewStruct': request(
    struct.extend({ reading: count, id: z.int32().optional() }),
  ).replies<StructPreview>(),
  'profile.planStructs': request(chosen).replies<StructPlan[]>(),
  /** Saves what `planStructs` tells of, as other edits of the profile are saved. */
  'profile.importStructs': request(chosen.extend({ saveAs: path.optional() })),
};
