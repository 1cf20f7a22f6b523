import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { PublicKey } from '../../../shared/auth/handshake-types';
import { checkUserName, isUserName } from '../../../shared/auth/user-name';
import { hasCode, LogdeckError, toFailure } from '../../../shared/errors';
import type { KnownUser } from '../../../shared/sharing/share-status';
import { fileError, onFile } from '../../engine/files/file-error';
import { fingerprintOf, toPem } from './auth-crypto';
import { readPublicKey } from './key-files';

const ENDING = '.pub';

/** Who may connect: a `<user>.pub` for each. Nothing is cached, so a change counts at once. */
export class UsersFolder {
  constructor(
    readonly folder: string,
    private readonly allowWeakRsa?: boolean,
  ) {}

  /** Makes the folder, if there is none. */
  create(): this {
    onFile('create', this.folder, () => mkdirSync(this.folder, { recursive: true, mode: 0o700 }));
    return this;
  }

  /** Why `user` may not connect with `key`, if they may not. For the operator's eyes only. */
  objectionTo(user: string, key: PublicKey): string | undefined {
    try {
      if (this.keyOf(user) === key) return undefined;
      return `Their key, ${fingerprintOf(key)}, is not the one in ${this.fileOf(user)}.`;
    } catch (error) {
      return toFailure(error).message;
    }
  }

  /** Keeps a new user's key. An existing file is never replaced, whatever it holds. */
  add(user: string, key: PublicKey): void {
    const file = this.fileOf(user);
    try {
      writeFileSync(file, toPem(key), { flag: 'wx' });
    } catch (error) {
      if (!hasCode(error, 'EEXIST')) throw fileError(error, 'write', file);
      throw new LogdeckError('exists', `${user} has a key already.`, 'Remove the user first.');
    }
  }

  remove(user: string): void {
    const file = this.fileOf(user);
    onFile('remove', file, () => rmSync(file, { force: true }));
  }

  list(): KnownUser[] {
    return onFile('read', this.folder, () => readdirSync(this.folder))
      .filter((file) => file.endsWith(ENDING))
      .map((file) => file.slice(0, -ENDING.length))
      .filter(isUserName)
      .sort()
      .map((name) => {
        try {
          return { name, fingerprint: fingerprintOf(this.keyOf(name)) };
        } catch (error) {
          return { name, problem: toFailure(error).message };
        }
      });
  }

  private keyOf(user: string): PublicKey {
    return readPublicKey(this.fileOf(user), this.allowWeakRsa);
  }

  private fileOf(user: string): string {
    return join(this.folder, checkUserName(user) + ENDING);
  }
}
