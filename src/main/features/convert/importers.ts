import type { ImportFormat } from '../../../shared/convert/import-formats';
import type { Importer } from '../../../shared/convert/importer';
import { fileByFile } from '../../../shared/convert/in-order';

/** Each is loaded when a file needs it. `import-formats.ts` says which files those are. */
export const IMPORTERS: Record<ImportFormat, () => Promise<Importer>> = {
  csv: async () => fileByFile((await import('./import-text')).importCsv),
  jsonl: async () => fileByFile((await import('./import-text')).importJsonl),
  mcap: async () => fileByFile((await import('./import-mcap')).importMcap),
  packets: async () =>
    (await import('../../../shared/convert/packets/import-packets')).importPackets,
  parquet: async () => fileByFile((await import('./import-parquet')).importParquet),
  tlog: async () => fileByFile((await import('../../../shared/convert/import-tlog')).importTlog),
  stream: async () => fileByFile((await import('./import-raw')).importRaw),
};
