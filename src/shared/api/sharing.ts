import { z } from 'zod';
import type { AuthState } from '../auth/handshake-types';
import { MAX_INFO_LENGTH, MAX_PASSWORD_LENGTH } from '../auth/limits';
import type { RemoteOptions } from '../devices/remote-options';
import {
  knownServerSchema,
  type ConnectedUser,
  type KnownServer,
  type KnownUser,
  type ServerIdentity,
  type ShareNotice,
} from '../sharing/share-status';
import { request } from './contract';
import { none, path } from './schemas';

const typed = z.string().trim().max(4096);
const password = z.string().trim().max(MAX_PASSWORD_LENGTH);

const keyChoice = z.object({
  /** A private key file; empty for the key that the app makes for itself. */
  key: typed,
  allowWeakRsa: z.boolean(),
});

/** What the two dialogs ask for, as typed. It is remembered, so it holds no password. */
export const shareFormSchema = keyChoice.extend({
  listen: typed,
  info: z.string().trim().max(MAX_INFO_LENGTH),
  users: typed,
});
export const connectFormSchema = keyChoice.extend({
  server: typed,
  user: typed,
  ids: typed,
  fromNow: z.boolean(),
});

export type KeyChoice = z.infer<typeof keyChoice>;
export type ShareForm = z.infer<typeof shareFormSchema>;
export type ConnectForm = z.infer<typeof connectFormSchema>;

export interface RunningShare {
  title: string;
  address: string;
  fingerprint: string;
  isLive: boolean;
  isPairing: boolean;
  connected: ConnectedUser[];
  /** The latest first. */
  notices: (ShareNotice & { id: number; clock: string })[];
}

export type SignInReply =
  | { outcome: 'unknown-server' | 'password-wanted'; server: ServerIdentity }
  /** With the source from which to record. */
  | { outcome: 'connected'; source: { device: string; remote: RemoteOptions } };

export interface SharingState {
  share: RunningShare | null;
  remoteForms: { share: ShareForm; connect: ConnectForm };
  /** The states that the latest sign-in has been in, in order. */
  handshake: AuthState[];
}

const usersFolder = z.object({ users: path, allowWeakRsa: z.boolean() });

export const sharingRequests = {
  'remote.key': request(keyChoice).replies<{ fingerprint: string; publicFile?: string }>(),
  'remote.servers': request(z.object({})).replies<KnownServer[]>(),
  'remote.remember': request(knownServerSchema),
  'remote.forget': request(z.object({ address: typed })),
  'remote.signIn': request(
    connectFormSchema.extend({ password: password.optional() }),
  ).replies<SignInReply>(),
  'remote.cancel': request(none),
  /** Shares the open log until it is closed. An empty password means no pairing. */
  'share.start': request(shareFormSchema.extend({ password })),
  'share.stop': request(none),
  'share.users': request(usersFolder).replies<KnownUser[]>(),
  'share.addUser': request(usersFolder.extend({ file: path, name: typed })),
  'share.removeUser': request(usersFolder.extend({ name: typed })),
};
