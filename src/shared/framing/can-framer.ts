import { CandumpReader } from '../can/candump';
import { type CanFrame, storeFrame } from '../can/frame';
import { recordIdOf } from '../can/record-id';
import { isSlcanTalk, parseSlcan, SLCAN_REFUSAL } from '../can/slcan';
import { maxTime, type Nanos, SECOND } from '../time';
import { type Framer, NEED_MORE, type Protocol, type Unstuff } from './framer';
import type { StreamBuffer } from './stream-buffer';

const [LF, CR] = [0x0a, 0x0d];
/** More than the longest frame takes in either notation. */
const MAX_LINE_BYTES = 320;
const TEXT = new TextDecoder();

/** Lines of `candump -L` or of an SLCAN adapter. Each is handed on as a stored frame, not as its text. */
export class CanFramer implements Framer {
  readonly headerSize = 0;
  readonly footerSize = 0;
  readonly slides = false;
  private readonly candump = new CandumpReader();
  private last?: { time?: Nanos; frame: CanFrame };
  private isOverlong = false;
  /** Of the last frame with a time of its own: that, and what was added to it. */
  private clock?: { stamp: Nanos; shift: Nanos };

  readonly protocol: Protocol = {
    checksumHolds: () => true,
    id: () => (this.last ? recordIdOf(this.last.frame) : 0),
    time: (arrival) => this.timeOf(arrival),
  };

  measure({ bytes, start, end }: StreamBuffer, closed: boolean, cut: boolean): number {
    let at = start;
    while (at < end && bytes[at] !== LF && bytes[at] !== CR && bytes[at] !== SLCAN_REFUSAL) at++;
    const isOverlong = this.isOverlong || at - start > MAX_LINE_BYTES;
    if (at === end && !closed) {
      this.isOverlong = isOverlong;
      return isOverlong ? start - end : NEED_MORE;
    }
    this.isOverlong = false;
    const size = Math.min(at + 1, end) - start;
    // A line of candump that is cut after any pair of digits looks whole.
    return isOverlong || (at === end && cut) ? -size : size;
  }

  readonly unstuff: Unstuff = (bytes, start, end, into) => {
    const stop = bytes[end - 1] === SLCAN_REFUSAL ? end - 1 : end;
    const line = TEXT.decode(bytes.subarray(start, stop)).trim();
    const frame = parseSlcan(line);
    this.last = frame ? { frame } : this.candump.read(line);
    if (this.last) return storeFrame(this.last.frame, into);
    return isSlcanTalk(line) || line.startsWith('#') ? 0 : -1;
  };

  /** A pipe bunches lines, so candump's own spacing is kept, unless its clock has been set back. */
  private timeOf(arrival: Nanos): Nanos {
    const [stamp, { clock }] = [this.last?.time, this];
    if (stamp === undefined) return arrival;
    const runsOn = clock && stamp > clock.stamp - SECOND;
    const shift = runsOn
      ? clock.shift
      : maxTime(arrival, clock ? clock.stamp + clock.shift : arrival) - stamp;
    this.clock = { stamp, shift };
    return stamp + shift;
  }
}
