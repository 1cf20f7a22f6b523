import { expect, test } from 'vitest';
import { SourceStream } from './source-stream';

test.each([
  [{ mode: 'line' }, 50n, 1],
  [{ mode: 'line' }, 51n, 0],
  [{ mode: 'nmea' }, 50n, 0],
])('a start in %j at %d, with doubts until 50, counts %d times', (framing, time, count) => {
  const stream = new SourceStream({ id: 1, framing }, { record() {} });
  stream.doubtStartUntil(50n);
  stream.push(Buffer.from('3456\n'), time);
  stream.push(Buffer.from('123456\n'), time);
  expect(stream.doubtfulStarts).toBe(count);
});

test('a new sender of datagrams has a moment to show whether it ends its lines', () => {
  const lines = [];
  const record = (_id, time, data) => lines.push(`${time} ${Buffer.from(data)}`);
  const stream = new SourceStream({ id: 1, framing: { mode: 'line' } }, { record });
  const send = (peer, time, text) => stream.pushLiveDatagram(Buffer.from(text), time, peer);
  send('bridge', 1n, '12');
  send('bare', 2n, 'a:1');
  send('bridge', 3n, '34');
  send('bare', 4n, 'a:2');
  stream.passFalseStarts(5n);
  send('bridge', 6n, '56\n');
  stream.passFalseStarts(1_000_000_000n);
  send('bare', 7n, 'a:3');
  send('last', 8n, 'b:1');
  expect(lines).toEqual(['6 123456\n', '2 a:1', '4 a:2', '7 a:3']);
  stream.settle('cut');
  expect(lines.at(-1)).toBe('8 b:1');
});

test('a datagram that is one JSON object is one record, however it is laid out', () => {
  const lines = [];
  const record = (_id, _time, data) => lines.push(`${Buffer.from(data)}`);
  const stream = new SourceStream({ id: 1, framing: { mode: 'line' } }, { record });
  const whole = ['{\n  "a": {"x": 6}\n}\n', '{"a":1}\0', 'a:5', '{"a":2}\r\n', '{"a":3}\0'];
  for (const text of [...whole, '{"a":4}\n{"a":5}\n'])
    stream.pushLiveDatagram(Buffer.from(text), 0n);
  expect(lines).toEqual([...whole, '{"a":4}\n', '{"a":5}\n']);
  expect(stream.counts).toMatchObject({ frames: 7, missedBytes: 0 });
});
