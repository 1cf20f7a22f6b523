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
