import { ByteWindow, type ByteSource } from '../../../shared/binlog/byte-window';
import { RECORD_HEADER_BYTES } from '../../../shared/binlog/format';
import type { Lookout } from '../../../shared/binlog/recovery/lookout';
import { isWellFormed } from '../../../shared/binlog/recovery/header';
import { LogdeckError } from '../../../shared/errors';
import { idTest, type Selection } from '../../../shared/filter/selection';
import { joinTime, splitTime, type Nanos } from '../../../shared/time';
import { formatCount } from '../../../shared/units';
import type { BufferedOutput } from '../../engine/files/buffered-output';

/** Bytes of a file that should be whole records, one after the other. */
export interface Stretch {
  file: string;
  start: number;
  end: number;
  /** The number of its first record in the log. */
  first: number;
  /** What puts its times on the timeline. */
  offset: Nanos;
  /** For a stretch that has not been scanned: a header that alarms it counts as damage. */
  lookout?: Lookout;
}

type HeaderTest = (n: number, id: number, sec: number, nsec: number) => boolean;

/** Whether a `RunCopier` can tell what is selected. */
export function isByHeaders({ contains, where }: Selection): boolean {
  return contains === undefined && where === undefined;
}

/** The test of a record by its time in its own part. */
function headerTest(selection: Selection, offset: Nanos): HeaderTest {
  const { from, to, ids, hiddenIds, records: [first, end] = [0, Infinity] } = selection;
  const [fromSec, fromNsec] = from === undefined ? [-Infinity, 0] : splitTime(from - offset);
  const [toSec, toNsec] = to === undefined ? [Infinity, 0] : splitTime(to - offset);
  const passes = ids || hiddenIds?.length ? idTest(selection) : undefined;
  return (n, id, sec, nsec) =>
    (sec > fromSec || (sec === fromSec && nsec >= fromNsec)) &&
    (sec < toSec || (sec === toSec && nsec < toNsec)) &&
    n >= first &&
    n < end &&
    (!passes || passes(id));
}

/** Copies selected records in runs, straight from the buffer that they were read into. It needs no index. */
export class RunCopier {
  copied = 0;
  private window?: ByteWindow;

  /** `shift` is added to the timeline time of each record that is written to `outFile`. */
  constructor(
    private readonly selection: Selection,
    private readonly out: BufferedOutput,
    private readonly outFile: string,
    private readonly shift: Nanos = 0n,
  ) {}

  /** Gives the stretch's records and last time, selected or not. Throws `damaged` if it is not whole records. */
  copy(
    source: ByteSource,
    stretch: Stretch,
    onStep: (position: number) => void,
  ): { records: number; lastTime: Nanos } {
    const [{ out }, { lookout }] = [this, stretch];
    const window = (this.window ??= new ByteWindow(source));
    window.switchTo(source);
    const isSelected = headerTest(this.selection, stretch.offset);
    const [shiftSec, shiftNsec] = splitTime(stretch.offset + this.shift);
    let [position, n, sec, nsec] = [stretch.start, stretch.first, 0, 0];
    let needed = RECORD_HEADER_BYTES;
    while (position < stretch.end) {
      onStep(position);
      let at = position + needed <= stretch.end ? window.load(position, needed) : -1;
      if (at < 0) throw damaged(stretch, position);
      const { view, bytes, start } = window;
      const held = (Math.min(window.end, stretch.end) - start) | 0;
      let run = at;
      for (needed = RECORD_HEADER_BYTES; at + RECORD_HEADER_BYTES <= held; n++) {
        const id = view.getInt32(at, true);
        const size = view.getInt32(at + 4, true);
        sec = view.getInt32(at + 8, true);
        nsec = view.getInt32(at + 12, true);
        if (!isWellFormed(id, size >>> 0, sec, nsec >>> 0)) throw damaged(stretch, start + at);
        if (lookout?.isAlarmed(id, size, sec, nsec)) throw damaged(stretch, start + at);
        const end = at + RECORD_HEADER_BYTES + size;
        if (!isSelected(n, id, sec, nsec)) {
          if (run < at) out.add(bytes.subarray(run, at));
          run = end;
        } else if (end <= held) {
          const carry = nsec + shiftNsec >= 1e9 ? 1 : 0;
          const shifted = sec + shiftSec + carry;
          if ((shifted | 0) !== shifted) throw this.outOfRange(shifted);
          view.setInt32(at + 8, shifted, true);
          view.setInt32(at + 12, nsec + shiftNsec - carry * 1e9, true);
          this.copied++;
        } else {
          needed += size;
          break;
        }
        at = end;
      }
      if (run < at) out.add(bytes.subarray(run, at));
      position = start + at;
    }
    if (position > stretch.end) throw damaged(stretch, stretch.end);
    return { records: n - stretch.first, lastTime: joinTime(sec, nsec) };
  }

  private outOfRange(sec: number): LogdeckError {
    return new LogdeckError(
      'limit',
      `Cannot write record ${this.copied} of ${this.outFile}: its time of ${sec} s does not fit 32 bits.`,
    );
  }
}

function damaged({ file }: Stretch, position: number): LogdeckError {
  return new LogdeckError(
    'damaged',
    `${file} has no whole record at byte ${formatCount(position)}.`,
    'If it has changed, open it again.',
  );
}
