import type { Member } from '../../formats/json/members';
import type { DecimalMark } from '../import-choices';
import type { ImportInput } from '../importer';
import { cellNumber, markShownBy } from './cell-number';
import { unitIn } from './column-names';

/** What stands for a value that is missing, in a column of numbers. */
const NO_VALUE = /^(-+|—|\?|n\/?a|null|none|nil|#n\/a)$/i;
const BOOL = /^(true|false)$/i;
/** A number that JSON takes as it stands, in its shortest spelling. */
const SHORTEST = /^(?=.{1,15}$)-?(0|[1-9]\d*)(\.\d*[1-9])?$/;

const shown = (cell: string): string => `"${cell.slice(0, 40)}"`;

/** One column of a table. It is shown cells, then `settle`d, and then turns cells into JSON. */
export class TableColumn {
  /** The decimal mark that its own cells prove. */
  provenMark?: DecimalMark;
  /** A cell such as `1,234`. */
  doubt?: { cell: string; line: number; mark: DecimalMark };
  mark: DecimalMark = 'point';
  private readonly seen = { number: 0, bool: 0, text: 0 };
  private type?: 'number' | 'bool' | 'text';
  /** The unit after its first number; '' for none. */
  private suffix?: string;
  private readonly has = { fraction: false, negative: false, huge: false };
  private stray?: { cell: string; line: number; count: number };

  /** `unit` is what a row of units says. */
  constructor(
    readonly name: string,
    private readonly unit?: string,
  ) {}

  get member(): Member {
    const { name, type = 'number', has } = this;
    const unit = this.unit || this.suffix || unitIn(name);
    const exact = has.huge && !has.fraction && (has.negative ? 'int64' : 'uint64');
    return { name, type: exact || type, ...(unit && { unit }) };
  }

  survey(cell: string, line: number): void {
    if (cell === '' || NO_VALUE.test(cell)) return;
    const isNumber = cellNumber(cell, 'point') ?? cellNumber(cell, 'comma');
    this.seen[isNumber ? 'number' : BOOL.test(cell) ? 'bool' : 'text']++;
    const found = isNumber && !this.provenMark ? markShownBy(cell) : undefined;
    if (found?.isSure) this.provenMark = found.mark;
    else if (found && this.doubt?.mark !== 'comma') this.doubt = { cell, line, mark: found.mark };
  }

  settle(mark: DecimalMark): void {
    const { number, bool, text } = this.seen;
    this.mark = mark;
    if (number + bool + text === 0) return;
    this.type = number >= bool + text ? 'number' : bool >= text ? 'bool' : 'text';
  }

  /** Undefined for a cell with no value. */
  toJson(cell: string, line: number): string | undefined {
    if (cell === '') return undefined;
    if (this.type === undefined) {
      this.survey(cell, line);
      this.settle(this.provenMark ?? this.mark);
    }
    if (this.type === 'text') return JSON.stringify(cell.normalize());
    const value = this.type === 'bool' ? BOOL.exec(cell)?.[0].toLowerCase() : this.numberIn(cell);
    if (value !== undefined || NO_VALUE.test(cell)) return value;
    (this.stray ??= { cell, line, count: 0 }).count++;
    return JSON.stringify(cell.normalize());
  }

  report({ run, name }: ImportInput): void {
    if (!this.stray) return;
    const { cell, line, count } = this.stray;
    const others = count > 1 ? `, like ${count - 1} more there,` : '';
    const kind = this.type === 'bool' ? 'true or false' : 'a number like the others';
    run.warnings.add(
      `${name}, line ${line}: ${shown(cell)} under ${shown(this.name)}${others} is not ${kind}. It is kept as text.`,
    );
  }

  private numberIn(cell: string): string | undefined {
    const { has } = this;
    const isShortest = this.mark === 'point' && SHORTEST.test(cell);
    const { text, unit } = isShortest ? { text: cell } : (cellNumber(cell, this.mark) ?? {});
    // "5 mV" among volts is no 5.
    if (text === undefined || (unit && unit !== (this.suffix ??= unit))) return undefined;
    if (this.suffix === undefined && /\d/.test(text)) this.suffix = '';
    const value = Number(text);
    has.negative ||= value < 0;
    if (Number.isSafeInteger(value)) return isShortest ? text : String(value);
    const isHuge = /^[-+]?\d+$/.test(text) && value >= -(2 ** 63) && value <= 2 ** 64;
    has[isHuge ? 'huge' : 'fraction'] = true;
    return isHuge ? String(BigInt(text)) : isShortest ? text : String(value);
  }
}
