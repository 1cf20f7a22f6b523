import { forEachCodeRun } from '../binlog/codes';
import { markCodes } from '../binlog/id-table';
import type { Log } from '../binlog/log';
import { noProgress, type Progress } from '../progress';
import { Matches, type MatchBits, type RecordSet } from './record-set';
import { SelectedRecords } from './selected-records';
import { idTest, isByIdAlone, type Selection } from './selection';

/** Marks matches, and gives out the words that the scan has left behind. */
class BitCollector {
  private readonly words: Uint32Array;
  private sent: number;

  constructor(
    private readonly from: number,
    to: number,
    private readonly onBits: (bits: MatchBits) => void,
  ) {
    this.words = new Uint32Array(Math.ceil((to - from) / 32));
    this.sent = from;
  }

  mark(n: number, bit: number): void {
    const at = n - this.from;
    this.words[Math.floor(at / 32)] |= bit << (at & 31);
  }

  send(to: number): void {
    if (to <= this.sent) return;
    const words = this.words.slice((this.sent - this.from) / 32, Math.ceil((to - this.from) / 32));
    this.onBits({ from: this.sent, to, words });
    this.sent = to - (to % 32);
  }
}

/** Finds a selection's records from record `from` (a multiple of 32) on, a stretch at a time. */
export function matchRecords(
  log: Log,
  selection: Selection,
  from: number,
  onBits: (bits: MatchBits) => void,
  progress: Progress = noProgress,
): void {
  const bits = new BitCollector(from, log.records, onBits);
  if (isByIdAlone(selection)) {
    const passes = idTest(selection);
    for (const part of log.parts) {
      const { index, first } = part;
      if (first + index.records <= from) continue;
      const bitByCode = markCodes(index.ids, passes);
      forEachCodeRun(log, part, [Math.max(0, from - first), index.records], (codes, start) => {
        for (let i = 0; i < codes.length; i++) bits.mark(first + start + i, bitByCode[codes[i]]);
        bits.send(first + start + codes.length);
        progress((first + start) / log.records);
      });
    }
  } else {
    const onProgress: Progress = (fraction) => {
      bits.send(selected.cursor.n);
      progress(fraction);
    };
    const selected = new SelectedRecords(log, selection, onProgress, from);
    while (selected.next()) bits.mark(selected.cursor.n, 1);
  }
  bits.send(log.records);
}

export function selectRecords(log: Log, selection: Selection, progress?: Progress): RecordSet {
  const matches = new Matches();
  matchRecords(log, selection, 0, (bits) => matches.append(bits), progress);
  return matches;
}

export function countRecords(log: Log, selection: Selection, progress?: Progress): number {
  if (isByIdAlone(selection)) {
    const [{ idList }, passes] = [log, idTest(selection)];
    return idList.ids.reduce((sum, id, k) => (passes(id) ? sum + idList.countAt(k) : sum), 0);
  }
  const selected = new SelectedRecords(log, selection, progress);
  let count = 0;
  while (selected.next()) count++;
  return count;
}
