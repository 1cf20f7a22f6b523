import { strict as assert } from 'node:assert';
import { ColumnBatch } from '../../../shared/fields/column-batch';
import { columnsOf } from '../../../shared/fields/columns';
import { findNode } from '../../../shared/fields/field-node';
import { learnedDecoder } from '../../../shared/testing/learned';
import { mutateText } from './mutate';
import { bytesTarget, neverThrows } from './target';

/** Each line of the input is a record, from which fields are learned and then read in every way. */
const valuesTarget = (values, seeds) => ({
  ...bytesTarget(
    () => seeds,
    (input) =>
      neverThrows(() => {
        const lines = Buffer.from(input)
          .toString('latin1')
          .split('\n')
          .slice(0, 50)
          .map((line) => Buffer.from(line, 'latin1'));
        const decoder = learnedDecoder(values, lines);
        const codec = decoder.codecOf(decoder.message('M'));
        const columns = columnsOf(codec.fields).slice(0, 20);
        const batch = new ColumnBatch(codec, columns);
        for (const line of lines) {
          const row = batch.add(line, 0, line.length);
          const { fields } = codec.tree(line);
          columns.forEach(({ kind, steps }, k) => {
            if (kind === 'json' || findNode(fields, steps)?.kind !== kind) return;
            assert.equal(
              codec.reader(steps).value(line, 0, line.length) ?? null,
              batch.cell(k, row),
            );
          });
        }
        return [columns.map(({ kind }) => kind), batch.errors.size > 0];
      }),
  ),
  mutate: mutateText,
});

export const lines = valuesTarget('text', [
  'temp:21.5,hum=40\n\x1b[0;32mI (12) tag: Heat index: 21 °C acc:1,2,3 s="a b"\x1b[0m\n',
  'a,b,c\n1,nan,0x1F\n21,5;40\nIMU 1 2\n12:00:01.5 -> [I] topic {"a":{"b":[1]}}\n',
]);

export const json = valuesTarget('json', [
  '{"a":{"b":[1,{"c":-2.5e3}]},"s":"\\u00e9\\n","n":18446744073709551615,"a":null}\n[true,[NaN]]\n',
]);
