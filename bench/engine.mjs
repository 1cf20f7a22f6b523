// The app's engine: reopening, and its peak memory on the largest logs.

import { setTimeout as sleep } from 'node:timers/promises';
import { dataFile, profileFile, USUAL } from './data.mjs';
import {
  COMPARISON,
  forgetIndexes,
  inTurn,
  printFaster,
  printHeading,
  printRow,
  verdict,
} from './measure.mjs';
import { servedEngine } from './served-engine.mjs';

const MAX_MEGABYTES = 600;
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

printHeading('Memory', 'Log', 'Peak of the engine', 'Target', 'Result');
for (const [name, shape] of [
  ['100 million records of 4 bytes (2 GB)', 'small'],
  ['100 million usual records (8 GB)', 'usual'],
]) {
  forgetIndexes();
  const path = await dataFile('binlog', 10 * USUAL, shape);
  const { call, until, open, peakMegabytes, stop } = await servedEngine();
  const { start, end, records } = await open(path);
  await call('profile.use', { source: await profileFile() });
  await call('plots.set', [{ view: 'time', sources: [{ field: 'M7.level' }] }]);
  await call('filter.set', { filter: 'M7.level == 42' });
  await until(
    ({ rows, plotData }) =>
      rows.scanning === undefined && rows.count > 0 && plotData.scanning === undefined,
  );
  await call('timeline.get', { from: start, to: end, bins: 700, maxLanes: 16 });
  await call('plots.traces', { from: start, to: end, columns: 1000 });
  await call('record.get', { n: records - 1 });
  await call('plots.set', []);
  const peak = Math.round(peakMegabytes());
  await stop();
  printRow(name, `${peak} MB`, `under ${MAX_MEGABYTES} MB`, verdict(peak < MAX_MEGABYTES));
}
