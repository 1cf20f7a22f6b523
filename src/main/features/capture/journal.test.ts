import { appendFileSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { fromSeconds, toSeconds } from '../../../shared/time';
import { eventsFileOf, readEvents } from '../../engine/logs/events-file';
import { openLog } from '../../engine/logs/open-log';
import { testEngine } from '../../testing/engine';
import { tempFolder } from '../../testing/files';
import { partsIn } from '../../testing/recording';
import { Recorder } from './recorder';

/** Records by a clock that `script` sets, and gives the folder. */
async function recordBy(script, split = {}) {
  const dir = join(tempFolder(), 'logs');
  let now = 0n;
  const quiet = () => {};
  const host = { now: () => now, onEvent: quiet, onWarning: quiet, onPart: quiet, onEnd: quiet };
  const recorder = new Recorder({ sources: [], output: { dir, split } }, host);
  const at = (seconds) => ((now = fromSeconds(seconds)), recorder);
  script({ at, write: (seconds) => at(seconds).record(1, now, Buffer.from('x')) });
  await recorder.close();
  return dir;
}

function read(paths) {
  const warnings = [];
  const log = openLog(paths);
  log.close();
  const events = readEvents(log.parts, (message) => warnings.push(message));
  return {
    warnings,
    events,
    spans: events.map(({ from, to }) => [toSeconds(from), toSeconds(to)]),
  };
}

const twoGaps = ({ at, write }) => {
  write(1);
  at(2).journal.begin('gap', 'a');
  write(3);
  write(10);
  write(11);
  at(12).journal.begin('gap', 'b');
  at(13).journal.end('gap', 'b');
  write(20);
  at(21).journal.end('gap', 'a');
  write(22);
};

test('events are told once across parts, and stay right when the folder moves or parts go', async () => {
  const moved = join(tempFolder(), 'moved');
  renameSync(await recordBy(twoGaps, { count: 2 }), moved);
  expect(read(moved).spans).toEqual([
    [2, 21],
    [12, 13],
  ]);
  for (const part of partsIn(moved).slice(0, 2)) rmSync(part);
  expect(read(moved).spans).toEqual([
    [2 - 11, 21 - 11],
    [12 - 11, 13 - 11],
  ]);
});

test('a trickle of loss and a flood of matches keep their counts in a small file', async () => {
  const dir = await recordBy(({ at, write }) => {
    write(0);
    for (let k = 0; k < 20_000; k++) {
      const [{ journal }, time] = [at(k / 2), fromSeconds(k / 2)];
      for (const kind of ['missed', 'trigger'])
        journal.add({ kind, from: time, to: time, count: 1 });
    }
  });
  const { events } = read(dir);
  expect(events.reduce((sum, { count }) => sum + count, 0)).toBe(40_000);
  expect(events.length).toBeLessThan(1010);
});

test('a file that is cut, damaged, newer or of another log gives what it can, and says so', async () => {
  const [part] = partsIn(await recordBy(twoGaps));
  const file = eventsFileOf(part);
  const sound = readFileSync(file, 'utf8');
  const outcome = () => [read(part).events.length, read(part).warnings.join()];
  appendFileSync(file, '{"kind":"ga');
  expect(outcome()).toEqual([2, '']);
  appendFileSync(file, '\nnull\n');
  expect(outcome()).toEqual([2, expect.stringContaining('2 lines')]);
  writeFileSync(file, `\ufeff${sound.replaceAll('\n', '\r\n')}`, 'utf16le');
  expect(outcome()).toEqual([2, '']);
  writeFileSync(file, sound.replace('"version":1', '"version":2'));
  expect(outcome()).toEqual([0, expect.stringContaining('its version is 2')]);
  writeFileSync(file, sound);
  writeFileSync(part, logBytes([record(1, 5, 'another')]));
  expect(outcome()).toEqual([0, expect.stringContaining('another log')]);
});

test('the window shows a pause as a pause, and only a real silence as a dropout', async () => {
  const dir = await recordBy(({ at, write }) => {
    for (let k = 0; k < 400; k++) {
      if (k === 100 || k === 150) at(k).setPaused(k === 100);
      if (k < 300 || k > 330) write(k);
    }
  });
  const { call, state, until } = testEngine();
  await call('log.open', { paths: [dir] });
  await until({ dropouts: { total: 1, listed: [{ from: fromSeconds(299) }] } });
  await expect
    .poll(async () => (await state()).annotations.filter(({ kind }) => kind === 'pause'))
    .toMatchObject([{ label: 'Paused: 50 records left out', from: fromSeconds(100) }]);
});
