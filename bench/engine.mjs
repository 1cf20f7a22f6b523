// The app's engine: reopening, and each step of an operator's work on logs of extreme shapes.

import { setTimeout as sleep } from 'node:timers/promises';
import { dataFile, EXTREMES, profileFile, USUAL } from './data.mjs';
import {
  COMPARISON,
  duration,
  forgetIndexes,
  inTurn,
  median,
  printFaster,
  printHeading,
  printRow,
  verdict,
} from './measure.mjs';
import { servedEngine } from './served-engine.mjs';

const MAX_MEGABYTES = 600;
const VISITS = 3;
const SMALL_RECORDS = [
  '100 million records of 4 bytes (2 GB)',
  10 * USUAL,
  () => dataFile('binlog', 10 * USUAL, 'small'),
];
/** Lets the work that follows an open (dropouts, the offer of a profile) end before the next is timed. */
const SETTLE_MS = 1500;

printHeading('Reopening', ...COMPARISON);
const file = await dataFile('binlog', USUAL);
const engine = await servedEngine();
const opening = (prepare) => ({
  async before() {
    await engine.call('log.close');
    prepare?.();
    await sleep(SETTLE_MS);
  },
  work: async () => (await engine.open(file)).records,
});
const [first, again] = await inTurn([opening(forgetIndexes), opening()]);
await engine.stop();
printFaster('Reopen with the saved index', again, 'the first open', first, 10);

const profile = await profileFile();
const plots = [1, 5, 9, 13].map((id) => ({ view: 'time', sources: [{ field: `M${id}.level` }] }));

/** Each step is given the engine and the log's span of time. */
const STEPS = {
  Timeline: ({ call }, span) => call('timeline.get', { ...span, bins: 700, maxLanes: 16 }),
  async 'Four plots'({ call, until }, span) {
    await call('profile.use', { source: profile });
    await call('plots.set', plots);
    await until(({ plotData }) => plotData.scanning === undefined);
    await call('plots.traces', { ...span, columns: 1000 });
  },
  async Filter({ call, until }) {
    await call('filter.set', { filter: 'M7.level < 50' });
    const { rows } = await until(({ rows }) => rows.filtered && rows.scanning === undefined);
    if (rows.count === 0) throw new Error('The filter found nothing');
  },
};

/** One operator's visit: the time of each step, the longest wait for an answer, and the peak of memory. */
async function visit(path) {
  forgetIndexes();
  const engine = await servedEngine();
  const times = [];
  async function timed(work) {
    const start = performance.now();
    const result = await work();
    times.push(performance.now() - start);
    return result;
  }
  const wait = await engine.longestWaitDuring(async () => {
    const { start, end } = await timed(() => engine.open(path));
    for (const step of Object.values(STEPS))
      await timed(() => step(engine, { from: start, to: end }));
  });
  const peak = engine.peakMegabytes();
  // What is set up now would come back with the log.
  await engine.call('plots.set', []);
  await engine.call('filter.set', { filter: '' });
  await engine.call('profile.use', { source: null });
  await engine.call('log.close');
  await sleep(SETTLE_MS);
  await timed(() => engine.open(path));
  await engine.stop();
  return { times: [...times, wait], peak };
}

const columns = ['Open', ...Object.keys(STEPS), 'Reopen', 'Longest wait', 'Peak', 'Result'];
printHeading(`The engine, against a peak of ${MAX_MEGABYTES} MB`, 'Log', ...columns);
for (const [name, , make] of EXTREMES.toSpliced(1, 0, SMALL_RECORDS)) {
  const path = await make();
  const visits = [];
  while (visits.length < VISITS) visits.push(await visit(path));
  const cells = visits[0].times.map((_, k) =>
    duration(median(visits.map(({ times }) => times[k]))),
  );
  const peak = Math.round(Math.max(...visits.map(({ peak }) => peak)));
  printRow(name, ...cells, `${peak} MB`, verdict(peak < MAX_MEGABYTES));
}
