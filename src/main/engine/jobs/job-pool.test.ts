import { expect, it, onTestFinished, vi } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { openLog } from '../logs/open-log';
import { WORKER } from '../../testing/cli';
import { tempFile } from '../../testing/files';
import { collectGarbage } from './collect-garbage';
import { JobPool } from './job-pool';

const logOf = (count) =>
  openLog(
    tempFile('a.binlog', logBytes(Array.from({ length: count }, (_, n) => record(1, n + 1)))),
  );

it('runs each job on its own log, as workers keep the last one and are told to drop it', async () => {
  const jobs = new JobPool(WORKER);
  onTestFinished(() => jobs.close());
  const query = { from: 0n, to: 10n ** 12n, bins: 1, ids: [1] };
  const count = async ({ parts }) => (await jobs.run('view', 'lanes', { parts, query }))[0];
  const [a, b] = [logOf(3), logOf(5)];
  const counts = [await count(a), await count(a), await count(b), await count(a)];
  await jobs.run('logs', 'index', [{ file: b.files[0] }]);
  counts.push(await count(a));

  vi.useFakeTimers({ toFake: ['setTimeout'] });
  jobs.drop(2 ** 30);
  const running = count(a);
  vi.runAllTimers();
  vi.useRealTimers();
  counts.push(await running, await count(a));
  expect(counts).toEqual([3, 3, 5, 3, 3, 3, 3]);
});

it('collects shared memory that is no longer used', async () => {
  const memory = new WeakRef(new SharedArrayBuffer(8));
  await new Promise(setImmediate);
  await collectGarbage();
  expect(memory.deref()).toBeUndefined();
});
