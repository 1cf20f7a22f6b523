import type { Cursor, RecordTest } from '../binlog/cursor';
import type { Decoder, MessageField } from '../profiles/decoder';
import { formatValue } from '../fields/format-value';
import { isNumeric } from '../fields/value';
import { LogdeckError } from '../errors';
import { Compiler } from '../expressions/compiler';
import { History } from '../expressions/history';
import { parseWith } from '../expressions/names';
import type { Measure, Plot, Source } from './plot';
import { isPosition } from './position';

/** A rate counts records over at least this long, since those of one read share their time. */
const RATE_WINDOW_SECONDS = 0.1;
const MEASURE_UNITS: Record<Measure, string> = { rate: 'Hz', size: 'B', interval: 'ms' };
const BOOL_LABELS = { 0: 'false', 1: 'true' };

/** A source as one plot reads it. In an XY plot each value carries that of its `mate`. */
export interface Series {
  source: Source;
  mate?: Source;
}

export function seriesOf({ view, sources }: Plot): Series[] {
  return sources.map((source, k) =>
    view === 'xy' ? { source, mate: sources[1 - k] } : { source },
  );
}

/** The time at which an interval or a rate's window began, and the records since. */
export type Since = [sec: number, nsec: number, records: number];

function numericField(decoder: Decoder | undefined, path: string): MessageField {
  if (!decoder) throw new LogdeckError('unknown-field', `${path} needs a profile.`, 'Choose one.');
  const field = decoder.field(path);
  if (isNumeric(field.kind)) return field;
  throw new LogdeckError('usage', `${path} holds ${field.kind}, which cannot be plotted.`);
}

/** A series is read again from any of its records, so the test may look at no other. */
function compileWhere(where: string, decoder: Decoder | undefined): RecordTest {
  const history = new History();
  const test = new Compiler({ decoder, history }).test(parseWith(where, decoder));
  if (history.isEmpty) return test;
  throw new LogdeckError('usage', "A plot's where can test only the record itself.");
}

/** Turns the records of a series' ids into points, taken in file order. */
export class Sampler {
  /** Of the last point. NaN where its record lacks the field, or holds no finite number. */
  value = NaN;
  /** The mate's value if there is a mate, and otherwise the record's number. */
  tag = 0;
  since: Since = [NaN, 0, 0];
  readonly holds: (id: number) => boolean;
  readonly unit?: string;
  /** Makes its values states, by name. */
  readonly labels?: Record<string, string>;
  private readonly measure?: Measure;
  private readonly field?: MessageField;
  private readonly mate?: MessageField;
  private readonly passes?: RecordTest;
  /** A receiver with no fix gives 0°, 0°, which is no part of its track. */
  private readonly isTrack: boolean;

  /** Throws if the series cannot be plotted with this profile. */
  constructor({ source, mate }: Series, decoder: Decoder | undefined) {
    if ('field' in source) {
      const field = (this.field = numericField(decoder, source.field));
      this.holds = field.holds;
      this.passes = source.where ? compileWhere(source.where, decoder) : undefined;
      this.unit = field.kind === 'time' ? 's' : field.unit;
      this.labels = field.labels ?? (field.kind === 'bool' ? BOOL_LABELS : undefined);
    } else {
      this.holds = (id) => id === source.id;
      this.measure = source.measure;
      this.unit = MEASURE_UNITS[source.measure];
    }
    this.mate = mate && 'field' in mate ? numericField(decoder, mate.field) : undefined;
    if (mate && !(this.field && this.field.message === this.mate?.message)) {
      throw new LogdeckError('usage', 'An XY plot takes two fields of one message.');
    }
    if (mate && 'field' in mate && 'field' in source && mate.where !== source.where) {
      throw new LogdeckError('usage', 'An XY plot takes two fields of one series.');
    }
    this.isTrack = mate !== undefined && isPosition(source) && isPosition(mate);
  }

  /** Whether a point depends on the records before its own. */
  get looksBack(): boolean {
    return this.measure === 'rate' || this.measure === 'interval';
  }

  /** Whether the record gives a point. */
  take(cursor: Cursor): boolean {
    if (this.passes && !this.passes(cursor)) return false;
    this.tag = cursor.n;
    if (this.field) this.read(cursor, this.field);
    else if (this.looksBack) return this.time(cursor);
    else this.value = cursor.size;
    return true;
  }

  /** Carries on from a record that is known to have given the point `value`. */
  resumeAt(cursor: Cursor, value: number): void {
    this.take(cursor);
    this.restart(cursor);
    this.value = value;
  }

  /** The last point's value, to its last digit. The cursor must be on its record. */
  text(cursor: Cursor): string {
    const { field } = this;
    if (!field) return String(Number(this.value.toPrecision(this.measure === 'rate' ? 5 : 15)));
    const start = cursor.loadPayload(Math.min(cursor.size, field.extent));
    const value = field.value(cursor.bytes, start, cursor.size) ?? null;
    return formatValue({ value, kind: field.kind, label: field.labels?.[String(value)] });
  }

  private read(cursor: Cursor, field: MessageField): void {
    const extent = Math.max(field.extent, this.mate?.extent ?? 0);
    const start = cursor.loadPayload(Math.min(cursor.size, extent));
    const value = field.number(cursor.bytes, start, cursor.size);
    if (this.mate) this.tag = this.mate.number(cursor.bytes, start, cursor.size);
    const hasNoFix = this.isTrack && value === 0 && this.tag === 0;
    this.value = Number.isFinite(value) && Number.isFinite(this.tag) && !hasNoFix ? value : NaN;
  }

  private time(cursor: Cursor): boolean {
    const { since } = this;
    const nanos = (cursor.sec - since[0]) * 1e9 + (cursor.nsec - since[1]);
    const isRate = this.measure === 'rate';
    const records = ++since[2];
    if (isRate && nanos >= 0 && nanos < RATE_WINDOW_SECONDS * 1e9) return false;
    this.restart(cursor);
    if (Number.isNaN(nanos) || (isRate && nanos < 0)) return false;
    this.value = isRate ? (records * 1e9) / nanos : nanos / 1e6;
    return true;
  }

  private restart({ sec, nsec }: Cursor): void {
    this.since[0] = sec;
    this.since[1] = nsec;
    this.since[2] = 0;
  }
}
