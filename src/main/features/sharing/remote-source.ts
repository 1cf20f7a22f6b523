import { FAILED } from '../../../shared/auth/auth-message';
import { fromFailure, hasCode, LogdeckError, toFailure } from '../../../shared/errors';
import type { RemoteOptions } from '../../../shared/devices/remote-options';
import { parseShareAddress } from '../../../shared/sharing/share-address';
import type { OpenLink } from '../../engine/devices/link';
import { LINK_LOST } from './channel';
import { readPrivateKey } from './key-files';
import { rememberServer } from './known-servers';
import { readSecret } from './read-secret';
import { pinnedFingerprint } from './server-trust';
import { signIn, type SignedIn } from './sign-in';
import { Subscription } from './subscription';
import { terminalQuestions } from './terminal-questions';

/** The device `logdeck://USER@HOST:PORT`. Each opening goes on where the one before was cut. */
export function remoteSource(
  url: string,
  { key, trust, passwordFile, allowWeakRsa }: RemoteOptions = {},
  questions = terminalQuestions,
): OpenLink {
  const address = parseShareAddress(url);
  if (!key) {
    const tip = 'Give it with --key FILE; "logdeck keygen NAME" makes one.';
    throw new LogdeckError('usage', `${url} needs your private key.`, tip);
  }
  const privateKey = readPrivateKey(key, allowWeakRsa);
  const pinned = trust && pinnedFingerprint(trust, allowWeakRsa);
  let password = passwordFile && readSecret(passwordFile);
  const subscription = new Subscription(address);
  /** Once we have been let in, nothing is asked again: a removed user must not pair anew unseen. */
  let admittedBy: string | undefined;

  async function connect(signal: AbortSignal): Promise<SignedIn> {
    for (;;) {
      const options = { address, privateKey, password, allowWeakRsa, signal };
      const result = await signIn({ ...options, pinned: admittedBy ?? pinned });
      const { server } = result;
      if (result.outcome === 'connected') {
        admittedBy = server.fingerprint;
        password = undefined;
        return result;
      }
      if (admittedBy) {
        const message = `${FAILED}: ${server.address} no longer knows ${address.user} by this key.`;
        throw new LogdeckError('not-verified', message);
      }
      if (result.outcome === 'password-wanted') password = await questions.password(server, signal);
      else rememberServer({ ...server, trusted: await questions.trust(server, signal) });
    }
  }

  return async (receiver, signal) => {
    const { channel, server, close } = await connect(signal).catch((error) => {
      // Silence from a server that has answered before is a bad link; otherwise, a wrong address.
      if (!admittedBy || !hasCode(error, 'timeout')) throw error;
      throw fromFailure({ ...toFailure(error), code: LINK_LOST });
    });
    const onLoss = (error: unknown): void => {
      const { code, message, tip } = toFailure(error);
      const said = code === LINK_LOST ? `Lost ${server.address}. ${message}` : message;
      if (code !== 'cancelled') receiver.closed(fromFailure({ code, message: said, tip }));
    };
    const received = subscription
      .receive(channel, (id, time, data) => receiver.record(id, time, data))
      .finally(close);
    received.then(() => receiver.closed(), onLoss);
    return { close: async () => close() };
  };
}
