import { expect } from 'vitest';
import { ColumnBatch } from '../fields/column-batch';
import { columnsOf } from '../fields/columns';
import { findNode, isBranch } from '../fields/field-node';
import { formatPath } from '../fields/field-path';
import { nodeToJson } from '../fields/to-json';
import { toSeconds } from '../time';

const plain = (value) => (value instanceof Uint8Array ? [...value] : value);

function cellOf({ steps, labels }, fields) {
  const node = findNode(fields, steps);
  if (!node) return null;
  if (isBranch(node)) return JSON.stringify(nodeToJson(node));
  return labels && node.value !== null ? (node.label ?? String(node.value)) : node.value;
}

/** Every value of a tree, with its steps. */
function valuesOf(nodes, parent = []) {
  return nodes.flatMap((node) => {
    const steps = [...parent, node.name];
    return isBranch(node) ? valuesOf(node.children, steps) : [{ node, steps }];
  });
}

function numberOf(node) {
  const value = node?.value ?? undefined;
  if (value === undefined || node.kind === 'text' || node.kind === 'bytes') return NaN;
  return node.kind === 'time' ? toSeconds(value) : Number(value);
}

/**
 * Holds a format to its contract on these payloads of one id: the trees, the columns and the readers
 * give the same values, each of a field that the format names, from bytes within the payload.
 */
export function expectContract(decoder, id, payloads) {
  const message = decoder.messageOf(id);
  const codec = decoder.codecOf(message);
  const batch = new ColumnBatch(codec, columnsOf(codec.fields));
  const among = (payload) => Uint8Array.from([1, 1, 1, ...payload, ...Array(40).fill(1)]);
  for (const payload of payloads) batch.add(among(payload), 3, payload.length);

  const trees = payloads.map((payload) => codec.tree(payload));
  const values = trees.map(({ fields }) => valuesOf(fields));
  const paths = new Map(
    [...values.flat(), ...batch.columns.filter(({ kind }) => kind !== 'json')].map(({ steps }) => [
      formatPath([message.name, ...steps]),
      steps,
    ]),
  );
  const readers = [...paths].map(([path, steps]) => ({ path, steps, ...decoder.field(path) }));

  trees.forEach(({ fields, error }, row) => {
    const payload = payloads[row];
    const read = readers.map(({ path, kind, extent, value, number }) => {
      const bytes = among(payload.subarray(0, extent));
      return [path, kind, plain(value(bytes, 3, payload.length)), number(bytes, 3, payload.length)];
    });
    expect({
      error: batch.errors.get(row),
      cells: batch.columns.map((_, k) => plain(batch.cell(k, row))),
      read,
      outside: values[row].filter(
        ({ node }) => !(0 <= node.start && node.start <= node.end && node.end <= payload.length),
      ),
    }).toEqual({
      error,
      cells: batch.columns.map((column) => plain(cellOf(column, fields))),
      read: readers.map(({ path, steps, kind }) => {
        const node = findNode(fields, steps);
        return [path, node?.kind ?? kind, plain(node?.value ?? undefined), numberOf(node)];
      }),
      outside: [],
    });
  });
}
