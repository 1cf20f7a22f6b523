import type { RecordDetails, Row } from '../../../shared/api/view';
import { wallClockShifts } from '../../../shared/binlog/wall-clock';
import type { Nanos } from '../../../shared/time';
import type { Session } from '../../engine/session/session';

const HEAD_BYTES = 2048;

/** Reads the rows and the one record that the window shows. */
export class Rows {
  private shifts?: (Nanos | undefined)[];

  constructor(private readonly session: Session) {
    session.on('changed', () => (this.shifts = undefined));
  }

  read(from: number, count: number): Row[] {
    const { log, describer } = this.session;
    const { records } = this.session.filter;
    const rows: Row[] = [];
    const hasRowAbove = from > 0 && from < records.count;
    let above = hasRowAbove ? log.at(records.recordAt(from - 1)).time : undefined;
    for (let row = from; row < Math.min(from + count, records.count); row++) {
      const cursor = log.at(records.recordAt(row));
      const { n, id, time, size, part } = cursor;
      const delta = above === undefined ? undefined : time - above;
      const wall = this.wallClock(part, time);
      rows.push({
        n,
        time,
        wall,
        delta,
        size,
        ...this.session.labels.of(id),
        ...describer.describe(cursor),
      });
      above = time;
    }
    return rows;
  }

  details(n: number): RecordDetails {
    const { log } = this.session;
    const cursor = log.at(n);
    const { id, time, size, part, position } = cursor;
    const head = cursor.payload(0, HEAD_BYTES).slice();
    const { file } = log.parts[part];
    return {
      n,
      time,
      wall: this.wallClock(part, time),
      size,
      file,
      position,
      head,
      ...this.session.labels.of(id),
    };
  }

  private wallClock(part: number, time: Nanos): Nanos | undefined {
    const shift = (this.shifts ??= wallClockShifts(this.session.log.parts))[part];
    return shift === undefined ? undefined : time + shift;
  }
}
