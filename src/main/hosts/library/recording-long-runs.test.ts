import { expect, test } from 'vitest';
import { tcpServer } from '../../testing/devices';
import { tempFolder } from '../../testing/files';
import { textsIn } from '../../testing/recording';
import { LogReader, parseTime, Profile, Recording } from './index';

test('a recording has a ring, an alert and commands, and tells of its events', async () => {
  const [dir, profile, told] = [tempFolder(), Profile.load('lines'), []];
  const server = await tcpServer((socket) => socket.on('data', (ask) => socket.write(`re:${ask}`)));
  const recording = new Recording({
    sources: [{ device: server.device, framing: profile.framing }],
    dir,
    split: { count: 2 },
    keep: { parts: 1 },
    trigger: { filter: 'Line.text == "re:second"', profile, alertOnly: true },
    commands: [{ data: Buffer.from('first\n') }],
    recordSent: 9,
    onEvent: (event) => told.push(event),
  });
  await expect.poll(() => recording.records).toBe(2);
  recording.send(Buffer.from('second\n'));
  await expect.poll(() => recording.records).toBe(4);
  expect(await recording.stop()).toMatchObject({ matches: 1, dropped: 0, deleted: { records: 2 } });
  expect(textsIn(dir)).toEqual(['second\n', 're:second\n']);
  expect(told).toContainEqual(expect.objectContaining({ kind: 'trigger' }));
  const log = new LogReader(dir);
  expect(log.readEvents().findLast(({ kind }) => kind === 'trigger').from).toBe(log.end);
  log.close();
});

test.each([
  [{ keep: { parts: 0 }, split: { count: 1 } }, 'above 0'],
  [{ keep: { size: '1GB' } }, 'whole number'],
  [{ trigger: { filter: 'id == 1', before: 5 } }, 'bigint'],
  [{ trigger: 'id == 1' }, 'needs a "filter"'],
  [{ commands: [{ data: 'text', every: parseTime('1s') }] }, 'Uint8Array'],
  [{ commands: [{ data: Buffer.from('a'), source: 1 }] }, 'there is none'],
  [{ recordSent: -1 }, 'recordSent'],
])('refuses options that make no sense (%#)', (options, words) => {
  const sources = [{ device: 'demo://' }];
  expect(() => new Recording({ sources, dir: tempFolder(), ...options })).toThrow(words);
});
