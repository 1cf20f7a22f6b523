import type { RunningShare, ShareForm } from '../../../shared/api/sharing';
import { cancelled } from '../../../shared/errors';
import { formatEndpoint, parseEndpoint } from '../../../shared/sharing/share-address';
import type { ShareNotice } from '../../../shared/sharing/share-status';
import { logTitle } from '../../engine/logs/title';
import type { Session } from '../../engine/session/session';
import { Feed, listedParts } from './feed';
import { readPrivateKey } from './key-files';
import { PairingPassword } from './pairing-password';
import { ShareServer } from './share-server';
import { UsersFolder } from './users-folder';

const MAX_NOTICES = 100;
const STATUS_MS = 500;

export interface SessionShare {
  status(): RunningShare;
  stop(): Promise<void>;
}

/** Shares a window's open log, as it is arranged now. */
export async function shareSession(
  session: Session,
  { listen, info, key, users, allowWeakRsa }: ShareForm,
  password: string,
): Promise<SessionShare> {
  let notices: RunningShare['notices'] = [];
  const onNotice = (notice: ShareNotice): void => {
    const id = (notices.at(0)?.id ?? 0) + 1;
    const clock = new Date().toTimeString().slice(0, 8);
    notices = [{ ...notice, id, clock }, ...notices].slice(0, MAX_NOTICES);
  };
  const options = {
    listen: parseEndpoint(listen),
    privateKey: readPrivateKey(key, allowWeakRsa),
    users: new UsersFolder(users, allowWeakRsa).create(),
    password: password ? await PairingPassword.from(password) : undefined,
  };
  const parts = session.requireParts();
  const growth = session.isLive ? listedParts(() => parts.files, parts.rule) : undefined;
  const feed = new Feed(session.requireWholeLog().parts, growth);
  const wasRecorded = session.isRecorded;
  const server = await ShareServer.start({ ...options, info, allowWeakRsa, onNotice }, feed);
  if (session.parts !== parts) {
    await server.close();
    throw cancelled();
  }

  const { fingerprint } = server;
  const title = logTitle(parts.files);
  const address = formatEndpoint(server.endpoint);
  const isPairing = options.password !== undefined;
  const endWithRecording = (): void => {
    if (wasRecorded && !session.isRecorded) feed.finish();
  };
  endWithRecording();
  session.on('changed', endWithRecording);
  const timer = setInterval(() => session.state.touch('share'), STATUS_MS);
  return {
    status() {
      const { connected } = server;
      return { title, address, fingerprint, isPairing, isLive: feed.isLive, connected, notices };
    },
    stop() {
      clearInterval(timer);
      session.off('changed', endWithRecording);
      return server.close();
    },
  };
}
