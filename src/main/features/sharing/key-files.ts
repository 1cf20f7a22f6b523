import { createPrivateKey, createPublicKey, randomBytes, type KeyObject } from 'node:crypto';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PublicKey } from '../../../shared/auth/handshake-types';
import { checkUserName } from '../../../shared/auth/user-name';
import { LogdeckError } from '../../../shared/errors';
import { onFile } from '../../engine/files/file-error';
import { checkOutput, writeWhole } from '../../engine/files/output';
import { readText } from '../../engine/files/read-text';
import { fingerprintOf, keyFault, publicKeyOf, toPem } from './auth-crypto';
import { scrypt } from './scrypt';

const MAX_KEY_FILE_BYTES = 64_000;
/** The PKCS#8 wrapping of an Ed25519 key's 32 bytes (RFC 8410). */
const ED25519_PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');
const SEED_SALT = 'logdeck key from seed 1';

const PEM_READERS: Record<string, ((key: Buffer) => KeyObject) | undefined> = {
  'PRIVATE KEY': (key) => createPrivateKey({ key, format: 'der', type: 'pkcs8' }),
  'RSA PRIVATE KEY': (key) => createPrivateKey({ key, format: 'der', type: 'pkcs1' }),
  'PUBLIC KEY': (key) => createPublicKey({ key, format: 'der', type: 'spki' }),
  'RSA PUBLIC KEY': (key) => createPublicKey({ key, format: 'der', type: 'pkcs1' }),
};

function readKey(file: string, type: 'private' | 'public', allowWeakRsa?: boolean): KeyObject {
  const refuse = (fault: string, tip = 'Make a key with "logdeck keygen NAME".') =>
    new LogdeckError('bad-key', `The key in ${file} ${fault}.`, tip);
  const text = readText(file, MAX_KEY_FILE_BYTES);
  if (/BEGIN ENCRYPTED|Proc-Type: 4,ENCRYPTED/.test(text)) {
    throw refuse('is locked with a passphrase', 'Unlock it with "openssl pkey -in OLD -out NEW".');
  }
  if (/BEGIN OPENSSH|^ssh-\w+ /m.test(text)) throw refuse("is in OpenSSH's format, not PEM");
  const [, label = '', body] = /-----BEGIN ([A-Z ]+)-----([^-]*)-----END \1-----/.exec(text) ?? [];
  const read = PEM_READERS[label];
  if (!read) throw refuse('is not an Ed25519 or RSA key in PEM');
  let key: KeyObject;
  try {
    key = read(Buffer.from(body, 'base64'));
  } catch {
    throw refuse('is damaged');
  }
  if (key.type !== type) {
    const tip = `Give the ${type === 'public' ? '.pub' : '.key'} file.`;
    throw refuse(`is a ${key.type} key, where a ${type} one is needed`, tip);
  }
  const fault = keyFault(key, allowWeakRsa);
  if (fault) throw refuse(fault);
  return key;
}

export const readPrivateKey = (file: string, allowWeakRsa?: boolean): KeyObject =>
  readKey(file, 'private', allowWeakRsa);

export const readPublicKey = (file: string, allowWeakRsa?: boolean): PublicKey =>
  publicKeyOf(readKey(file, 'public', allowWeakRsa));

/** A warning, if others than its owner may read a file that holds a secret. */
export function exposureOf(file: string): string | undefined {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (process.platform === 'win32' || !stats?.isFile() || !(stats.mode & 0o044)) return undefined;
  return `Other users can read ${file}. Restrict it with "chmod 600".`;
}

export interface KeyPairFiles {
  privateFile: string;
  publicFile: string;
  fingerprint: string;
}

/** Writes a new Ed25519 pair as `<name>.key` and `<name>.pub`. One seed always gives one key. */
export async function writeKeyPair(
  dir: string,
  name: string,
  { seed, force }: { seed?: string; force?: boolean } = {},
): Promise<KeyPairFiles> {
  checkUserName(name);
  const [privateFile, publicFile] = ['key', 'pub'].map((ending) => join(dir, `${name}.${ending}`));
  const secret = seed === undefined ? randomBytes(32) : await scrypt(seed, SEED_SALT);
  const der = Buffer.concat([ED25519_PKCS8_PREFIX, secret]);
  const privateKey = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const publicKey = publicKeyOf(privateKey);

  onFile('create', dir, () => mkdirSync(dir, { recursive: true }));
  checkOutput({ file: publicFile, force });
  const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
  writeWhole({ file: privateFile, force }, [], (to) => writeFileSync(to, pem, { mode: 0o600 }));
  writeWhole({ file: publicFile, force }, [], (to) => writeFileSync(to, toPem(publicKey)));
  return { privateFile, publicFile, fingerprint: fingerprintOf(publicKey) };
}
