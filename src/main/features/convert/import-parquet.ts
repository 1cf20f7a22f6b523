import { parquetMetadata, parquetSchema, type FileMetaData, type RowGroup } from 'hyparquet';
import { readColumn } from 'hyparquet/src/column.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { checkExportVersion } from '../../../shared/convert/formats';
import type { ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { parseHex } from '../../../shared/hex';

const COLUMNS = ['time_ns', 'id', 'data'];
/** The length of the metadata, then "PAR1". */
const FOOTER_BYTES = 8;
/** A column of a row group is held whole, and one of ours may hold the largest payload. */
const MAX_CHUNK_BYTES = 640 * 1024 * 1024;
const MAX_GROUP_ROWS = 10_000_000;

/** The records of a Parquet file that has the columns of our export. */
export function* importParquet(input: ImportInput): Generator<ImportedRecord> {
  const metadata = soundly(input, () => metadataOf(input));
  const stored = new Map(metadata.key_value_metadata?.map(({ key, value }) => [key, value]));
  checkExportVersion(stored.get('logdeck.version') ?? '1', input.name);
  const header = stored.get('logdeck.userHeader');
  if (header !== undefined) input.run.userHeader = parseHex(header);
  for (const group of metadata.row_groups) {
    const [times, ids, payloads] = COLUMNS.map((name) =>
      soundly(input, () => cellsOf(input, metadata, group, name)),
    );
    for (const [row, time] of times.entries()) {
      const [id, data] = [ids[row], payloads[row]];
      if (typeof time === 'bigint' && typeof id === 'number' && data instanceof Uint8Array) {
        yield { id, time, data };
      } else input.skip('rows that lack a time, an id or data');
    }
  }
}

function soundly<T>(input: ImportInput, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof LogdeckError) throw error;
    throw new LogdeckError(
      'malformed',
      `${input.name} is not sound Parquet (${toFailure(error).message}).`,
    );
  }
}

function bytesAt(input: ImportInput, start: number, length: number): ArrayBuffer {
  if (!(start >= 0 && start + length <= input.size)) throw new RangeError('it is cut short');
  if (length > MAX_CHUNK_BYTES) throw new RangeError('a part is over the limit of 640 MiB');
  const bytes = new Uint8Array(length);
  input.source.read(bytes, start);
  return bytes.buffer;
}

function metadataOf(input: ImportInput): FileMetaData {
  const footer = new DataView(bytesAt(input, input.size - FOOTER_BYTES, FOOTER_BYTES));
  const length = footer.getUint32(0, true) + FOOTER_BYTES;
  return parquetMetadata(bytesAt(input, input.size - length, length));
}

function cellsOf(
  input: ImportInput,
  metadata: FileMetaData,
  group: RowGroup,
  name: string,
): unknown[] {
  const root = parquetSchema(metadata);
  const leaf = root.children.find(({ element }) => element.name === name);
  const chunk = group.columns.find(
    ({ meta_data }) => meta_data?.path_in_schema.join() === name,
  )?.meta_data;
  if (!leaf || !chunk) {
    const fault = `${input.name} has no column ${name}, so it is not a log that Logdeck exported.`;
    throw new LogdeckError('foreign', fault, 'Save a table of values as CSV, and import that.');
  }
  if (group.num_rows > MAX_GROUP_ROWS || chunk.total_uncompressed_size > MAX_CHUNK_BYTES) {
    throw new RangeError('a row group is over the limit of 10,000,000 rows or 640 MiB');
  }
  const rows = Number(group.num_rows);
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const view = new DataView(bytesAt(input, start, Number(chunk.total_compressed_size)));
  const { data } = readColumn(
    { view, offset: 0 },
    { groupStart: 0, selectStart: 0, selectEnd: rows, groupRows: rows },
    {
      ...chunk,
      pathInSchema: [name],
      element: leaf.element,
      schemaPath: [root, leaf],
      parsers: DEFAULT_PARSERS,
      utf8: false,
    },
  );
  return data.flatMap((page) => Array.from<unknown>(page));
}
