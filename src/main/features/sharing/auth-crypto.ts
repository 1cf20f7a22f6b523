import {
  constants,
  createHash,
  createHmac,
  createPublicKey,
  sign,
  timingSafeEqual,
  verify,
  type KeyObject,
} from 'node:crypto';
import type { AuthCrypto, PublicKey } from '../../../shared/auth/handshake-types';
import { formatCount } from '../../../shared/units';

const RSA_BITS = { weakest: 1024, sound: 2048, most: 16_384 };
const RSA_PSS = { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: 32 };

export function publicKeyOf(key: KeyObject): PublicKey {
  const publicHalf = key.type === 'public' ? key : createPublicKey(key);
  return publicHalf.export({ type: 'spki', format: 'der' }).toString('base64');
}

const toKeyObject = (key: PublicKey): KeyObject =>
  createPublicKey({ key: Buffer.from(key, 'base64'), type: 'spki', format: 'der' });

export function toPem(key: PublicKey): string {
  return toKeyObject(key).export({ type: 'spki', format: 'pem' }).toString();
}

export function fingerprintOf(key: PublicKey): string {
  const digest = createHash('sha256').update(Buffer.from(key, 'base64')).digest('base64');
  return `SHA256:${digest.replace(/=+$/, '')}`;
}

/** Completes "The key ...", if there is something against using it. */
export function keyFault(key: KeyObject, allowWeakRsa = false): string | undefined {
  if (key.asymmetricKeyType === 'ed25519') return undefined;
  if (key.asymmetricKeyType !== 'rsa') {
    return `is of type ${key.asymmetricKeyType}, not Ed25519 or RSA`;
  }
  const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;
  const size = `is RSA of ${formatCount(bits)} bits`;
  if (bits < RSA_BITS.weakest || bits > RSA_BITS.most) {
    return `${size}, outside ${formatCount(RSA_BITS.weakest)} to ${formatCount(RSA_BITS.most)}`;
  }
  if (bits >= RSA_BITS.sound || allowWeakRsa) return undefined;
  return `${size}, and fewer than ${formatCount(RSA_BITS.sound)} need --allow-weak-rsa`;
}

const digestFor = (key: KeyObject) => (key.asymmetricKeyType === 'rsa' ? 'sha256' : null);
const padded = (key: KeyObject) => (key.asymmetricKeyType === 'rsa' ? { key, ...RSA_PSS } : key);

/** The handshake's primitives, from Node: Ed25519 or RSA-PSS, and HMAC-SHA-256. */
export function authCrypto(privateKey: KeyObject, allowWeakRsa = false): AuthCrypto {
  return {
    sign: (text) =>
      sign(digestFor(privateKey), Buffer.from(text), padded(privateKey)).toString('base64'),
    faultOf(key) {
      try {
        const parsed = toKeyObject(key);
        // A second spelling of one key would get a second fingerprint.
        return publicKeyOf(parsed) === key ? keyFault(parsed, allowWeakRsa) : 'is not plain DER';
      } catch {
        return 'cannot be read';
      }
    },
    verify(key, text, signature) {
      const parsed = toKeyObject(key);
      const bytes = Buffer.from(signature, 'base64');
      return verify(digestFor(parsed), Buffer.from(text), padded(parsed), bytes);
    },
    hmac: (key, text) => createHmac('sha256', key).update(text).digest(),
    equal: (a, b) => a.length === b.length && timingSafeEqual(a, b),
  };
}
