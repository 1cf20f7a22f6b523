import type { Cursor } from '../binlog/cursor';
import type { Log } from '../binlog/log';
import { History, type IdTest } from '../expressions/history';
import type { Decoder } from '../profiles/decoder';
import type { Source } from './plot';
import { isPosition } from './position';
import { roundedText, sourceValues, type SourceValues } from './source-values';

/** A source as one plot reads it. */
export interface Series {
  source: Source;
  /** In an XY plot: there is a point wherever either has one, with the other's latest value. */
  mate?: Source;
  /** Keeps to the points at which it holds, as `where` does. */
  filter?: string;
}

/** Turns records, taken in file order, into the points of a series. */
export class Sampler {
  /** Of the last point. NaN where its record lacks the field, or gives no finite number. */
  value = NaN;
  /** The mate's value if there is a mate, and otherwise the record's number. */
  tag = 0;
  readonly unit?: string;
  /** Makes its values states, by name. */
  readonly labels?: Record<string, string>;
  protected readonly history: History;
  private readonly own: SourceValues;
  private readonly mate?: SourceValues;
  /** Where the state has the latest value of each of a pair, and whether it has had one. */
  private readonly latest: number;
  private isOwnPoint = false;
  /** A receiver with no fix gives 0°, 0°, which is no part of its track. */
  private readonly isTrack: boolean;

  /** Throws if the series cannot be plotted with this profile. */
  constructor({ source, mate, filter }: Series, decoder: Decoder | undefined, log?: Log) {
    const history = (this.history = new History(log));
    this.own = sourceValues(source, { decoder, history, filter });
    this.mate = mate && sourceValues(mate, { decoder, history, filter });
    this.latest = mate ? history.reserve(NaN, 0, NaN, 0) : -1;
    this.unit = this.own.unit;
    this.labels = this.own.labels;
    this.isTrack = mate !== undefined && isPosition(source) && isPosition(mate);
  }

  /** The ids whose records it must take. */
  readonly reads: IdTest = (id) =>
    this.own.holds(id) || (this.mate?.holds(id) ?? false) || this.history.reads(id);

  /** Whether a point depends on the records before its own. */
  get looksBack(): boolean {
    return this.history.state.length > 0;
  }

  /** Whether the record gives a point. */
  take(cursor: Cursor): boolean {
    const { own, mate, history } = this;
    history.observe(cursor);
    const isOwnPoint = own.pointAt(cursor);
    if (mate) return this.pair(isOwnPoint, mate, cursor);
    if (!isOwnPoint) return false;
    this.value = Number.isFinite(own.number) ? own.number : NaN;
    this.tag = cursor.n;
    return true;
  }

  /** Does ahead what taking this record would, so that a state saved now is quick to take up. */
  approach?(record: Cursor): void;

  /** Writes the numbers by which `restore` takes the series up here, and gives the place after them. */
  save(into: number[], at: number): number {
    const { state } = this.history;
    for (let k = 0; k < state.length; k++) into[at + k] = state[k];
    return at + state.length;
  }

  restore(saved: ArrayLike<number>, at: number): number {
    this.history.restore(saved, at);
    return at + this.history.state.length;
  }

  /** The last point's value, to its last digit if it is a field's. The cursor must be on its record. */
  text(cursor: Cursor, digits?: number): string {
    if (this.mate && !this.isOwnPoint) return roundedText(this.history.state[this.latest], digits);
    return this.own.text(cursor, digits);
  }

  private pair(isOwnPoint: boolean, mate: SourceValues, cursor: Cursor): boolean {
    const { state } = this.history;
    const [OWN, MATE] = [this.latest, this.latest + 2];
    const isMatePoint = mate.pointAt(cursor);
    if (isOwnPoint) [state[OWN], state[OWN + 1]] = [this.own.number, 1];
    if (isMatePoint) [state[MATE], state[MATE + 1]] = [mate.number, 1];
    if (!(isOwnPoint || isMatePoint) || !state[OWN + 1] || !state[MATE + 1]) return false;
    this.isOwnPoint = isOwnPoint;
    const value = state[OWN];
    this.tag = state[MATE];
    const hasNoFix = this.isTrack && value === 0 && this.tag === 0;
    this.value = Number.isFinite(value) && Number.isFinite(this.tag) && !hasNoFix ? value : NaN;
    return true;
  }
}
