import type { Direction, Log } from '../binlog/log';
import { noProgress, type Progress } from '../progress';
import { payloadSearch } from '../binlog/byte-search';
import { SelectedRecords } from './selected-records';
import type { Selection } from './selection';

/** Records can only be read forwards, so a search goes by stretches of this many. */
const STRETCH_RECORDS = 65_536;

export interface Find {
  /** Any of them will do. */
  patterns: Uint8Array[];
  /** The search starts beside this record, and ends on it after going round the log. */
  after: number;
  direction: Direction;
}

export interface Found {
  n: number;
  /** Where in the payload. */
  start: number;
  end: number;
  /** Whether the search went past an end of the log. */
  wrapped: boolean;
}

/** Text as devices send it (UTF-8), and as PIP stores it (UTF-16LE). */
export function textPatterns(text: string): Uint8Array[] {
  const units = text.split('').map((unit) => unit.charCodeAt(0));
  return [
    new TextEncoder().encode(text),
    Uint8Array.from(units.flatMap((unit) => [unit, unit >> 8])),
  ];
}

/** The nearest record of the selection whose payload holds a pattern. */
export function findRecord(
  log: Log,
  selection: Selection,
  { patterns, after, direction }: Find,
  progress: Progress = noProgress,
): Found | undefined {
  const searches = patterns.map((pattern) => ({
    search: payloadSearch(pattern),
    size: pattern.length,
  }));
  const [least, most] = selection.records ?? [0, Infinity];
  const checkpoints = selection.checkpoints ?? [];
  let searched = 0;
  for (const { from, to, wrapped } of stretches(log.records, after, direction)) {
    const report = () => progress(searched / log.records);
    const records: Selection['records'] = [Math.max(from, least), Math.min(to, most)];
    const selected = new SelectedRecords(log, { ...selection, records, checkpoints }, report);
    const { cursor } = selected;
    let found: Found | undefined;
    while (!(found && direction > 0) && selected.next()) {
      for (const { search, size } of searches) {
        const start = search(cursor);
        if (start < 0) continue;
        found = { n: cursor.n, start, end: start + size, wrapped };
        break;
      }
    }
    if (found) return found;
    searched += to - from;
    report();
  }
  return undefined;
}

function* stretches(records: number, after: number, direction: Direction) {
  const split = Math.max(0, Math.min(direction > 0 ? after + 1 : after, records));
  const halves = [
    [split, records],
    [0, split],
  ];
  for (const [lap, [from, to]] of (direction > 0 ? halves : halves.reverse()).entries()) {
    for (let done = 0; done < to - from; done += STRETCH_RECORDS) {
      const size = Math.min(STRETCH_RECORDS, to - from - done);
      const start = direction > 0 ? from + done : to - done - size;
      yield { from: start, to: start + size, wrapped: lap > 0 };
    }
  }
}
