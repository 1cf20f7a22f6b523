import { expect, it } from 'vitest';
import { logBytes, record } from '../testing/binlog';
import { memoryLog } from '../testing/memory-log';
import { familyOf, sortParts } from './part-name';
import { wallClockShifts } from './wall-clock';

const name = (clock, clash = '') => `log_2026_01_02__${clock}${clash}.binlog`;
const part = (...times) => logBytes(times.map((time) => record(1, time, 'x')));
const offsets = (files, rule) =>
  memoryLog(files, rule).parts.map(({ offset }) => Number(offset) / 1e9);

const FILES = {
  [name('10_00_00')]: part(0.5, 4.25),
  [name('10_00_06')]: part(0, 3),
  [name('10_01_06')]: part(0, 1),
  'renamed.binlog': part(0, 2),
};

it.each([
  ['auto', [0, 4.25, 64.25, 65.25]],
  ['append', [0, 4.25, 7.25, 8.25]],
  ['names', [0, 6, 66, 67]],
  ['keep', [0, 0, 0, 0]],
])('places parts by the rule %s', (rule, wanted) => expect(offsets(FILES, rule)).toEqual(wanted));

it('leaves epoch times as they are', () =>
  expect(offsets({ a: part(1.7e9), b: part(1.7e9 + 5) }, 'auto')).toEqual([0, 0]));

it('sorts by the time in a name, then by clash, then naturally', () => {
  const sorted = [
    `z${name('09_59_59')}`,
    name('10_00_00'),
    name('10_00_00', '_2'),
    name('10_00_00', '_10'),
    'run.binlog',
    'run_2.binlog',
    'run_10.BINLOG',
  ];
  expect(sortParts([...sorted].reverse())).toEqual(sorted);
});

it('knows which files belong together', () => {
  expect(familyOf(name('10_00_00'))).toBe(familyOf(name('11_00_00', '_1')));
  expect(familyOf('run_2.binlog')).toBe(familyOf('/logs/run_10.binlog'));
  expect(familyOf(name('10_00_00'))).not.toBe(familyOf(`other_${name('10_00_00')}`));
});

it('gives a wall clock that is steady across a split', () => {
  const [first, second, , unnamed] = wallClockShifts(memoryLog(FILES).parts);
  expect([first, second, unnamed]).toEqual([
    BigInt(Date.UTC(2026, 0, 2, 10)) * 1_000_000n,
    first,
    undefined,
  ]);
});
