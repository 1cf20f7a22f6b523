import { detectEncoding } from '../text';
import type { ImportInput } from './importer';

const CHUNK_BYTES = 256 * 1024;
/** Half of what a string can hold; enough for a payload of almost 128 MiB. */
export const MAX_LINE_LENGTH = 256 * 1024 * 1024;

/**
 * The lines of a text file in UTF-8 or UTF-16, with any line ending. Other bytes become U+FFFD:
 * times, ids and hex are ASCII, which is the same in every code page.
 */
export function* readLines(input: ImportInput): Generator<string> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  input.source.read(buffer.subarray(0, 2), 0);
  const decoder = new TextDecoder(detectEncoding(buffer.subarray(0, input.size)));
  let [begun, count, endedInReturn] = ['', 0, false];
  for (let position = 0, length = 1; length > 0; position += length) {
    length = input.source.read(buffer, position);
    let text = decoder.decode(buffer.subarray(0, length), { stream: length > 0 });
    if (endedInReturn && text.startsWith('\n')) text = text.slice(1);
    endedInReturn = text.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = begun + lines[0];
    if (lines[0].length > MAX_LINE_LENGTH) {
      throw input.faultInLine(count + 1, 'it is longer than the limit of 256 MiB');
    }
    begun = lines.pop() ?? '';
    count += lines.length;
    yield* lines;
  }
  if (begun) yield begun;
}
