import { createHash } from 'node:crypto';
import { z } from 'zod';
import { membersSchema } from '../../../shared/formats/struct/field-schema';
import type { ImportedStruct } from '../../../shared/profiles/from-headers/plan-message';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';

const VERSION = 1;

const schema = z.object({
  structs: z
    .array(z.object({ struct: z.string(), ids: z.array(z.int32()), ...membersSchema(z) }))
    .default([]),
});

/** What headers last gave a profile's file. Whatever differs from it there is the user's own. */
export function lastImportOf(
  profileFile: string,
  onSetAside: (message: string) => void,
): StoredFile<{ structs: ImportedStruct[] }> {
  const name = createHash('sha1').update(profileFile).digest('hex');
  return new StoredFile(
    userFolder('config', 'header-imports', `${name}.json`),
    VERSION,
    schema,
    onSetAside,
  );
}
