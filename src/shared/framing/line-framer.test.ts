import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Extractor } from './extractor';

function linesOf(reads, { maxSize = undefined, ends = true } = {}) {
  const [lines, missed] = [[], []];
  const text = (bytes, start, end) => String.fromCharCode(...bytes.subarray(start, end));
  const extractor = new Extractor(
    { mode: 'line', maxSize },
    {
      frame: (_, __, ...at) => lines.push(text(...at)),
      missed: (_, ...at) => missed.push(text(...at)),
    },
  );
  for (const read of reads) extractor.push(new TextEncoder().encode(read), 0n);
  if (ends) extractor.end();
  return { lines, missed: missed.join('') };
}

test.each([
  ['a\nb\n\nc', ['a\n', 'b\n', '\n', 'c']],
  ['a\r\n\r\nb\r\n', ['a\r\n', '\r\n', 'b\r\n']],
  ['1 2\r3 4\r5 6\r', ['1 2\r', '3 4\r', '5 6\r']],
  ['boot ok\n\rT=21.5\n\rT=21.6\n\r', ['boot ok\n', '\rT=21.5\n\r', 'T=21.6\n\r']],
  ['a\r\r\nb\r\r\n', ['a\r\r\n', 'b\r\r\n']],
  ['a\n\r\nb\n', ['a\n', '\r\n', 'b\n']],
  ['1%\r2%\r\nok\r\n', ['1%\r', '2%\r', '\nok\r\n']],
])('%j is cut at its endings', (text, lines) => {
  expect(linesOf([...text])).toEqual({ lines, missed: '' });
});

test.each(['\n', '\r\n', '\r', '\n\r'])('no line that ends in %j waits for the next', (ending) => {
  expect(
    linesOf(
      ['a', 'b', 'c'].map((line) => line + ending),
      { ends: false },
    ).lines,
  ).toHaveLength(3);
});

test('every byte is in a line or missed, however the stream is read', () => {
  const read = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n') });
  fc.assert(
    fc.property(fc.array(read), fc.constantFrom(undefined, 4), (reads, maxSize) => {
      const { lines, missed } = linesOf(reads, { maxSize });
      expect({ lines, missed }).toEqual(linesOf([reads.join('')], { maxSize }));
      expect(lines.join('').length + missed.length).toBe(reads.join('').length);
    }),
    { numRuns: 1000 },
  );
});
