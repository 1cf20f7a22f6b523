interface Marks {
  /** The first is the usual one. */
  extensions: string[];
  /** Of the first bytes, read as Latin-1. It counts for more than the extension. */
  signature?: RegExp;
}

/* eslint-disable no-control-regex -- signatures are bytes */
const MARKS = {
  csv: { extensions: ['csv', 'tsv'] },
  jsonl: { extensions: ['jsonl', 'ndjson'] },
  mcap: { extensions: ['mcap'], signature: /^\x89MCAP/ },
  packets: {
    extensions: ['pcap', 'pcapng', 'cap'],
    signature: /^(\n\r\r\n[^]{4}(M<\+\x1a|\x1a\+<M)|(\xd4\xc3|M<)\xb2\xa1|\xa1\xb2(\xc3\xd4|<M))/,
  },
  parquet: { extensions: ['parquet'], signature: /^PAR1[\x15\x19]/ },
  tlog: { extensions: ['tlog'] },
  stream: { extensions: ['ubx', 'nmea', 'rtcm3', 'bin', 'raw', 'txt', 'log', 'asc', 'dat'] },
} satisfies Record<string, Marks>;
/* eslint-enable no-control-regex */

export type ImportFormat = keyof typeof MARKS;

const FORMATS = Object.entries(MARKS) as [ImportFormat, Marks][];

export const IMPORT_EXTENSIONS = [...FORMATS.flatMap(([, { extensions }]) => extensions), 'gz'];
/** As many first bytes as any signature looks at. */
export const SIGNATURE_BYTES = 256;

/** By the file's first bytes, or else by its name. What neither tells may be a raw stream. */
export function importFormatOf(file: string, head: Uint8Array): ImportFormat {
  const text = String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES));
  const extension = /\.([^./\\]+?)(\.gz)?$/i.exec(file)?.[1].toLowerCase() ?? '';
  const [format] =
    FORMATS.find(([, { signature }]) => signature?.test(text)) ??
    FORMATS.find(([, { extensions }]) => extensions.includes(extension)) ??
    [];
  return format ?? 'stream';
}

export const isLog = (head: Uint8Array): boolean =>
  String.fromCharCode(...head.subarray(0, 6)) === 'BINLOG';
