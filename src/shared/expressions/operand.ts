import type { Cursor } from '../binlog/cursor';
import type { Decoder } from '../profiles/decoder';
import { parsePath } from '../fields/field-path';
import type { Value, ValueKind } from '../fields/value';
import { suggest } from '../fields/suggest';
import { LogdeckError } from '../errors';
import type { History } from './history';

/** Something that a filter can read from a record. */
export interface Operand {
  kind: ValueKind | 'seconds';
  /** NaN where the record lacks it. Rounded for 64-bit integers and times, but never out of order. */
  number(record: Cursor): number;
  /** The exact value, for the kinds that a double cannot hold. */
  value?(record: Cursor): Value | undefined;
  /** Asked only where `number` is NaN: whether that is the record's value, and no lack of one. */
  hasNaN?(record: Cursor): boolean;
  labels?: Record<string, string>;
  unit?: string;
  /** Reads a record that is known to pass a narrowing, whose test may depend on the history. */
  unnarrowed?: Operand;
}

/** Whether the record gives the operand a value. `number` is what it read there. */
export function isPresent(
  operand: Operand,
  record: Cursor,
  number = operand.number(record),
): boolean {
  return !Number.isNaN(number) || (operand.hasNaN?.(record) ?? false);
}

export interface Scope {
  decoder?: Decoder;
  history: History;
}

interface RecordName {
  description: string;
  operand(scope: Scope): Operand;
}

export const PAYLOAD: Operand = {
  kind: 'bytes',
  number: () => NaN,
  value: (r) => r.payload(),
  hasNaN: () => true,
};

/** What every record has, whatever the profile. */
export const RECORD_NAMES = new Map<string, RecordName>(
  Object.entries<RecordName>({
    id: { description: 'record id', operand: () => ({ kind: 'integer', number: (r) => r.id }) },
    size: {
      description: 'payload bytes',
      operand: () => ({ kind: 'integer', number: (r) => r.size }),
    },
    time: {
      description: 'seconds on the timeline',
      operand: () => ({
        kind: 'time',
        unit: 's',
        number: (r) => r.sec + r.nsec / 1e9,
        value: (r) => r.time,
      }),
    },
    dt: {
      description: 'seconds since the same id',
      operand(scope) {
        const { intervals } = scope.history;
        return { kind: 'seconds', unit: 's', number: () => intervals.current };
      },
    },
    data: { description: 'payload; data[2] is a byte', operand: () => PAYLOAD },
    n: { description: 'record number', operand: () => ({ kind: 'integer', number: (r) => r.n }) },
    error: {
      description: 'does not fit the profile',
      operand(scope) {
        const decoder = decoderOf(scope, 'error');
        return { kind: 'bool', number: (r) => (decoder.decode(r.id, r.payload())?.error ? 1 : 0) };
      },
    },
    true: { description: '1', operand: () => ({ kind: 'bool', number: () => 1 }) },
    false: { description: '0', operand: () => ({ kind: 'bool', number: () => 0 }) },
  }),
);

export function operandOf(path: string, scope: Scope): Operand {
  const [first, second, ...rest] = parsePath(path) ?? [];
  const name = String(first);
  if (name === 'data' && typeof second === 'number' && rest.length === 0) return byteAt(second);
  if (second !== undefined) return fieldOf(decoderOf(scope, path), path);
  const own = RECORD_NAMES.get(path);
  if (own) return own.operand(scope);
  const message = scope.decoder?.messages.find((message) => message.name === name);
  if (!message || !scope.decoder) throw unknownName(name, scope.decoder);
  const holds = scope.decoder.idTest(message);
  return { kind: 'bool', number: (record) => (holds(record.id) ? 1 : 0) };
}

function byteAt(index: number): Operand {
  return {
    kind: 'integer',
    number(record) {
      if (index >= record.size) return NaN;
      const start = record.loadPayload(index + 1);
      return record.bytes[start + index];
    },
  };
}

function fieldOf(decoder: Decoder, path: string): Operand {
  const { kind, labels, unit, holds, extent, number, value } = decoder.field(path);
  const exact = (record: Cursor): Value | undefined => {
    if (!holds(record.id)) return undefined;
    const start = record.loadPayload(Math.min(record.size, extent));
    return value(record.bytes, start, record.size);
  };
  return {
    kind,
    labels,
    unit: kind === 'time' ? 's' : unit,
    number(record) {
      if (!holds(record.id)) return NaN;
      const start = record.loadPayload(Math.min(record.size, extent));
      return number(record.bytes, start, record.size);
    },
    value: exact,
    hasNaN: (record) => exact(record) !== undefined,
  };
}

function decoderOf({ decoder }: Scope, name: string): Decoder {
  if (decoder) return decoder;
  throw new LogdeckError(
    'usage',
    `${name} needs a profile, and none is chosen.`,
    'Choose one in the window, or give --profile.',
  );
}

function unknownName(name: string, decoder?: Decoder): LogdeckError {
  const messages = decoder?.messages ?? [];
  const owner = messages.find((message) =>
    decoder?.fieldsOf(message).some((field) => field.name === name),
  );
  const tip = owner
    ? `Did you mean ${owner.name}.${name}?`
    : suggest(name, [
        ...RECORD_NAMES.keys(),
        ...[...messages, ...(decoder?.profile.formulas ?? [])].map(({ name }) => name),
      ]);
  return new LogdeckError('usage', `Nothing is named ${name}.`, tip);
}
