import type { Row, RowText } from '../../../shared/api/view';
import type { Cursor } from '../../../shared/binlog/cursor';
import { toHex } from '../../../shared/hex';

/** Puts ids and records into words for the window. A profile supplies its own. */
export interface Describer {
  /** The headings of the list's extra columns. */
  columns: string[];
  nameOf(id: number): string | undefined;
  describe(cursor: Cursor): RowText;
  /** Adds the cells that take a worker. */
  complete?(rows: Row[]): Promise<void>;
}

const PREVIEW_BYTES = 96;

/** The payload's start: as text where all of it is, otherwise as hex. */
export function previewPayload(cursor: Cursor): string {
  const head = cursor.payload(0, PREVIEW_BYTES);
  const more = cursor.size > head.length ? '…' : '';
  const text = String.fromCharCode(...head);
  if (head.length > 3 && /^[\x20-\x7e\t\r\n]+$/.test(text)) return text.trimEnd() + more;
  return toHex(head, ' ') + more;
}

export const PLAIN_DESCRIBER: Describer = {
  columns: [],
  nameOf: () => undefined,
  describe: (cursor) => ({ summary: previewPayload(cursor) }),
};
