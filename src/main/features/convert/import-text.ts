import type { ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { importStream } from '../../../shared/convert/stream/import-stream';
import { importTable } from '../../../shared/convert/table/import-table';
import { holdsJsonRecords, importJsonRecords } from '../../../shared/convert/table/json-records';
import { importJsonTable } from '../../../shared/convert/table/json-table';
import { csvRecords } from './csv-records';
import { csvTable } from './csv-table';

type Records = Iterable<ImportedRecord>;

/** A profile with a framing makes any file a raw stream, unless its rows are records. */
function asStream(input: ImportInput): Records | undefined {
  const framing = input.run.profile?.framing;
  return framing && importStream(input, framing);
}

export function importCsv(input: ImportInput): Records {
  const records = csvRecords(input) ?? asStream(input);
  if (records) return records;
  const table = csvTable(input);
  if (table) return importTable(input, table);
  input.run.warnings.add(`No row of ${input.name} has a time or a number.`);
  return [];
}

export function importJsonl(input: ImportInput): Records {
  if (holdsJsonRecords(input)) return importJsonRecords(input);
  return asStream(input) ?? importJsonTable(input);
}
