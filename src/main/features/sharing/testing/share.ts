import { copyFileSync, mkdirSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { logBytes, record } from '../../../../shared/testing/binlog';
import { openLog } from '../../../engine/logs/open-log';
import { tcpServer } from '../../../testing/devices';
import { tempFile, tempFolder } from '../../../testing/files';
import { Feed } from '../feed';
import { readPrivateKey, writeKeyPair } from '../key-files';
import { PairingPassword } from '../pairing-password';
import { remoteSource } from '../remote-source';
import { ShareServer } from '../share-server';
import { UsersFolder } from '../users-folder';

export const HOST = '127.0.0.1';

export const numbered = (count, size = 8) =>
  Array.from({ length: count }, (_, n) =>
    record(1 + (n % 3), BigInt(n) * 1_000_003n, String(n).padEnd(size, '.')),
  );

/** Keys for a server (`rig`), a user whom it knows (`ada`) and one whom it does not (`eve`). */
export async function makeKeys() {
  const folder = tempFolder();
  const users = join(folder, 'users');
  mkdirSync(users);
  const [rig, ada, eve] = await Promise.all(
    ['rig', 'ada', 'eve'].map((name) => writeKeyPair(folder, name)),
  );
  copyFileSync(ada.publicFile, join(users, 'ada.pub'));
  return { folder, users, rig, ada, eve };
}

/** A server in this process, on a loopback port. It is closed when the running test ends. */
export async function startShare({ records = numbered(5), password, port = 0, ...rest } = {}) {
  const keys = rest.keys ?? (await makeKeys());
  const file = rest.file ?? tempFile('a.binlog', logBytes(records));
  const feed = new Feed(openLog(file).parts, rest.growth);
  const notices = [];
  const options = {
    listen: { host: HOST, port },
    privateKey: readPrivateKey(keys.rig.privateFile, true),
    info: 'Rig 7',
    users: new UsersFolder(keys.users, rest.allowWeakRsa),
    password: password && (await PairingPassword.from(password)),
    allowWeakRsa: rest.allowWeakRsa,
    handshakeTimeoutMs: rest.handshakeTimeoutMs,
    onNotice: ({ text }) => notices.push(text),
  };
  const server = await ShareServer.start(options, feed);
  onTestFinished(() => server.close());
  const said = () => notices.join('\n');
  return { keys, file, feed, records, server, port: server.endpoint.port, said };
}

/** A client of `share`. `open()` makes one connection, and gives the error that ended it, if any. */
export function clientOf(share, { user = 'ada', query = '', questions, port, ...options } = {}) {
  const { ada, rig } = share.keys;
  const url = `logdeck://${user}@${HOST}:${port ?? share.port}${query}`;
  const remote = { key: ada.privateFile, trust: rig.publicFile, ...options };
  const openLink = remoteSource(url, remote, questions);
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  const records = [];
  const onRecord = (id, time, data) => records.push(record(id, time, data));
  const open = () =>
    new Promise((closed) => {
      openLink({ record: onRecord, closed }, controller.signal).catch(closed);
    });
  return { records, open };
}

/** A cable to `port` that breaks whenever `limit` bytes have come down it, or then garbles them. */
export async function flakyCable(port, limit, garble = false) {
  const cable = { cuts: 0 };
  const listener = await tcpServer((near) => {
    const far = connect(port, HOST).on('error', () => near.end());
    let left = limit;
    near.on('close', () => far.destroy()).pipe(far);
    far.on('end', () => near.end());
    far.on('data', (chunk) => {
      near.write(chunk.subarray(0, left));
      if ((left -= chunk.length) > 0) return;
      cable.cuts++;
      far.destroy();
      if (garble) near.write(Buffer.alloc(40_000, 0x17));
      else near.end();
    });
  });
  return Object.assign(cable, { port: listener.port });
}
