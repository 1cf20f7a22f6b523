import { ByteWindow, type ByteSource } from '../../shared/binlog/byte-window';
import { readFileHeader, RECORD_HEADER_BYTES } from '../../shared/binlog/format';
import { isWellFormed } from '../../shared/binlog/recovery/header';
import { hasCode, LogdeckError } from '../../shared/errors';
import type { Progress } from '../../shared/progress';
import { idTest, type Selection } from '../../shared/query/selection';
import { splitTime } from '../../shared/time';
import type { BufferedOutput } from '../files/buffered-output';
import { withFileSource } from '../files/file-source';
import type { Output } from '../files/output';
import type { Written } from '../logs/write-log';
import { writeBytes } from './write-bytes';

type HeaderTest = (n: number, id: number, sec: number, nsec: number) => boolean;

/**
 * Cuts one file by what its headers say, in a single pass, which is quicker than indexing it first.
 * Undefined, with nothing written, if the selection asks for more or the file is damaged.
 */
export function cutUnindexed(
  { file, size }: { file: string; size: number },
  selection: Selection,
  output: Output,
  progress: Progress,
): Written | undefined {
  if (selection.contains || selection.where) return undefined;
  try {
    return withFileSource(file, (source) =>
      writeBytes(output, [file], (out) => copy(source, size, headerTest(selection), out, progress)),
    );
  } catch (error) {
    if (hasCode(error, 'damaged')) return undefined;
    throw error;
  }
}

function headerTest(selection: Selection): HeaderTest {
  const { from, to, ids, hiddenIds, records: [first, end] = [0, Infinity] } = selection;
  const [fromSec, fromNsec] = from === undefined ? [-Infinity, 0] : splitTime(from);
  const [toSec, toNsec] = to === undefined ? [Infinity, 0] : splitTime(to);
  const passes = ids || hiddenIds ? idTest(selection) : undefined;
  return (n, id, sec, nsec) =>
    (sec > fromSec || (sec === fromSec && nsec >= fromNsec)) &&
    (sec < toSec || (sec === toSec && nsec < toNsec)) &&
    n >= first &&
    n < end &&
    (!passes || passes(id));
}

/** Copies the file header, and each run of selected records as it lies in the window. */
function copy(
  source: ByteSource,
  fileSize: number,
  isSelected: HeaderTest,
  out: BufferedOutput,
  progress: Progress,
): number {
  const window = new ByteWindow(source);
  const load = (position: number, length: number): number => {
    const at = position + length <= fileSize ? window.load(position, length) : -1;
    if (at < 0) throw damaged();
    return at;
  };
  let position = readFileHeader(source, '').dataStart;
  load(0, position);
  out.add(window.bytes.subarray(0, position));
  let [n, copied, needed] = [0, 0, RECORD_HEADER_BYTES];
  while (position < fileSize) {
    progress(position / fileSize);
    let at = load(position, needed);
    let run = at;
    const { view, bytes, start } = window;
    const held = Math.min(window.end, fileSize) - start;
    for (needed = RECORD_HEADER_BYTES; at + RECORD_HEADER_BYTES <= held; n++) {
      const id = view.getInt32(at, true);
      const size = view.getInt32(at + 4, true);
      const sec = view.getInt32(at + 8, true);
      const nsec = view.getInt32(at + 12, true);
      if (!isWellFormed(id, size >>> 0, sec, nsec >>> 0)) throw damaged();
      const end = at + RECORD_HEADER_BYTES + size;
      if (!isSelected(n, id, sec, nsec)) {
        if (run < at) out.add(bytes.subarray(run, at));
        run = end;
      } else if (end <= held) {
        copied++;
      } else {
        needed += size;
        break;
      }
      at = end;
    }
    if (run < at) out.add(bytes.subarray(run, at));
    position = start + at;
  }
  if (position > fileSize) throw damaged();
  return copied;
}

function damaged(): LogdeckError {
  return new LogdeckError('damaged', 'The log is damaged.');
}
