import { hostname } from 'node:os';
import { z } from 'zod';
import { connectFormSchema, shareFormSchema } from '../../../shared/api/sharing';
import { DEFAULT_ENDPOINT, formatEndpoint } from '../../../shared/sharing/share-address';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';

const VERSION = 1;
const OWN_KEY = { key: '', allowWeakRsa: false };

const schema = z.object({
  share: shareFormSchema.default(() => ({
    ...OWN_KEY,
    listen: formatEndpoint(DEFAULT_ENDPOINT),
    info: hostname(),
    users: userFolder('config', 'users'),
  })),
  connect: connectFormSchema.default({ ...OWN_KEY, server: '', user: '', ids: '', fromNow: false }),
});

/** What the Share and Connect dialogs were last used with. */
export function sharingForms(
  onSetAside: (message: string) => void,
): StoredFile<z.output<typeof schema>> {
  return new StoredFile(userFolder('config', 'sharing.json'), VERSION, schema, onSetAside);
}
