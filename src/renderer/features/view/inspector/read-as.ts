import { formatFloat32 } from '../../../../shared/fields/format-value';

const TYPES: [
  name: string,
  size: number,
  read: (view: DataView, little: boolean) => number | bigint | string,
][] = [
  ['u8', 1, (view) => view.getUint8(0)],
  ['i8', 1, (view) => view.getInt8(0)],
  ['bits', 1, (view) => view.getUint8(0).toString(2).padStart(8, '0')],
  ['u16', 2, (view, little) => view.getUint16(0, little)],
  ['i16', 2, (view, little) => view.getInt16(0, little)],
  ['u32', 4, (view, little) => view.getUint32(0, little)],
  ['i32', 4, (view, little) => view.getInt32(0, little)],
  ['f32', 4, (view, little) => formatFloat32(view.getFloat32(0, little))],
  ['u64', 8, (view, little) => view.getBigUint64(0, little)],
  ['i64', 8, (view, little) => view.getBigInt64(0, little)],
  ['f64', 8, (view, little) => view.getFloat64(0, little)],
];

/**
 * What selected bytes could mean. `bytes` run from the selection's start. One selected byte is read as
 * the start of every type; 2, 4 or 8 as the types of just that size; any other number as text alone.
 */
export function readAs(
  bytes: Uint8Array,
  selected: number,
  little: boolean,
): Record<string, string> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const fitting = TYPES.filter(
    ([, size]) => size <= bytes.length && (selected === 1 || selected === size),
  );
  const readings = Object.fromEntries(
    fitting.map(([name, , read]) => [name, String(read(view, little))]),
  );
  const text = (encoding: string): string =>
    new TextDecoder(encoding).decode(bytes.subarray(0, selected)).replace(/\p{C}/gu, '·');
  readings['UTF-8'] = text('utf-8');
  if (selected % 2 === 0) readings['UTF-16'] = text(little ? 'utf-16le' : 'utf-16be');
  return readings;
}
