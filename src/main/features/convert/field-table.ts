import type { Cursor } from '../../../shared/binlog/cursor';
import { ColumnBatch } from '../../../shared/fields/column-batch';
import { columnsOf, type Column } from '../../../shared/fields/columns';
import type { Decoder } from '../../../shared/profiles/decoder';
import type { Message } from '../../../shared/profiles/profile';

/** One message's share of the table. */
export interface Span {
  message: string;
  /** The table's column for the first of the batch's. */
  first: number;
  batch: ColumnBatch;
}

/** The fields of several messages side by side, as columns named `Message.field`. */
export class FieldTable {
  readonly columns: Column[] = [];
  private readonly spans = new Map<Message | undefined, Span>();

  constructor(
    private readonly decoder: Decoder,
    ids: number[],
  ) {
    for (const message of new Set(ids.map((id) => decoder.messageOf(id)))) {
      if (!message) continue;
      const codec = decoder.codecOf(message);
      const batch = new ColumnBatch(codec, columnsOf(codec.fields));
      this.spans.set(message, { message: message.name, first: this.columns.length, batch });
      for (const column of batch.columns) {
        this.columns.push({ ...column, name: `${message.name}.${column.name}` });
      }
    }
  }

  /** Adds the record to the batch of its message. Undefined if the profile has none for it. */
  add(cursor: Cursor): Span | undefined {
    const span = this.spans.get(this.decoder.messageOf(cursor.id));
    if (!span) return undefined;
    const start = cursor.loadPayload();
    span.batch.add(cursor.bytes, start, cursor.size);
    return span;
  }
}
