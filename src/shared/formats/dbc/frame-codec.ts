import { AT, dataLength, MAX_STORED_BYTES } from '../../can/frame';
import type { FieldNode, Tree } from '../../fields/field-node';
import type { Codec, Read, ValueReader } from '../../fields/format';
import type { Shape } from '../../fields/shape';
import { plural } from '../../units';
import { busFieldOf, bytesOf, type CanDefinition, type Signal } from './signal';
import { rawScalar, signalScalar } from './signal-scalar';

/** A test of the `count` data bytes at `data`. */
type DataTest = (bytes: Uint8Array, data: number, count: number) => boolean;

/** Whether the signal's multiplexers are in the data, and select it. Undefined if it has none. */
function selector({ when }: Signal, all: Map<string, Signal>): DataTest | undefined {
  const multiplexer = when && all.get(when.signal);
  if (!multiplexer) return undefined;
  const [{ ranges }, { number }, [, end]] = [when, rawScalar(multiplexer), bytesOf(multiplexer)];
  const outer = selector(multiplexer, all);
  return (bytes, data, count) => {
    if (count < end || (outer && !outer(bytes, data, count))) return false;
    const value = number(bytes, data, 0);
    for (const range of ranges) if (value >= range[0] && value <= range[1]) return true;
    return false;
  };
}

/** The signals of a stored CAN frame, and its bus. A frame that is short gives those that it holds. */
export function frameCodec({ signals = [], dataBytes = 0, bus }: CanDefinition): Codec {
  const byName = new Map(signals.map((signal) => [signal.name, signal]));
  const slots = signals.map((signal) => ({
    signal,
    ...signalScalar(signal),
    selects: selector(signal, byName),
  }));
  const busField = busFieldOf(signals);
  const reach = slots.reduce((most, { end }) => Math.max(most, end), dataBytes);
  const countOf: Read<number> =
    bus === undefined
      ? dataLength
      : (bytes, start, length) =>
          bytes[start + AT.bus] === bus ? dataLength(bytes, start, length) : -1;

  function tree(payload: Uint8Array, maxValues = Infinity): Tree {
    const count = countOf(payload, 0, payload.length);
    if (count < 0) return { fields: [], error: refusalOf(payload, bus) };
    const fields: FieldNode[] = [];
    let needed = dataBytes;
    for (const { signal, kind, start, end, labels, selects, value: read } of slots) {
      if (selects && !selects(payload, AT.data, count)) continue;
      needed = Math.max(needed, end);
      if (end > count) continue;
      if (fields.length >= maxValues) return { fields, isCut: true };
      const [{ name, unit }, value] = [signal, read(payload, AT.data, 0)];
      const label = labels?.[String(value)];
      fields.push({ name, start: AT.data + start, end: AT.data + end, kind, value, unit, label });
    }
    const value = payload[AT.bus];
    const place = { start: AT.bus, end: AT.bus + 1 };
    fields.push({ name: busField, ...place, kind: 'integer', value, isImplied: value === 0 });
    if (count >= needed) return { fields };
    return { fields, error: `The frame has ${plural(count, 'byte')} of data, not ${needed}.` };
  }

  function reader(name: string | number): ValueReader {
    const slot = slots.find(({ signal }) => signal.name === name);
    const { end, selects, number, value } = slot ?? BUS;
    const isThere: Read<boolean> = (bytes, start, length) => {
      const count = countOf(bytes, start, length);
      return count >= end && (!selects || selects(bytes, start + AT.data, count));
    };
    return {
      extent: MAX_STORED_BYTES,
      number: (bytes, start, length) =>
        isThere(bytes, start, length) ? number(bytes, start + AT.data, 0) : NaN,
      value: (bytes, start, length) =>
        isThere(bytes, start, length) ? value(bytes, start + AT.data, 0) : undefined,
    };
  }

  const shapes = slots.map(({ signal: { name, unit, description }, kind, labels }): Shape => ({
    name,
    kind,
    unit,
    description,
    labels,
  }));
  return {
    fields: [...shapes, { name: busField, kind: 'integer' }],
    tree,
    reader: ([name]) => reader(name),
    isSound: (bytes, start, length) => countOf(bytes, start, length) >= reach,
  };
}

const readBus = (bytes: Uint8Array, data: number): number => bytes[data - AT.data + AT.bus];
const BUS = { end: 0, selects: undefined, number: readBus, value: readBus };

function refusalOf(payload: Uint8Array, bus?: number): string {
  return dataLength(payload, 0, payload.length) < 0
    ? 'This record is no CAN frame as Logdeck stores one.'
    : `The frame is from bus ${payload[AT.bus]}, and this message is defined for bus ${bus}.`;
}
