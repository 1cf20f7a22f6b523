import type { Cursor } from '../../../shared/binlog/cursor';
import type { Decoder, MessageField } from '../../../shared/profiles/decoder';
import { formatPath, parsePath } from '../../../shared/fields/field-path';
import { formatValue, summarize } from '../../../shared/fields/format-value';
import { type Describer, previewPayload } from '../../engine/session/describer';

// A screenful of rows is described at every frame of a scroll, so the work for each is bounded.
const MAX_PAYLOAD_BYTES = 1024 * 1024;
const MAX_VALUES = 1000;
const SUMMARY_LENGTH = 240;

/** Rows with a profile's names and fields. `columns` are fields of it, or formulas, whose cells stay empty. */
export function profileDescriber(
  decoder: Decoder,
  columns: (string | { text: string })[],
): Describer {
  const fields = columns.map((path) => typeof path === 'string' && decoder.field(path));
  return {
    columns: headingsOf(columns),
    nameOf: (id) => decoder.nameOf(id),
    describe(cursor) {
      if (cursor.size > MAX_PAYLOAD_BYTES) return { summary: previewPayload(cursor) };
      const decoded = decoder.decode(cursor.id, cursor.payload(), MAX_VALUES);
      const summary = decoded && summarize({ ...decoded, error: undefined }, SUMMARY_LENGTH);
      return {
        summary: summary || previewPayload(cursor),
        cells: fields.map((field) => (field ? cellText(field, cursor) : '')),
        error: decoded?.error,
      };
    },
  };
}

/** A column is narrow, so its heading leaves the message out unless another would read the same. */
function headingsOf(columns: (string | { text: string })[]): string[] {
  const paths = columns.map((column) => (typeof column === 'string' ? column : column.text));
  const short = columns.map((column) =>
    typeof column === 'string' ? formatPath(parsePath(column)?.slice(1) ?? []) : column.text,
  );
  return short.map((text, k) =>
    short.indexOf(text) === short.lastIndexOf(text) ? text : paths[k],
  );
}

function cellText({ holds, value: read, kind, labels }: MessageField, cursor: Cursor): string {
  const value = holds(cursor.id) ? read(cursor.payload(), 0, cursor.size) : undefined;
  return value === undefined ? '' : formatValue({ value, kind, label: labels?.[String(value)] });
}
