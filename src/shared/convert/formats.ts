import { LogdeckError } from '../errors';
import { toHex } from '../hex';

/** Formats by their file extension. */
export const EXPORT_FORMATS = ['csv', 'jsonl', 'mcap', 'pcapng', 'parquet', 'bin'] as const;
export const IMPORT_FORMATS = ['csv', 'jsonl', 'mcap', 'pcap', 'pcapng', 'tlog'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];
export type ImportFormat = (typeof IMPORT_FORMATS)[number];

/** Of what our exports store beside the records. Raise it when an older reader would misread it. */
export const EXPORT_VERSION = 1;

const ALIASES = new Map([
  ['ndjson', 'jsonl'],
  ['tsv', 'csv'],
  ['cap', 'pcap'],
]);

export const IMPORT_EXTENSIONS = [...IMPORT_FORMATS, ...ALIASES.keys()];

const SIGNATURES: [hex: RegExp, format: ImportFormat][] = [
  [/^894d434150/, 'mcap'],
  [/^0a0d0d0a.{8}(4d3c2b1a|1a2b3c4d)/, 'pcapng'],
  [/^(d4c3b2a1|4d3cb2a1|a1b2c3d4|a1b23c4d)/, 'pcap'],
];

const extensionOf = (file: string): string => /\.([^./\\]+)$/.exec(file)?.[1].toLowerCase() ?? '';

export function extensionList(formats: readonly string[]): string {
  return `.${formats.slice(0, -1).join(', .')} or .${formats.at(-1)}`;
}

/** The format that a file's name asks for, or else `fallback`. */
export function exportFormatOf(file: string, fallback?: ExportFormat): ExportFormat {
  const format = EXPORT_FORMATS.find((format) => format === extensionOf(file)) ?? fallback;
  if (format) return format;
  throw new LogdeckError(
    'usage',
    `The name ${file} does not say which format to write.`,
    `End it in ${extensionList(EXPORT_FORMATS)}. For a .binlog, use cut.`,
  );
}

/** By the file's first 12 bytes, or else by its name. Undefined for a log, or any other file. */
export function importFormatOf(file: string, head: Uint8Array): ImportFormat | undefined {
  const hex = toHex(head);
  if (hex.startsWith('42494e4c4f47')) return undefined;
  const extension = ALIASES.get(extensionOf(file)) ?? extensionOf(file);
  return (
    SIGNATURES.find(([signature]) => signature.test(hex))?.[1] ??
    IMPORT_FORMATS.find((format) => format === extension)
  );
}

export function checkExportVersion(version: string, file: string): void {
  if (Number(version) <= EXPORT_VERSION) return;
  throw new LogdeckError(
    'version',
    `${file} was exported by a newer Logdeck (layout ${version}; this one reads ${EXPORT_VERSION}).`,
  );
}
