import { textCell } from '../../../shared/convert/text-cell';
import type { Column } from '../../../shared/fields/columns';
import { formatValue } from '../../../shared/fields/format-value';
import type { Value } from '../../../shared/fields/value';
import { toHex } from '../../../shared/hex';
import { formatTime } from '../../../shared/time';
import type { Exporter } from './exporter';
import { FieldTable } from './field-table';
import { addHex } from './record-printer';

function valueCell(value: Value | null, { kind }: Column): string {
  if (typeof value === 'string') return textCell(value);
  if (value instanceof Uint8Array) return toHex(value);
  return kind === 'json' ? '' : formatValue({ value, kind });
}

export const exportCsv: Exporter = (input, out) => {
  const { cursor, decoder } = input;
  const table = decoder && new FieldTable(decoder, input.selectedIds());
  const columns = table?.columns ?? [];
  const decodedNames = table ? ['message', ...columns.map(({ name }) => name), 'error'] : [];
  const undecoded = `${','.repeat(decodedNames.length)}\n`;
  out.add(`${['n', 'time', 'id', 'size', 'data', ...decodedNames].map(textCell).join()}\n`);
  while (input.next()) {
    out.add(`${cursor.n},${formatTime(cursor.time)},${cursor.id},${cursor.size},`);
    addHex(out, cursor);
    const span = table?.add(cursor);
    if (!span) {
      out.add(undecoded);
      continue;
    }
    const { message, first, batch } = span;
    const own = batch.columns
      .map((column, k) => `${valueCell(batch.cell(k, 0), column)},`)
      .join('');
    const after = ','.repeat(columns.length - first - batch.columns.length);
    const error = batch.errors.get(0) ?? '';
    batch.clear();
    out.add(`,${textCell(message)},${','.repeat(first)}${own}${after}${textCell(error)}\n`);
  }
};
