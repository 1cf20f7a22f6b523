import { canRecords } from '../../../shared/convert/can/import-can';
import { concatenate } from '../../../shared/convert/concatenate';
import type { ImportedRecord, ImportInput } from '../../../shared/convert/importer';
import { chunksOf, importStream } from '../../../shared/convert/stream/import-stream';
import { importTable, type Table } from '../../../shared/convert/table/import-table';
import { timeColumnsOf } from '../../../shared/convert/table/table-clock';
import { LogdeckError } from '../../../shared/errors';
import { recogniseStream } from '../profiles/recognise-stream';
import { csvRecords } from './csv-records';
import { csvTable } from './csv-table';

const SAMPLED_BYTES = 256 * 1024;

/** A file of no known kind: a CAN log, a device's bytes, or a table under another name. */
export function importRaw(input: ImportInput): Iterable<ImportedRecord> {
  const { run, name } = input;
  const frames = canRecords(input);
  if (frames) return frames;
  if (run.profile?.framing) return importStream(input, run.profile.framing);
  if (input.size === 0) return [];
  const found = recogniseStream(sampleOf(input));
  if (!found) {
    const fault = `${name} is not a PIP log, nor a file that can be imported: no framing is recognised in it.`;
    throw new LogdeckError(
      'foreign',
      fault,
      "For a device's bytes, give a profile with their framing.",
    );
  }
  if (found.isText) {
    const table = csvTable(input);
    if (table && isTimed(table, input)) return csvRecords(input) ?? importTable(input, table);
  }
  run.recognised ??= found.profile;
  run.notes.add(`${name} is cut into frames by the profile ${found.profile}.`);
  return importStream(input, found.framing);
}

function sampleOf(input: ImportInput): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const chunk of chunksOf(input)) {
    chunks.push(chunk.slice());
    if ((size += chunk.length) >= SAMPLED_BYTES) break;
  }
  return concatenate(chunks);
}

/** Whether the text has a header that names a time, and little else than its rows. */
function isTimed({ header: { written, names }, sample }: Table, input: ImportInput): boolean {
  const whole = sample.filter(({ length }) => length === written.length);
  const isPlain = written.length > 1 && !written.some((name) => /[:=]\s*\d|->/.test(name));
  return (
    isPlain && whole.length >= 0.9 * sample.length && timeColumnsOf(names, sample, input).length > 0
  );
}
