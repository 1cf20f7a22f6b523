import { expect, it } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli } from '../../testing/cli';
import { tempFile } from '../../testing/files';

const PROFILE = `
messages:
  - { id: 1, name: Nav, fields: [{ name: yaw, type: f32le }, { name: big, type: u64le, optional: true }] }
  - { id: 2, name: Cmd, fields: [{ name: yaw, type: i8 }, { name: note, type: text }] }
formulas: [{ name: miss, of: Nav.yaw - Cmd.yaw }]`;
const nav = (time, yaw, ...rest) =>
  record(1, time, [...new Uint8Array(Float32Array.of(yaw).buffer), ...rest]);
const RECORDS = [
  nav(0, 0.1, ...Array(8).fill(0xff)),
  record(2, 1, [2, ...Buffer.from('=1+1')]),
  record(9, 1.5, [0]),
  nav(2, 3),
  nav(3, 7),
  nav(4, -Infinity),
];
const series = (...args) =>
  cli(
    'series',
    tempFile('a.binlog', logBytes(RECORDS)),
    '--profile',
    tempFile('p.yaml', PROFILE),
    ...args,
  );
const linesOf = ({ stdout }) => stdout.trimEnd().split('\n');

it('prints a row for each record with a point, and keeps text as text', async () => {
  expect(linesOf(await series('--of', 'Nav.yaw', '--of', '-miss', '--of', 'Cmd.note'))).toEqual([
    "n,time,Nav.yaw,'-miss,Cmd.note",
    '0,0.000000000,0.1,,',
    "1,1.000000000,,,'=1+1",
    '3,2.000000000,3,-1,',
    '4,3.000000000,7,-5,',
    '5,4.000000000,-Infinity,Infinity,',
  ]);
});

it('prints JSON, with values that a selection does not change', async () => {
  const of = ['--of', 'miss', '--of', 'Nav.big', '--format', 'jsonl'];
  expect(
    linesOf(await series(...of, '--id', '1', '--to', '3')).map((line) => JSON.parse(line)),
  ).toEqual([
    { n: 0, time: '0.000000000', values: [null, '18446744073709551615'] },
    { n: 3, time: '2.000000000', values: [1, null] },
  ]);
});

it('gives the statistics of the finite points', async () => {
  const lines = linesOf(await series('--of', 'miss', '--of', 'n where id == 5', '--stats'));
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { of: 'miss', count: 2, min: 1, max: 5, mean: 3, std: 2 },
    { of: 'n where id == 5', count: 0, min: null, max: null, mean: null, std: null },
  ]);
});

it('marks a mistake', async () => {
  expect(await series('--of', '1 + Nav.yow')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(
      '--of, column 5: Nav has no field "yow".\n  1 + Nav.yow\n      ^^^^^^^',
    ),
  });
});
