import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { endianness } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { fromWire } from '../../../shared/api/wire';
import { tempFolder } from '../files';

export const RELEASE = resolve('src/main/testing/released/0.1.0');

const digest = (algorithm, data) => createHash(algorithm).update(data).digest('hex');

const rooted = (file, root) =>
  fs.readFileSync(file, 'utf8').replaceAll('$ROOT', JSON.stringify(root).slice(1, -1));

/** One of the release's lists or answers, as it would be with its files in `root`. */
export const released = (name, root = '') => fromWire(rooted(join(RELEASE, name), root));

/** A saved index holds only for the file that it names by size, times and inode. */
function restamp(index, log) {
  const bytes = fs.readFileSync(index);
  const end = 24 + bytes.readUInt32LE(20);
  const { size, mtimeMs, ctimeMs, ino } = fs.statSync(log);
  const stamp = [2, endianness(), size, mtimeMs, ctimeMs, ino].join();
  const json = Buffer.from(JSON.stringify({ ...JSON.parse(bytes.subarray(24, end)), stamp }));
  const body = Buffer.concat([json, bytes.subarray(end)]);
  bytes.write(digest('sha1', body), 'hex');
  bytes.writeUInt32LE(json.length, 20);
  fs.writeFileSync(index, Buffer.concat([bytes.subarray(0, 24), body]));
}

/** The names are worked out as the release did, so that a change of rule loses the files. */
function nameByLogs(root) {
  const [oven, gap, long] = ['oven', 'gap', 'long'].map((n) => join(root, 'logs', `${n}.binlog`));
  const { ino, birthtimeMs } = fs.statSync(gap);
  restamp(join(root, 'cache/indexes/long.index'), long);
  const names = {
    'config/workspaces/oven.json': `oven-${digest('sha256', oven).slice(0, 16)}.json`,
    'config/gaps/gap.json': `${digest('sha256', `${gap}\n${ino}\n${birthtimeMs}`).slice(0, 32)}.json`,
    'cache/indexes/long.index': `${digest('sha1', long)}.index`,
  };
  for (const [file, name] of Object.entries(names)) {
    fs.renameSync(join(root, file), join(root, file, '..', name));
  }
}

/** A folder with all that the release stored. It is the app's home until the running test ends. */
export function unpack() {
  const root = fs.realpathSync(tempFolder());
  fs.cpSync(join(RELEASE, 'stored'), root, { recursive: true });
  for (const name of fs.readdirSync(root, { recursive: true })) {
    const file = join(root, name);
    if (name.endsWith('.json')) fs.writeFileSync(file, rooted(file, root));
    if (name.endsWith('.key')) fs.chmodSync(file, 0o600);
  }
  nameByLogs(root);
  vi.stubEnv('LOGDECK_HOME', root);
  onTestFinished(() => void vi.unstubAllEnvs());
  return root;
}
