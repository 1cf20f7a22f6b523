import { scrypt as nodeScrypt } from 'node:crypto';

/** 32 MiB a hash. Keys made from a seed depend on these numbers, so they must never change. */
const COST = { N: 2 ** 15, r: 8, p: 1, maxmem: 2 ** 26 };

/** 32 bytes from a typed secret, however the keyboard composed its accents. */
export function scrypt(secret: string, salt: Uint8Array | string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    nodeScrypt(secret.normalize('NFC'), salt, 32, COST, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}
