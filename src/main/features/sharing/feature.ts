import { existsSync } from 'node:fs';
import type {
  ConnectForm,
  KeyChoice,
  sharingRequests,
  SignInReply,
} from '../../../shared/api/sharing';
import type { AuthState } from '../../../shared/auth/handshake-types';
import { LogdeckError } from '../../../shared/errors';
import { parseShareAddress, shareUrl } from '../../../shared/sharing/share-address';
import type { Feature } from '../../engine/session/feature';
import type { Session } from '../../engine/session/session';
import { fingerprintOf, publicKeyOf } from './auth-crypto';
import { readPrivateKey, readPublicKey } from './key-files';
import { forgetServer, knownServers, rememberServer } from './known-servers';
import { ownKey } from './own-key';
import { sharingForms } from './sharing-forms';
import { shareSession, type SessionShare } from './session-share';
import { signIn } from './sign-in';
import { UsersFolder } from './users-folder';

const keyFiles = async ({ key }: KeyChoice) =>
  key ? { privateFile: key, publicFile: undefined } : ownKey();

const usersOf = ({ users, allowWeakRsa }: { users: string; allowWeakRsa: boolean }) =>
  new UsersFolder(users, allowWeakRsa);

/** Sharing the open log, and signing in to a share, from which a capture then records. */
export function sharingFeature(session: Session): Feature<typeof sharingRequests> {
  const { state, reports } = session;
  const forms = sharingForms((message) => reports.notify('warning', message));
  let share: SessionShare | undefined;
  let handshake: AuthState[] = [];
  let signingIn: AbortController | undefined;

  state.provide('share', () => share?.status() ?? null);
  state.provide('remoteForms', () => forms.value);
  state.provide('handshake', () => handshake);

  const remember = (changes: Partial<typeof forms.value>): void => {
    forms.update(changes);
    state.touch('remoteForms');
  };
  const showStates = (states: AuthState[]): void => {
    handshake = states;
    state.touch('handshake');
  };
  const cancelSignIn = (): void => {
    signingIn?.abort();
    showStates([]);
  };
  const stopShare = async (): Promise<void> => {
    const stopped = share?.stop();
    share = undefined;
    state.touch('share');
    await stopped;
  };
  session.on('closing', () => {
    if (share) reports.notify('info', 'Sharing has stopped, since its log was closed.');
    stopShare().catch(reports.fail);
  });

  async function signInWith(form: ConnectForm, password?: string): Promise<SignInReply> {
    cancelSignIn();
    const { signal } = (signingIn = new AbortController());
    const { allowWeakRsa } = form;
    const device = shareUrl(form);
    const { privateFile } = await keyFiles(form);
    const result = await signIn({
      address: parseShareAddress(device),
      privateKey: readPrivateKey(privateFile, allowWeakRsa),
      password,
      allowWeakRsa,
      signal,
      onState: (next) => next !== 'NotConnected' && showStates([...handshake, next]),
    });
    if (result.outcome !== 'connected') return result;
    result.close();
    remember({ connect: form });
    const remote = { key: privateFile, trust: result.server.fingerprint, allowWeakRsa };
    return { outcome: 'connected', source: { device, remote } };
  }

  return {
    handlers: {
      async 'remote.key'(choice) {
        const { privateFile, publicFile } = await keyFiles(choice);
        const key = publicKeyOf(readPrivateKey(privateFile, choice.allowWeakRsa));
        return { fingerprint: fingerprintOf(key), publicFile };
      },
      'remote.servers': knownServers,
      'remote.remember': rememberServer,
      'remote.forget': ({ address }) => forgetServer(address),
      'remote.signIn': ({ password, ...form }) => signInWith(form, password),
      'remote.cancel': cancelSignIn,
      async 'share.start'({ password, ...form }) {
        const { privateFile } = await keyFiles(form);
        const started = await shareSession(session, { ...form, key: privateFile }, password);
        if (share) {
          await started.stop();
          throw new LogdeckError('busy', 'The log is being shared already.');
        }
        share = started;
        state.touch('share');
        remember({ share: form });
      },
      'share.stop': stopShare,
      'share.users': (folder) => (existsSync(folder.users) ? usersOf(folder).list() : []),
      'share.addUser': ({ file, name, ...folder }) =>
        usersOf(folder).create().add(name, readPublicKey(file, folder.allowWeakRsa)),
      'share.removeUser': ({ name, ...folder }) => usersOf(folder).remove(name),
    },
    activity: () => share && 'A log is being shared.',
    close() {
      cancelSignIn();
      return stopShare();
    },
  };
}
