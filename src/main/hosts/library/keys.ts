import type { PublicKey } from '../../../shared/auth/handshake-types';
import { LogdeckError } from '../../../shared/errors';
import * as keyFiles from '../../features/sharing/key-files';

export interface KeyPairOptions {
  /** One seed always gives one key, so the key is only as secret as its seed. Outer spaces do not count. */
  seed?: string;
  /** Whether existing files are replaced. */
  force?: boolean;
}

/** Writes a new Ed25519 pair as `<name>.key` and `<name>.pub`, as `logdeck keygen` does. */
export async function writeKeyPair(
  dir: string,
  name: string,
  { seed, force }: KeyPairOptions = {},
): Promise<keyFiles.KeyPairFiles> {
  if (seed !== undefined && (typeof seed !== 'string' || seed.trim() === ''))
    throw new LogdeckError('usage', 'A seed must be a string that is not empty.');
  return keyFiles.writeKeyPair(dir, name, { seed: seed?.trim(), force });
}

/** The key in a PEM file, to compare with a peer's. RSA of under 2,048 bits needs `allowWeakRsa`. */
export function readPublicKey(file: string, options?: { allowWeakRsa?: boolean }): PublicKey {
  return keyFiles.readPublicKey(file, options?.allowWeakRsa);
}
