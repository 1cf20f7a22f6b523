import type { Part } from '../../../shared/binlog/part';
import { LogdeckError } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import { idTest, type Selection } from '../../../shared/filter/selection';
import type { Nanos } from '../../../shared/time';
import type { Outcome } from '../../../shared/tools/outcome';
import { ShiftedTime } from '../../../shared/tools/shifted-time';
import { FileSources } from '../../engine/files/file-source';
import type { Output } from '../../engine/files/output';
import { FileLog } from '../../engine/logs/file-log';
import type { PartWriter } from '../../engine/logs/part-writer';
import { writeLog } from '../../engine/logs/write-log';

const SHOWN_IDS = 8;
const MAX_ID = 2 ** 31 - 1;

export interface MergeInput {
  parts: readonly Part[];
  selection?: Selection;
  /** Added to its times. */
  shift?: Nanos;
  /** Added to its ids. */
  idOffset?: number;
}

type OpenInput = Required<Omit<MergeInput, 'parts'>> & { log: FileLog; name: string };

interface Lane {
  order: number;
  idOffset: number;
  selected: SelectedRecords;
  time: ShiftedTime;
}

/** Interleaves logs by time. Each keeps its own order, and at equal times the earlier input leads. */
export function mergeLogs(inputs: MergeInput[], output: Output, progress: Progress): Outcome {
  const sources = new FileSources();
  try {
    const open = inputs.map(({ parts, selection = {}, shift = 0n, idOffset = 0 }) => {
      return { log: new FileLog(parts, sources), name: parts[0].file, selection, shift, idOffset };
    });
    const userHeader = open.map(({ log }) => log.userHeader()).find(Boolean);
    const warnings = [...checkIds(open), ...open.flatMap((one) => warningsOf(one, userHeader))];
    const files = open.flatMap(({ log }) => log.files);
    const written = writeLog(output, { inputs: files, userHeader }, (writer) =>
      interleave(open, writer, progress),
    );
    return { ...written, warnings };
  } finally {
    sources.close();
  }
}

function interleave(inputs: OpenInput[], writer: PartWriter, progress: Progress): void {
  const total = inputs.reduce((sum, { log }) => sum + log.records, 0);
  const report = (): void => progress(writer.records / total);
  const heap = inputs
    .map(({ log, selection, shift, idOffset }, order) => {
      const selected = new SelectedRecords(log, selection, report);
      return { order, idOffset, selected, time: new ShiftedTime(shift) };
    })
    .filter(advance)
    .sort(compare);
  while (heap.length > 0) {
    const lane = heap[0];
    const { cursor } = lane.selected;
    writer.copy(cursor, lane.time.sec, lane.time.nsec, cursor.id + lane.idOffset);
    if (!advance(lane)) {
      heap[0] = heap[heap.length - 1];
      heap.pop();
    }
    sink(heap);
  }
}

function advance({ selected, time }: Lane): boolean {
  if (!selected.next()) return false;
  time.set(selected.cursor);
  return true;
}

function compare(a: Lane, b: Lane): number {
  return a.time.sec - b.time.sec || a.time.nsec - b.time.nsec || a.order - b.order;
}

/** Moves the top of a binary heap down to its place. */
function sink(heap: Lane[]): void {
  for (let at = 0, child = 1; child < heap.length; at = child, child = 2 * at + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1], heap[child]) < 0) child++;
    const lane = heap[at];
    if (compare(lane, heap[child]) < 0) return;
    heap[at] = heap[child];
    heap[child] = lane;
  }
}

/** Refuses an offset that makes an id PIP cannot read, and warns of ids that inputs share. */
function checkIds(inputs: OpenInput[]): string[] {
  const [seen, shared] = [new Set<number>(), new Set<number>()];
  for (const { log, name, selection, idOffset } of inputs) {
    for (const id of log.idList.ids.filter(idTest(selection))) {
      const moved = id + idOffset;
      if (idOffset !== 0 && ((moved <= 0 && id > 0) || moved > MAX_ID)) {
        throw new LogdeckError(
          'usage',
          `An id offset of ${idOffset} turns id ${id} of ${name} into ${moved}.`,
          `Ids must be from 1 to ${MAX_ID}.`,
        );
      }
      (seen.has(moved) ? shared : seen).add(moved);
    }
  }
  if (shared.size === 0) return [];
  const list = [...shared].slice(0, SHOWN_IDS).join(', ') + (shared.size > SHOWN_IDS ? ', …' : '');
  return [`Inputs have ids in common (${list}); an id offset keeps their records apart.`];
}

function warningsOf({ log, name }: OpenInput, keptHeader?: Uint8Array): string[] {
  const warnings: string[] = [];
  const own = log.userHeader();
  if (own && keptHeader && Buffer.compare(own, keptHeader) !== 0) {
    warnings.push(`${name} has a user header of its own; the merged log keeps only the first.`);
  }
  if (log.parts.some(({ index }) => index.backwardSteps > 0)) {
    warnings.push(`Time steps back in ${name}; its records keep their order.`);
  }
  return warnings;
}
