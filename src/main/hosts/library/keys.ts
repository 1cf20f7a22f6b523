import type { PublicKey } from '../../../shared/auth/handshake-types';
import * as keyFiles from '../../features/sharing/key-files';

/** Writes a new Ed25519 pair as `<name>.key` and `<name>.pub`, as `logdeck keygen` does. */
export function writeKeyPair(dir: string, name: string): Promise<keyFiles.KeyPairFiles> {
  return keyFiles.writeKeyPair(dir, name);
}

/** The key in a PEM file, to compare with a peer's. */
export function readPublicKey(file: string): PublicKey {
  return keyFiles.readPublicKey(file);
}
