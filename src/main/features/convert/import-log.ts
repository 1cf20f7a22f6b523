import { statSync } from 'node:fs';
import type { ByteSource } from '../../../shared/binlog/byte-window';
import { extensionList, IMPORT_FORMATS, type ImportFormat } from '../../../shared/convert/formats';
import { ImportInput, type Importer } from '../../../shared/convert/importer';
import { LogdeckError } from '../../../shared/errors';
import type { Progress } from '../../../shared/progress';
import { splitTime } from '../../../shared/time';
import type { Outcome } from '../../../shared/tools/outcome';
import { withFileSource } from '../../engine/files/file-source';
import type { Output } from '../../engine/files/output';
import { writeLog } from '../../engine/logs/write-log';
import { formatOfFile } from './format-of-file';

const IMPORTERS: Record<ImportFormat, () => Promise<Importer>> = {
  csv: async () => (await import('./import-csv')).importCsv,
  jsonl: async () => (await import('../../../shared/convert/import-jsonl')).importJsonl,
  mcap: async () => (await import('./import-mcap')).importMcap,
  pcap: async () => (await import('../../../shared/convert/import-packets')).importPcap,
  pcapng: async () => (await import('../../../shared/convert/import-packets')).importPcapng,
  tlog: async () => (await import('../../../shared/convert/import-tlog')).importTlog,
};

export interface ImportOptions {
  file: string;
  /** Whether times count from the first record. */
  rebase?: boolean;
  output: Output;
}

export async function importLog(options: ImportOptions, progress: Progress): Promise<Outcome> {
  const { file, rebase, output } = options;
  const format = formatOfFile(file);
  if (!format) {
    const tip = `Logdeck imports ${extensionList(IMPORT_FORMATS)} files.`;
    throw new LogdeckError('foreign', `${file} is not a file that can be imported.`, tip);
  }
  const importer = await IMPORTERS[format]();
  const { size } = statSync(file);
  return withFileSource(file, (source) => {
    const input = new ImportInput(file, reporting(source, size, progress), size);
    const records = importer(input)[Symbol.iterator]();
    let next = records.next();
    if (next.done) {
      const why = input.warnings.join(' ') || undefined;
      throw new LogdeckError('no-records', `${file} holds no record to import.`, why);
    }
    const zero = rebase ? next.value.time : 0n;
    const written = writeLog(output, { inputs: [file], userHeader: input.userHeader }, (writer) => {
      for (; !next.done; next = records.next()) {
        const { id, time, data } = next.value;
        const [sec, nsec] = splitTime(time - zero);
        writer.append(id, sec, nsec, data);
      }
    });
    return { ...written, warnings: input.warnings, notes: input.notes };
  });
}

/** Reports at each read, so that a stretch that gives no records can be cancelled too. */
function reporting(source: ByteSource, size: number, progress: Progress): ByteSource {
  return {
    read(into, position) {
      progress(position / (size || 1));
      return source.read(into, position);
    },
  };
}
