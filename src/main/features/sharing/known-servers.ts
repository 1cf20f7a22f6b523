import { z } from 'zod';
import { LogdeckError } from '../../../shared/errors';
import { knownServerSchema, type KnownServer } from '../../../shared/sharing/share-status';
import { StoredFile } from '../../engine/files/stored-file';
import { userFolder } from '../../engine/files/user-folders';

const VERSION = 1;

const schema = z.object({ servers: z.array(knownServerSchema).default([]) });

/** Read anew for each use, since the window and commands all write it. */
function load() {
  return new StoredFile(userFolder('config', 'known-servers.json'), VERSION, schema, (message) => {
    // Going on in silence would make a changed key look like a first visit.
    throw new LogdeckError('trust-lost', message, 'Check each fingerprint anew when it is shown.');
  });
}

/** The servers that the user has been asked about, with the answers. */
export const knownServers = (): KnownServer[] => load().value.servers;

export function rememberServer(server: KnownServer): void {
  const store = load();
  const others = store.value.servers.filter(({ address }) => address !== server.address);
  store.update({ servers: [...others, server] });
}

export function forgetServer(address: string): void {
  const store = load();
  const servers = store.value.servers.filter((server) => server.address !== address);
  if (servers.length === store.value.servers.length) {
    throw new LogdeckError('unknown-server', `No answer is remembered for ${address}.`);
  }
  store.update({ servers });
}
