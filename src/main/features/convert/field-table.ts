import type { Cursor } from '../../../shared/binlog/cursor';
import { cellOf, columnsOf, type Column } from '../../../shared/fields/columns';
import type { Decoder } from '../../../shared/profiles/decoder';
import type { Value } from '../../../shared/formats/struct/scalar';
import type { Message } from '../../../shared/profiles/profile';

export interface FieldRow {
  message: string;
  error?: string;
  /** The column of the first of `cells`. All others are empty. */
  first: number;
  cells: (Value | null)[];
}

/** The fields of several messages side by side, as columns named `Message.field`. */
export class FieldTable {
  readonly columns: Column[] = [];
  private readonly spans = new Map<Message | undefined, { first: number; own: Column[] }>();

  constructor(
    private readonly decoder: Decoder,
    ids: number[],
  ) {
    for (const message of new Set(ids.map((id) => decoder.messageOf(id)))) {
      if (!message) continue;
      const own = columnsOf(message);
      this.spans.set(message, { first: this.columns.length, own });
      for (const column of own) {
        this.columns.push({ ...column, name: `${message.name}.${column.name}` });
      }
    }
  }

  /** Undefined for a record that the profile has no message for. */
  rowOf(cursor: Cursor): FieldRow | undefined {
    const span = this.spans.get(this.decoder.messageOf(cursor.id));
    const decoded = span && this.decoder.decode(cursor.id, cursor.payload());
    if (!decoded) return undefined;
    const { message, error, fields } = decoded;
    const cells = span.own.map((column) => cellOf(column, fields));
    return { message, error, first: span.first, cells };
  }
}
