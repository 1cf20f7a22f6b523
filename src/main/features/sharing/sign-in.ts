import type { KeyObject } from 'node:crypto';
import { hostname } from 'node:os';
import type { AuthInput, AuthState } from '../../../shared/auth/handshake-types';
import { cancelled, LogdeckError, toFailure } from '../../../shared/errors';
import { printable } from '../../../shared/auth/json-packet';
import { formatEndpoint, type ShareAddress } from '../../../shared/sharing/share-address';
import type { ServerIdentity } from '../../../shared/sharing/share-status';
import { fingerprintOf } from './auth-crypto';
import { Authenticator, partyFor, type AuthQuestion } from './authenticator';
import { LINK_LOST, type Channel } from './channel';
import { handshakeDeadline } from './pending-handshakes';
import { isTrusted } from './server-trust';
import { connectTls } from './tls';

export interface SignInOptions {
  address: ShareAddress;
  privateKey: KeyObject;
  /** The one fingerprint to trust, in place of the remembered answers. */
  pinned?: string;
  password?: string;
  allowWeakRsa?: boolean;
  timeoutMs?: number;
  signal?: AbortSignal;
  onState?: (state: AuthState) => void;
}

export interface SignedIn {
  outcome: 'connected';
  server: ServerIdentity;
  channel: Channel;
  close(): void;
}

export interface SignInQuestion {
  outcome: 'unknown-server' | 'password-wanted';
  server: ServerIdentity;
}

/**
 * Connects and runs the handshake. A person takes longer to answer than a handshake may last, so a
 * question ends the connection: ask, and sign in again with the answer.
 */
export async function signIn(options: SignInOptions): Promise<SignedIn | SignInQuestion> {
  const { address, privateKey, password, allowWeakRsa, signal } = options;
  if (signal?.aborted) throw cancelled();
  const { channel, exporter } = connectTls(address.host, address.port);
  const clearDeadline = handshakeDeadline(channel, options.timeoutMs);
  const server = { address: formatEndpoint(address), fingerprint: '', info: '' };
  let auth: Authenticator | undefined;
  let question: SignInQuestion['outcome'] | undefined;

  const close = (): void => {
    signal?.removeEventListener('abort', close);
    channel.drop(cancelled());
    auth?.stop();
  };
  const decide = (asked: AuthQuestion): AuthInput => {
    if (asked.type === 'authorize') {
      server.fingerprint = fingerprintOf(asked.peer.key);
      server.info = printable(asked.peer.info);
      if (isTrusted(server, options.pinned)) return { type: 'authorized', granted: true };
      question = 'unknown-server';
    } else {
      if (password !== undefined) return { type: 'password-given', password };
      question = 'password-wanted';
    }
    return { type: 'stop' };
  };

  signal?.addEventListener('abort', close);
  try {
    const credentials = { user: address.user, info: hostname(), privateKey, allowWeakRsa };
    const party = partyFor({ role: 'client', ...credentials }, await exporter);
    auth = new Authenticator(channel, party, options.onState);
    await auth.run(decide);
    return { outcome: 'connected', server, channel, close };
  } catch (error) {
    close();
    if (question) return { outcome: question, server };
    const { code, message } = toFailure(error);
    if (code !== LINK_LOST && code !== 'timeout') throw error;
    const tip = 'Check the address, and that the share is running.';
    throw new LogdeckError(code, `Cannot connect to ${server.address}. ${message}`, tip);
  } finally {
    clearDeadline();
  }
}
