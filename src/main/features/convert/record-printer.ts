import type { Cursor } from '../../../shared/binlog/cursor';
import type { Decoder } from '../../../shared/profiles/decoder';
import { summarize } from '../../../shared/fields/format-value';
import { decodedToJson } from '../../../shared/fields/to-json';
import { toPrintable } from '../../../shared/hex';
import { formatTime } from '../../../shared/time';
import type { BufferedOutput } from '../../engine/files/buffered-output';

export const RECORD_FORMATS = ['text', 'jsonl', 'raw'] as const;
export type RecordFormat = (typeof RECORD_FORMATS)[number];

/** The hex of the largest payload is longer than a string can be, so it is written in pieces. */
const HEX_PIECE_BYTES = 1024 * 1024;
const SHOWN_TEXT_BYTES = 80;

export function* hexPieces(bytes: Uint8Array): Generator<string> {
  const all = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at < all.length; at += HEX_PIECE_BYTES)
    yield all.toString('hex', at, at + HEX_PIECE_BYTES);
}

export function addHex(out: BufferedOutput, cursor: Cursor): void {
  for (let at = 0; at < cursor.size; at += HEX_PIECE_BYTES) {
    const piece = cursor.payload(at, at + HEX_PIECE_BYTES);
    out.add(Buffer.from(piece.buffer, piece.byteOffset, piece.length).toString('hex'));
  }
}

export function recordPrinter(
  format: RecordFormat,
  out: BufferedOutput,
  decoder?: Decoder,
): (cursor: Cursor) => void {
  const decode = (cursor: Cursor) => decoder?.decode(cursor.id, cursor.payload());
  const printers: Record<RecordFormat, (cursor: Cursor) => void> = {
    raw: (cursor) => out.add(cursor.payload()),
    jsonl(cursor) {
      const { n, time, id, size } = cursor;
      out.add(`{"n":${n},"time":"${formatTime(time)}","id":${id},"size":${size},"data":"`);
      addHex(out, cursor);
      const decoded = decode(cursor);
      out.add(decoded ? `",${JSON.stringify(decodedToJson(decoded)).slice(1)}\n` : '"}\n');
    },
    text(cursor) {
      const { n, time, id, size } = cursor;
      const pad = (value: unknown, width: number): string => String(value).padStart(width);
      out.add(`${pad(n, 8)} ${pad(formatTime(time), 15)}  id ${pad(id, 5)} ${pad(size, 5)} B  `);
      const decoded = decode(cursor);
      if (decoded) out.add(`${decoded.message} `);
      if (decoded?.error || decoded?.fields.length) return out.add(`${summarize(decoded)}\n`);
      addHex(out, cursor);
      out.add(`  |${toPrintable(cursor.payload(0, SHOWN_TEXT_BYTES))}|\n`);
    },
  };
  return printers[format];
}
