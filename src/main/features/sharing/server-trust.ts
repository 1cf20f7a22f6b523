import { LogdeckError } from '../../../shared/errors';
import type { ServerIdentity } from '../../../shared/sharing/share-status';
import { fingerprintOf } from './auth-crypto';
import { readPublicKey } from './key-files';
import { knownServers } from './known-servers';

/** The fingerprint that `--trust` stands for: its own text, or that of the key in a file. */
export function pinnedFingerprint(trust: string, allowWeakRsa?: boolean): string {
  if (/^SHA256:[A-Za-z0-9+/]{43}$/.test(trust)) return trust;
  return fingerprintOf(readPublicKey(trust, allowWeakRsa));
}

/** True for a trusted server and false for a new one; throws for one that must be refused. */
export function isTrusted(server: ServerIdentity, pinned?: string): boolean {
  const forget = `"logdeck trust --forget ${server.address}", or Forget in the Connect dialog`;
  const known = pinned
    ? { fingerprint: pinned, trusted: true }
    : knownServers().find(({ address }) => address === server.address);
  if (!known) return false;
  if (known.fingerprint === server.fingerprint) {
    if (known.trusted) return true;
    throw new LogdeckError(
      'untrusted',
      `You have chosen not to trust ${server.address}.`,
      `To be asked again, use ${forget}.`,
    );
  }
  // Refusing one key says nothing against another, which may be the real server's.
  if (!known.trusted) return false;
  throw new LogdeckError(
    'key-changed',
    `THE KEY OF ${server.address} HAS CHANGED. Someone may be posing as this server. ` +
      `You trust ${known.fingerprint}, but it shows ${server.fingerprint}.`,
    "Neither your name nor a password was sent. Check the fingerprint with the server's operator" +
      (pinned ? '.' : `; if the key was replaced on purpose, use ${forget}.`),
  );
}
