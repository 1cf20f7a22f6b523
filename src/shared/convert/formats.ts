import { LogdeckError } from '../errors';

/** Formats by their file extension. */
export const EXPORT_FORMATS = ['csv', 'jsonl', 'mcap', 'pcapng', 'parquet', 'log', 'bin'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** Of what our exports store beside the records. Raise it when an older reader would misread it. */
export const EXPORT_VERSION = 1;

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

export function checkExportVersion(version: string, file: string): void {
  if (Number(version) <= EXPORT_VERSION) return;
  throw new LogdeckError(
    'version',
    `${file} was exported by a newer Logdeck (layout ${version}; this one reads ${EXPORT_VERSION}).`,
  );
}
