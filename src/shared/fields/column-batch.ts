import type { Column } from './columns';
import { findNode, isBranch } from './field-node';
import type { Codec, ValueReader } from './format';
import { nodeToJson } from './to-json';
import type { Value } from './value';

const FIRST_CAPACITY = 16;

type Values = Float64Array | BigInt64Array | BigUint64Array | Value[];

const STORES: Record<Column['kind'], new (length: number) => Values> = {
  integer: Float64Array,
  float32: Float64Array,
  float64: Float64Array,
  bool: Float64Array,
  int64: BigInt64Array,
  time: BigInt64Array,
  uint64: BigUint64Array,
  text: Array<Value>,
  bytes: Array<Value>,
  json: Array<Value>,
};

/** Chosen fields of many records of one message, in typed arrays. A sound record costs no object. */
export class ColumnBatch {
  rows = 0;
  /** By column, then by row. A bool is 0 or 1. */
  readonly values: Values[];
  /** By column, then by row: 0 where the record lacks the field. */
  readonly present: Uint8Array[];
  /** By row, for the records that have one. */
  readonly errors = new Map<number, string>();
  private capacity = FIRST_CAPACITY;
  /** Set if every column has one. */
  private readonly readers?: ValueReader[];

  constructor(
    private readonly codec: Codec,
    readonly columns: Column[],
  ) {
    this.values = columns.map(({ kind }) => new STORES[kind](this.capacity));
    this.present = columns.map(() => new Uint8Array(this.capacity));
    const readers = columns.map(({ kind, steps }) =>
      kind === 'json' ? undefined : codec.reader?.(steps),
    );
    if (readers.every((reader) => reader !== undefined)) this.readers = readers;
  }

  /** Adds a payload as a row, and gives its number. */
  add(bytes: Uint8Array, start: number, length: number): number {
    if (this.rows === this.capacity) this.grow();
    const { readers } = this;
    if (readers && this.codec.isSound?.(bytes, start, length)) {
      for (let k = 0; k < readers.length; k++) this.put(k, readers[k].value(bytes, start, length));
    } else {
      this.addTree(bytes.subarray(start, start + length));
    }
    return this.rows++;
  }

  clear(): void {
    this.rows = 0;
    if (this.errors.size > 0) this.errors.clear();
  }

  /** Null where the record lacks the field. */
  cell(column: number, row: number): Value | null {
    if (!this.present[column][row]) return null;
    const { kind, labels } = this.columns[column];
    const stored = this.values[column][row];
    const value = kind === 'bool' ? stored !== 0 : stored;
    if (!labels) return value;
    return Object.hasOwn(labels, `${value}`) ? labels[`${value}`] : `${value}`;
  }

  private addTree(payload: Uint8Array): void {
    const { fields, error } = this.codec.tree(payload);
    if (error) this.errors.set(this.rows, error);
    this.columns.forEach(({ name, steps, kind }, k) => {
      let node = findNode(fields, steps);
      // Records that name their own values may disagree on what one is.
      if (node && kind !== 'json' && node.kind !== kind) {
        const value = JSON.stringify(nodeToJson(node)).slice(0, 60);
        if (!error)
          this.errors.set(this.rows, `${name} is ${value}, which its column cannot hold.`);
        node = undefined;
      }
      this.put(k, node && (isBranch(node) ? JSON.stringify(nodeToJson(node)) : node.value));
    });
  }

  private put(column: number, value: Value | null | undefined): void {
    const isPresent = value !== undefined && value !== null;
    this.present[column][this.rows] = Number(isPresent);
    if (!isPresent) return;
    // Bytes are a view of what the next record overwrites.
    const own = value instanceof Uint8Array ? new Uint8Array(value) : value;
    (this.values[column] as Value[])[this.rows] = own;
  }

  private grow(): void {
    this.capacity *= 2;
    this.columns.forEach(({ kind }, k) => {
      const [values, present] = [new STORES[kind](this.capacity), new Uint8Array(this.capacity)];
      for (let row = 0; row < this.rows; row++) (values as Value[])[row] = this.values[k][row];
      present.set(this.present[k]);
      this.values[k] = values;
      this.present[k] = present;
    });
  }
}
