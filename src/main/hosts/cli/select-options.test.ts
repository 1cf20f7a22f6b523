import { describe, expect, it } from 'vitest';
import { logBytes, record } from '../../../shared/testing/binlog';
import { cli } from '../../testing/cli';
import { tempFile } from '../../testing/files';

const PROFILE = `messages:
  - id: 7
    name: Oven
    fields:
      - { name: state, type: u8, enum: { 1: on } }
      - { name: t °C, type: i16le, scale: 0.1 }
      - { name: note, type: text, optional: true }
`;
const RECORDS = [record(7, 1, [1, 0xe8, 3, 0x1b]), record(7, 2, [0]), record(8, 3, [0xde, 0xad])];

const cat = (profile, ...options) =>
  cli(
    'cat',
    tempFile('a.binlog', logBytes(RECORDS)),
    '--profile',
    tempFile('p.yaml', profile),
    ...options,
  );

describe('--profile', () => {
  it('adds fields to JSON, and an error to the short record alone', async () => {
    const { stdout, code } = await cat(PROFILE, '--format', 'jsonl');
    const [whole, short, unknown] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(whole).toEqual({
      ...{ n: 0, time: '1.000000000', id: 7, size: 4, data: '01e8031b' },
      ...{ message: 'Oven', fields: { state: 'on', 't °C': 100, note: '\x1b' } },
    });
    expect(short).toMatchObject({
      fields: { state: 0 },
      error: expect.stringContaining('needs 2 bytes'),
    });
    expect([Object.keys(unknown).at(-1), code]).toEqual(['data', 0]);
  });

  it('reads a file saved by Notepad, and keeps control characters off the terminal', async () => {
    const { stdout } = await cat(
      Buffer.from(`\ufeff${PROFILE.replaceAll('\n', '\r\n')}`, 'utf16le'),
    );
    expect(stdout).toContain('Oven state=on t °C=100 note=·\n');
  });

  it('names the line and column of a mistake', async () => {
    const { code, stderr } = await cat(PROFILE.replace('i16le', 'i16'));
    expect(code).toBe(1);
    expect(stderr).toContain('p.yaml, line 6, column 29: Add the byte order');
  });
});

describe('--where and --contains', () => {
  it.each([
    [['--where', 'Oven.`t °C` > 99'], '1'],
    [['--contains', 'DE AD'], '1'],
    [['--where', 'dt > 0', '--from', '2'], '1'],
    [['--where', 'id == 7', '--contains', 'dead'], '0'],
  ])('count %j', async (options, count) => {
    expect((await cat(PROFILE, '--count', ...options)).stdout.trim()).toBe(count);
  });

  it('mark a mistake, as a wrong call', async () => {
    const { code, stderr } = await cat(PROFILE, '--where', 'id > 1 && Oven.stat');
    expect(code).toBe(2);
    expect(stderr).toContain(
      'column 11: Oven has no field "stat".\n  id > 1 && Oven.stat\n            ^^^^^^^^^\nDid you mean state?',
    );
  });
});
