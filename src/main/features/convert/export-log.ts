import { closeSync, openSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Log } from '../../../shared/binlog/log';
import type { ExportFormat } from '../../../shared/convert/formats';
import { PcapngWriter } from '../../../shared/convert/packets/write-pcapng';
import { Decoder } from '../../../shared/profiles/decoder';
import { learnedWarnings, learnFields } from '../../../shared/profiles/learn-fields';
import type { Progress } from '../../../shared/progress';
import { SelectedRecords } from '../../../shared/filter/selected-records';
import { idTest, isByIdAlone, type Selection } from '../../../shared/filter/selection';
import { splitTime } from '../../../shared/time';
import { emptyWarnings, type Outcome } from '../../../shared/tools/outcome';
import { BufferedOutput } from '../../engine/files/buffered-output';
import { PendingOutput, type Output } from '../../engine/files/output';
import type { FileLog } from '../../engine/logs/file-log';
import { exportCandump } from './export-candump';
import { exportCsv } from './export-csv';
import type { Exporter } from './exporter';
import { recordPrinter, type RecordFormat } from './record-printer';

function printing(format: RecordFormat): Exporter {
  return (input, out) => {
    const print = recordPrinter(format, out, input.decoder);
    while (input.next()) print(input.cursor);
  };
}

const EXPORTERS: Record<ExportFormat, Exporter> = {
  bin: printing('raw'),
  jsonl: printing('jsonl'),
  csv: exportCsv,
  log: exportCandump,
  mcap: async (input, out) => (await import('./export-mcap')).exportMcap(input, out),
  parquet: async (input, out) => (await import('./export-parquet')).exportParquet(input, out),
  pcapng(input, out) {
    const writer = new PcapngWriter((bytes) => out.add(bytes), {
      userHeader: input.log.userHeader(),
      firstSecond: Math.min(0, splitTime(input.log.start)[0]),
      nameOf: (id) => input.decoder?.nameOf(id),
    });
    while (input.next()) writer.add(input.cursor);
  },
};

const HAS_NO_USER_HEADER: ExportFormat[] = ['csv', 'jsonl', 'log'];

export interface ExportOptions {
  selection: Selection;
  /** Whether the selection's profile, if it has one, adds decoded fields. The default is to. */
  decode?: boolean;
  format: ExportFormat;
  output: Output;
}

export async function exportLog(
  log: FileLog,
  { selection: given, decode = true, format, output }: ExportOptions,
  progress: Progress,
): Promise<Outcome> {
  const pending = new PendingOutput(output, log.files);
  // A column for each field needs every field, and whoever asks may not have seen them all yet.
  const profile =
    given.profile && decode
      ? learnFields(log, given.profile, undefined, () => progress(0))
      : given.profile;
  const selection = { ...given, profile };
  let records = 0;
  const leftOut: string[] = [];
  /** The share of the work that finding the ids took. */
  let done = 0;
  try {
    const selected = new SelectedRecords(log, selection, (at) => progress(done + at * (1 - done)));
    const input = {
      log,
      cursor: selected.cursor,
      decoder: decode && selection.profile ? new Decoder(selection.profile) : undefined,
      next: () => selected.next() && ++records > 0,
      selectedIds: () => idsOf(log, selection, (at) => progress((done = at / 10))),
      leaveOut(count: number, what: string): void {
        records -= count;
        leftOut.push(`Left out ${what}.`);
      },
    };
    const descriptor = openSync(pending.temporary, 'wx');
    try {
      const out = new BufferedOutput((data) => writeFileSync(descriptor, data));
      await EXPORTERS[format](input, out);
      out.flush();
    } finally {
      closeSync(descriptor);
    }
    pending.commit();
  } catch (error) {
    throw pending.abandon(error);
  }
  const told = given.profile ? learnedWarnings(given.profile) : [];
  const warnings = [
    ...emptyWarnings(records),
    ...leftOut,
    ...(profile ? learnedWarnings(profile) : []).filter((text) => !told.includes(text)),
  ];
  if (HAS_NO_USER_HEADER.includes(format) && log.userHeader()) {
    warnings.push(`A .${format} file has no place for the log's user header.`);
  }
  return { file: resolve(output.file), records, bytes: statSync(output.file).size, warnings };
}

function idsOf(log: Log, selection: Selection, progress: Progress): number[] {
  const ids = [...log.idList.ids].filter(idTest(selection));
  if (isByIdAlone(selection)) return ids;
  const found = new Set<number>();
  const selected = new SelectedRecords(log, selection, progress);
  while (found.size < ids.length && selected.next()) found.add(selected.cursor.id);
  return ids.filter((id) => found.has(id));
}
