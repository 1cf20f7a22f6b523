import { toHex } from '../hex';
import { formatPath, parsePath, type PathSteps } from '../fields/field-path';
import { filterFor } from '../fields/filter-for';
import { formatValue } from '../fields/format-value';
import type { Value } from '../fields/value';
import type { Decoder, MessageField } from './decoder';
import type { Message } from './profile';

/** One for each field of a key. Null where the record lacks it. */
export type KeyValues = (Value | null)[];

/** What tells the series of a message apart: the fields of its `key`, and the id if it has several. */
export class SeriesKey {
  readonly fields: (MessageField & { name: string; steps: PathSteps })[];
  readonly hasId: boolean;

  constructor(
    private readonly decoder: Decoder,
    readonly message: Message,
  ) {
    this.hasId = decoder.hasSeveralIds(message);
    this.fields = (message.key ?? []).map((name) => {
      const steps = [message.name, ...(parsePath(name) ?? [name])];
      return { ...decoder.field(formatPath(steps)), name, steps };
    });
  }

  valuesOf(payload: Uint8Array): KeyValues {
    return this.fields.map(({ value }) => {
      const found = value(payload, 0, payload.length) ?? null;
      return found instanceof Uint8Array ? new Uint8Array(found) : found;
    });
  }

  /** A filter for the records of one series. Undefined if the message cannot have several. */
  whereOf(id: number, values: KeyValues): string | undefined {
    const tests = this.fields.map(({ steps, kind }, k) =>
      filterFor(steps, { kind, value: values[k] }),
    );
    return [...(this.hasId ? [`id == ${id}`] : []), ...tests].join(' && ') || undefined;
  }

  /** A name for each of the message's series, from what differs among them. Text always shows. */
  labelsOf(all: { id: number; values: KeyValues }[]): string[] {
    const idLabel = (id: number): string => {
      const name = this.decoder.nameOf(id);
      return name && name !== this.message.name
        ? name.replace(`${this.message.name} `, '')
        : `id ${id}`;
    };
    const parts = this.fields.map(({ name, kind, labels }, k) =>
      all.map(({ values: { [k]: value } }) => {
        const text = formatValue({ kind, value, label: labels?.[String(value)] });
        return kind === 'text' && text ? text : `${name} ${text || 'none'}`;
      }),
    );
    const shown = [all.map(({ id }) => idLabel(id)), ...parts].filter(
      (texts, k) => this.fields[k - 1]?.kind === 'text' || new Set(texts).size > 1,
    );
    return all.map((_, n) => shown.map((texts) => texts[n]).join(', '));
  }
}

/** Equal values give the same key of a `Map`. */
export const identityOf = (value: Value | null): Exclude<Value, Uint8Array> | null =>
  value instanceof Uint8Array ? toHex(value) : value;
