import { existsSync } from 'node:fs';
import { userFolder } from '../../engine/files/user-folders';
import { writeKeyPair } from './key-files';

const NAME = 'logdeck';

/** The key that the window uses unless it is given another. It is made at first use. */
export async function ownKey(): Promise<{ privateFile: string; publicFile: string }> {
  const [privateFile, publicFile] = ['key', 'pub'].map((ending) =>
    userFolder('config', 'keys', `${NAME}.${ending}`),
  );
  if (!existsSync(privateFile))
    await writeKeyPair(userFolder('config', 'keys'), NAME, { force: true });
  return { privateFile, publicFile };
}
