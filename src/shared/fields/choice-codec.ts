import type { Codec, Read, ValueReader } from './format';
import { type Shape, valueShapeAt } from './shape';
import { valueReader } from './value-reader';

/** A message with several layouts, of which `choose` gives a record's. `fields` has those of all. */
export function choiceCodec(fields: Shape[], choose: Read<Codec>): Codec {
  return {
    fields,
    tree: (payload, maxValues) => choose(payload, 0, payload.length).tree(payload, maxValues),
    reader(steps) {
      const { kind } = valueShapeAt(fields, ['', ...steps]);
      const readers = new WeakMap<Codec, ValueReader>();
      const readerOf: Read<ValueReader> = (bytes, start, length) => {
        const codec = choose(bytes, start, length);
        let reader = readers.get(codec);
        if (!reader) {
          const has = codec.fields.some(({ name }) => name === steps[0]);
          readers.set(codec, (reader = has ? valueReader(codec, steps, kind) : ABSENT));
        }
        return reader;
      };
      return {
        extent: Infinity,
        number: (bytes, start, length) =>
          readerOf(bytes, start, length).number(bytes, start, length),
        value: (bytes, start, length) => readerOf(bytes, start, length).value(bytes, start, length),
      };
    },
  };
}

const ABSENT: ValueReader = { extent: 0, number: () => NaN, value: () => undefined };
