import { LogdeckError } from '../../errors';
import { parseTime, SECOND, type Nanos } from '../../time';
import { DATE_ORDERS, type DateOrder, type DecimalMark, type TimeUnit } from '../import-choices';
import type { ImportInput } from '../importer';
import { cellNumber } from './cell-number';
import { cellMoment, DAY, decimalTime, fitsRecord } from './cell-time';
import { namesDate, timeLikeness, timeUnitIn } from './column-names';

/** A spreadsheet counts days, and this one is the first of 1970. */
const SERIAL_1970 = 25_569n * DAY;
const SERIAL_DAYS = /^[2-7]\d{4}(\.|$)/;
/** A number that is a date from 2001 on, in one of these units, is far too large for seconds. */
const EPOCH_UNITS: [digits: number, unit: TimeUnit][] = [
  [13, 'ms'],
  [16, 'us'],
  [19, 'ns'],
];

const NANOS = (unit: TimeUnit): Nanos => parseTime(`1${unit}`);
const anyMoment = (cell: string) => cellMoment(cell, 'dmy') ?? cellMoment(cell, 'mdy');
const anyNumber = (cell: string) => cellNumber(cell, 'point') ?? cellNumber(cell, 'comma');

export const isNumberOrTime = (cell: string): boolean =>
  Boolean(anyNumber(cell) ?? anyMoment(cell));

/** The column of the time, or those of the date and the time of day; or none. */
export function timeColumnsOf(names: string[], rows: string[][], input: ImportInput): number[] {
  const { timeColumn } = input.run.choices;
  if (timeColumn !== undefined) {
    const at = names.findIndex((name) => name.toLowerCase() === timeColumn.trim().toLowerCase());
    if (at >= 0) return [at];
    const tip = `It has ${names.slice(0, 20).join(', ')}.`;
    throw new LogdeckError('usage', `${input.name} has no column "${timeColumn}".`, tip);
  }
  const columns = names.map((name, at) => {
    const cells = rows.map((row) => row[at] ?? '').filter(isNumberOrTime);
    const moment = anyMoment(cells[0] ?? '');
    const numbers = cells.map((cell) => Number(anyNumber(cell)?.text));
    const rises = numbers.every((value, k) => k === 0 || value >= numbers[k - 1]);
    const likeness = cells.length > 0 ? timeLikeness(name) : 0;
    const isDay = moment ? !moment.hasClock : namesDate(name) && likeness === 2;
    const score = moment ? 3 + likeness : likeness === 2 ? 4 : likeness * Number(rises);
    return { at, score, isDay, isClock: moment?.hasDate === false };
  });
  const ranked = columns.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
  const [day, clock] = [ranked.find(({ isDay }) => isDay), ranked.find(({ isClock }) => isClock)];
  if (day && clock) return [day.at, clock.at];
  const best = ranked.find(({ isDay, score }) => !isDay && score > 1) ?? ranked[0];
  return best ? [best.at] : [];
}

/** Reads the times of a table's rows. It is shown rows until it `isSure`, and then `settle`d. */
export class TableClock {
  private readonly name: string;
  private unit?: Nanos;
  private order?: DateOrder;
  /** A date that may be read both ways, while no other says which. */
  private doubt?: { cell: string; line: number };
  private mark: DecimalMark = 'point';
  private days = 0n;
  private last?: Nanos;
  private readonly told = new Set<string>();

  /** `names` are those of `timeColumnsOf`, and `unit` is what a row of units says. */
  constructor(
    private readonly input: ImportInput,
    private readonly names: string[],
    unit = '',
  ) {
    const { timeUnit, dateOrder } = input.run.choices;
    this.name = names.join('" and "');
    const stated = timeUnit ?? timeUnitIn(unit) ?? timeUnitIn(names[0]);
    this.unit = stated && NANOS(stated);
    this.order = dateOrder;
  }

  get isSure(): boolean {
    return this.order !== undefined || !this.doubt;
  }

