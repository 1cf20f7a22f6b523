// The desktop app in a real window: at 100 million records beside 100,000, and busy beside idle.

import { once } from 'node:events';
import { createServer } from 'node:net';
import { runnerImport } from 'vite';
import { dataFile, EXTREMES, profileFile, USUAL } from './data.mjs';
import { sendFrames } from './frame-stream.mjs';
import {
  COMPARISON,
  duration,
  forgetIndexes,
  freshOutput,
  median,
  printHeading,
  printRow,
  printWithin,
  quantile,
  RUNS,
  verdict,
} from './measure.mjs';
import * as inPage from './window-probes.mjs';

const SAMPLES = 60;
const BUSY_SECONDS = 10;
const LONGEST_TASK_MS = 100;

const { startDesktop } = (await runnerImport('./e2e/hosts.ts')).module;
const { page, stop } = await startDesktop([], process.env);
await page.getByRole('banner').waitFor();

async function call(name, input) {
  const outcome = await page.evaluate(
    (request) => globalThis.logdeck.send(...request),
    [name, input],
  );
  if (!outcome.ok) throw new Error(outcome.failure.message);
  return outcome.value;
}

async function settle() {
  await page.locator('.plots[aria-busy=false]').waitFor({ timeout: 300_000 });
  await page.getByRole('progressbar').first().waitFor({ state: 'detached', timeout: 300_000 });
  await page.waitForTimeout(2000);
}

const plotsOf = (fields) => fields.map((field) => ({ view: 'time', sources: [{ field }] }));

async function measureLog(file, records) {
  const firstRows = [];
  for (let round = 0; round <= RUNS; round++) {
    await call('log.close');
    await page.waitForTimeout(1000);
    forgetIndexes();
    firstRows.push(await page.evaluate(inPage.timeFirstRows, file));
  }
  await page.getByRole('contentinfo').getByText('indexed').waitFor({ timeout: 300_000 });
  await call('profile.use', { source: await profileFile() });
  await call('plots.set', plotsOf(['M1.level', 'M5.level', 'M9.level', 'M13.level']));
  await settle();
  const seeks = await page.evaluate(inPage.timeSeeks, { records, samples: SAMPLES });
  const zooms = await page.evaluate(inPage.timeZooms, SAMPLES);
  return {
    firstRows: median(firstRows.slice(1)),
    seek: quantile(seeks, 0.95),
    zoom: quantile(zooms, 0.95),
  };
}

const measureUsual = async (records) => measureLog(await dataFile('binlog', records), records);

function printBusy(work, busy, idle) {
  printWithin(
    `${work}: p95 frame time`,
    quantile(busy.frames, 0.95),
    'an idle window',
    quantile(idle.frames, 0.95),
    2,
  );
  const longest = busy.longestTask === 0 ? 'under 50 ms' : duration(busy.longestTask);
  printRow(
    `${work}: longest task`,
    longest,
    '',
    '',
    '',
    `${LONGEST_TASK_MS} ms`,
    verdict(busy.longestTask <= LONGEST_TASK_MS),
  );
}

try {
  printHeading('The window', ...COMPARISON);
  const [small, large] = [await measureUsual(USUAL / 100), await measureUsual(10 * USUAL)];
  printWithin(
    'First rows, 100 million records',
    large.firstRows,
    '100,000 records',
    small.firstRows,
    2,
  );
  printWithin(
    'Seek to painted rows (p95), 100 million',
    large.seek,
    '100,000 records',
    small.seek,
    2,
  );
  printWithin(
    'Zoom of four plots (p95), 100 million',
    large.zoom,
    '100,000 records',
    small.zoom,
    2,
  );

  await page.keyboard.press('0');
  await call('player.seek', { record: 0 });
  await settle();
  const idle = await page.evaluate(inPage.watchFrames, BUSY_SECONDS);
  await call('player.configure', { pace: { kind: 'speed', speed: 1000 }, loop: true });
  await call('player.play', { reverse: false });
  printBusy(
    'Playback at 1,000× with four plots',
    await page.evaluate(inPage.watchFrames, BUSY_SECONDS),
    idle,
  );
  await call('plots.set', []);

  const server = createServer({ noDelay: true }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const connected = once(server, 'connection');
  const sources = [{ device: `tcp://127.0.0.1:${server.address().port}`, profile: 'ubx' }];
  await call('capture.start', { sources, folder: freshOutput('capture') });
  const total = (BUSY_SECONDS + 5) * 200_000;
  const sending = sendFrames((await connected)[0], total, 200_000);
  await call(
    'plots.set',
    plotsOf(['iTOW', 'year', 'numSV', 'fixType'].map((name) => `NAV_PVT.${name}`)),
  );
  await page.waitForTimeout(3000);
  const capturing = await page.evaluate(inPage.watchFrames, BUSY_SECONDS);
  server.close();
  await sending;
  await page
    .getByRole('contentinfo')
    .getByText(`${total.toLocaleString('en-US')} records`)
    .first()
    .waitFor();
  await call('capture.stop');
  printBusy('Capture of 200,000 frames a second with four plots', capturing, idle);

  printHeading('The window on other shapes', 'Log', 'First rows', 'Seek (p95)', 'Zoom (p95)');
  for (const [name, records, make] of EXTREMES.slice(2)) {
    const { firstRows, seek, zoom } = await measureLog(await make(), records);
    printRow(name, ...[firstRows, seek, zoom].map(duration));
  }
} finally {
  await stop();
  freshOutput('');
}
