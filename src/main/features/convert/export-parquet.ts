import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { EXPORT_VERSION } from '../../../shared/convert/formats';
import type { Column } from '../../../shared/fields/columns';
import type { Value } from '../../../shared/fields/value';
import { toHex } from '../../../shared/hex';
import type { BufferedOutput } from '../../engine/files/buffered-output';
import type { Exporter } from './exporter';
import { FieldTable, type Span } from './field-table';

/** A row group is built in memory, so it ends at whichever of these comes first. */
const GROUP = { rows: 100_000, cells: 2_000_000, bytes: 16 * 1024 * 1024 };

type SchemaElement = ParquetWriter['schema'][number];
type Type = Pick<SchemaElement, 'type' | 'converted_type'>;

const TEXT: Type = { type: 'BYTE_ARRAY', converted_type: 'UTF8' };
const TYPES: Record<Column['kind'], Type> = {
  integer: { type: 'INT64' },
  int64: { type: 'INT64' },
  uint64: { type: 'INT64', converted_type: 'UINT_64' },
  time: { type: 'INT64' },
  float32: { type: 'FLOAT' },
  float64: { type: 'DOUBLE' },
  bool: { type: 'BOOLEAN' },
  bytes: { type: 'BYTE_ARRAY' },
  text: TEXT,
  json: TEXT,
};

const RECORD_COLUMNS: SchemaElement[] = (
  [
    ['n', 'INT64'],
    ['time', 'DOUBLE'],
    ['time_ns', 'INT64'],
    ['id', 'INT32'],
    ['size', 'INT32'],
    ['data', 'BYTE_ARRAY'],
  ] as const
).map(([name, type]) => ({ name, type, repetition_type: 'REQUIRED' }));

const optional = (name: string, type: Type): SchemaElement => ({
  name,
  ...type,
  repetition_type: 'OPTIONAL',
});

/** Hands each finished row group on, where the library's own writer would keep the whole file. */
class StreamingWriter extends ByteWriter {
  constructor(private readonly out: BufferedOutput) {
    super();
  }

  flush(): void {
    this.out.add(new Uint8Array(this.buffer, 0, this.index));
    this.index = 0;
  }

  override finish(): void {
    this.flush();
  }
}

export const exportParquet: Exporter = async (input, out) => {
  const { log, cursor, decoder } = input;
  const table = decoder && new FieldTable(decoder, input.selectedIds());
  const fields = table?.columns.map(({ name, kind, labels }) =>
    optional(name, labels ? TEXT : TYPES[kind]),
  );
  const decoded = fields ? [optional('message', TEXT), ...fields, optional('error', TEXT)] : [];
  const columns = [...RECORD_COLUMNS, ...decoded];
  const userHeader = log.userHeader();
  const writer = new ParquetWriter({
    writer: new StreamingWriter(out),
    schema: [{ name: 'root', num_children: columns.length }, ...columns],
    kvMetadata: [
      { key: 'logdeck.version', value: String(EXPORT_VERSION) },
      ...(userHeader ? [{ key: 'logdeck.userHeader', value: toHex(userHeader) }] : []),
    ],
  });

  const maxRows = Math.min(GROUP.rows, Math.ceil(GROUP.cells / columns.length));
  for (let hasMore = input.next(); hasMore;) {
    const cells = columns.map(() => new Array<Value | null>(maxRows).fill(null));
    const [n, time, timeNanos, id, size, data, message, ...rest] = cells;
    const rowsOf = new Map<Span, number[]>();
    let rows = 0;
    for (let bytes = 0; hasMore && rows < maxRows && bytes < GROUP.bytes; rows++) {
      n[rows] = BigInt(cursor.n);
      time[rows] = cursor.sec + cursor.nsec / 1e9;
      timeNanos[rows] = cursor.time;
      id[rows] = cursor.id;
      size[rows] = cursor.size;
      data[rows] = Buffer.from(cursor.payload());
      const span = table?.add(cursor);
      if (span) {
        message[rows] = span.message;
        rowsOf
          .set(span, rowsOf.get(span) ?? [])
          .get(span)
          ?.push(rows);
      }
      bytes += cursor.size;
      hasMore = input.next();
    }
    for (const [span, places] of rowsOf) spread(span, places, rest);
    const columnData = columns.map(({ name }, k) => ({ name, data: cells[k].slice(0, rows) }));
    await writer.write({ columnData, rowGroupSize: rows });
  }
  await writer.finish();
};

/** Empties a message's batch into the rows that its records have in `cells`, whose last is the error. */
function spread({ first, batch }: Span, places: number[], cells: (Value | null)[][]): void {
  batch.columns.forEach(({ kind }, k) => {
    places.forEach((place, row) => {
      const value = batch.cell(k, row);
      const isWhole = typeof value === 'number' && kind === 'integer';
      cells[first + k][place] = isWhole ? BigInt(value) : value;
    });
  });
  for (const [row, error] of batch.errors) cells[cells.length - 1][places[row]] = error;
  batch.clear();
}
