import type { KeyObject } from 'node:crypto';
import { FAILED } from '../../../shared/auth/auth-message';
import type { Command } from '../../../shared/auth/handshake-types';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { Authenticator, partyFor, type AuthQuestion } from './authenticator';
import type { PairingPassword } from './pairing-password';
import type { SecureChannel } from './tls';
import type { UsersFolder } from './users-folder';

/** Who a server is, and whom it lets in. */
export interface Admission {
  privateKey: KeyObject;
  info: string;
  users: UsersFolder;
  password?: PairingPassword;
  allowWeakRsa?: boolean;
}

/** Runs a server's handshake with one caller. A refusal says what the caller is not told: why. */
export async function admit(
  { channel, exporter }: SecureChannel,
  host: string,
  { users, password, ...credentials }: Admission,
): Promise<{ auth: Authenticator; paired: boolean }> {
  let objection: string | undefined;
  let paired = false;

  const decide = async (question: AuthQuestion): Promise<Command> => {
    const { user, key } = auth.peer;
    if (question.type !== 'password-check' || !password) {
      objection = users.objectionTo(user, key);
      return { type: 'authorized', granted: objection === undefined };
    }
    const check = await password.check(question.password, host);
    objection = undefined;
    try {
      if (check.granted) users.add(user, key);
      paired = check.granted;
    } catch (error) {
      objection = toFailure(error).message;
    }
    return { type: 'password-checked', granted: paired, waitSeconds: check.waitSeconds };
  };

  const pairing = password !== undefined;
  const party = partyFor({ role: 'server', pairing, ...credentials }, await exporter);
  const auth = new Authenticator(channel, party);
  try {
    await auth.run(decide);
    return { auth, paired };
  } catch (error) {
    auth.stop();
    const { user } = auth.peer;
    if (!user) throw error;
    const { code, message } = toFailure(error);
    throw new LogdeckError(code, `${FAILED} as ${JSON.stringify(user)}. ${objection ?? message}`);
  }
}