  survey([cell]: string[], line: number): void {
    if (this.order || !/^\d\d?[-/]/.test(cell)) return;
    const orders = DATE_ORDERS.filter((order) => cellMoment(cell, order));
    if (orders.length === 1) this.order = orders[0];
    else if (cellMoment(cell)?.goesByOrder) this.doubt ??= { cell, line };
  }

  settle(mark: DecimalMark): void {
    this.mark = mark;
    if (this.order || !this.doubt) return;
    throw this.input.faultInLine(
      this.doubt.line,
      `the date "${this.doubt.cell}" may have the day or the month first`,
      'Say which with --date-order dmy or --date-order mdy.',
    );
  }

  /** Undefined for cells that are no time. */
  read(cells: string[], line: number): Nanos | undefined {
    const time = cells.length === 2 ? this.ofPair(cells) : this.ofCell(cells[0]);
    if (time === undefined) return undefined;
    if (!fitsRecord(time)) {
      const fault = `the time "${cells.join(' ').slice(0, 40)}" does not fit 32 bits of seconds`;
      throw this.input.faultInLine(line, fault, 'If it is not in seconds, give --time-unit.');
    }
    if (this.last !== undefined && time < this.last && this.isNews('back')) {
      this.input.run.warnings.add(
        `The times of ${this.input.name} go back, first in line ${line}.`,
      );
    }
    return (this.last = time);
  }

  private ofPair([day, clock]: string[]): Nanos | undefined {
    const serial = SERIAL_DAYS.test(day) ? this.ofNumber(day) : undefined;
    if (serial === undefined) return this.ofMoment(`${day} ${clock}`);
    const ofDay = cellMoment(clock)?.time;
    return ofDay === undefined ? undefined : serial + ofDay;
  }

  private ofCell(cell: string): Nanos | undefined {
    const number = cellNumber(cell, this.mark);
    if (!number) return this.ofMoment(cell);
    if (number.unit === undefined) return this.ofNumber(number.text);
    const unit = timeUnitIn(number.unit);
    return unit && decimalTime(number.text, NANOS(unit));
  }

  private ofNumber(text: string): Nanos | undefined {
    if (this.unit === undefined && namesDate(this.names[0])) {
      if (/^(19|20)\d{6}$/.test(text)) return this.ofMoment(`${text} 0:00`);
      const days = SERIAL_DAYS.test(text) ? decimalTime(text, DAY) : undefined;
      if (days !== undefined) {
        this.tell("are taken as a spreadsheet's count of days, in UTC");
        // Its doubles hold a time of day to some microseconds.
        return ((days + 500_000n) / 1_000_000n) * 1_000_000n - SERIAL_1970;
      }
    }
    if (this.unit === undefined && Number.isFinite(Number(text))) {
      const digits = BigInt(Math.trunc(Number(text))).toString().length;
      const [, unit] = EPOCH_UNITS.find(([wanted]) => wanted === digits) ?? [];
      this.unit = unit ? NANOS(unit) : SECOND;
      this.tell(
        `are taken as ${unit ? `${unit} since 1970` : 'seconds'}; --time-unit says otherwise`,
      );
    }
    return decimalTime(text, this.unit);
  }

  private ofMoment(cell: string): Nanos | undefined {
    const moment = cellMoment(cell, this.order);
    if (!moment) return undefined;
    if (moment.hasDate) {
      if (!moment.hasZone) this.tell('name no zone, and are taken as UTC');
      return moment.time;
    }
    if (/^\d+:\d+$/.test(cell)) this.tell('are taken as hours and minutes');
    // A time of day that falls by half a day has passed midnight.
    if (this.last !== undefined && this.last - moment.time - this.days > DAY / 2n) this.days += DAY;
    return moment.time + this.days;
  }

  private tell(what: string): void {
    if (this.isNews(what)) this.input.run.notes.add(`The times in "${this.name}" ${what}.`);
  }

  private isNews(what: string): boolean {
    return !this.told.has(what) && Boolean(this.told.add(what));
  }
}
