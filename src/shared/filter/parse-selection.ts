import { LogdeckError } from '../errors';
import type { IdRange } from './selection';

const ID = String.raw`(0x[\da-f]+|-?\d+)`;
const ID_RANGE = new RegExp(String.raw`^${ID}(?:\s*(?:-|\.\.)\s*${ID})?$`, 'i');

/** Reads `1,3-5,0x107`. */
export function parseIdRanges(text: string): IdRange[] {
  return text.split(',').map((item) => {
    const [, first, last = first] = ID_RANGE.exec(item.trim()) ?? [];
    if (Number(first) <= Number(last)) return [Number(first), Number(last)];
    throw new LogdeckError(
      'usage',
      `"${item.trim()}" is not an id or a rising range of ids.`,
      'Write ids such as 1,3-5,0x107.',
    );
  });
}

/** Reads `A:B`, where either may be left out. */
export function parseRecordRange(text: string): [from: number, to: number] {
  const match = /^(\d*):(\d*)$/.exec(text.trim());
  const range: [number, number] = [Number(match?.[1] || 0), Number(match?.[2] || Infinity)];
  if (match && range[0] <= range[1]) return range;
  throw new LogdeckError(
    'usage',
    `"${text}" is not a range of records.`,
    'Write A:B, counting from 0, such as 100:200; B is left out.',
  );
}
