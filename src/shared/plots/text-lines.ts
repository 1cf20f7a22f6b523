import type { Log } from '../binlog/log';
import { columnsOf } from '../fields/columns';
import { formatPath } from '../fields/field-path';
import type { Decoder } from '../profiles/decoder';
import type { Message } from '../profiles/profile';
import type { Nanos } from '../time';

const MOST_LINES = 200;
/** Bounds the search where most texts are empty. */
const MOST_RECORDS = 20_000;
const LONGEST_TEXT = 1000;

export interface TextLine {
  n: number;
  time: Nanos;
  id: number;
  /** The labels of the record's enums, such as a severity. */
  states: string;
  text: string;
}

/** The paths of a message's text and of its enums, but for those that only tell its series apart. */
export function textFieldsOf(
  decoder: Decoder,
  message: Message,
): { texts: string[]; enums: string[] } {
  const columns = columnsOf(decoder.fieldsOf(message)).filter(
    ({ name }) => !message.key?.includes(name),
  );
  const [texts, enums] = [
    columns.filter(({ kind }) => kind === 'text'),
    columns.filter(({ labels }) => labels),
  ].map((some) => some.map(({ steps }) => formatPath([message.name, ...steps])));
  return { texts, enums };
}

/** The latest records of these ids up to record `last` that hold text, the oldest first. */
export function textLines(log: Log, decoder: Decoder, ids: number[], last: number): TextLine[] {
  const fieldsById = new Map(
    ids.flatMap((id) => {
      const message = decoder.messageOf(id);
      if (!message) return [];
      const { texts, enums } = textFieldsOf(decoder, message);
      const fields = [texts, enums].map((paths) => paths.map((path) => decoder.field(path)));
      return texts.length > 0 ? [[id, fields] as const] : [];
    }),
  );
  const lines: TextLine[] = [];
  const cursor = log.cursor();
  for (
    let seen = 0, n = last + 1;
    n > 0 && seen < MOST_RECORDS && lines.length < MOST_LINES;
    seen++
  ) {
    n = log.findId(fieldsById.keys(), n - 1, -1) ?? -1;
    if (!cursor.seek(n)) break;
    const payload = cursor.payload();
    const [text, states] = fieldsById.get(cursor.id)!.map((fields) =>
      fields
        .map(({ value, labels }) => {
          const found = String(value(payload, 0, payload.length) ?? '');
          return labels?.[found] ?? found;
        })
        .join(' ')
        .trim()
        .slice(0, LONGEST_TEXT),
    );
    if (text) lines.push({ n, time: cursor.time, id: cursor.id, states, text });
  }
  return lines.reverse();
}
