import type { Value, ValueKind } from '../../fields/value';

export interface RosField {
  name: string;
  /** A primitive's name, or that of a type in the same list. */
  type: string;
  /** Makes it an array. One that `varies` is sent after its length. */
  count?: number | 'varies';
}

export interface RosType {
  name: string;
  fields: RosField[];
}

interface Primitive {
  kind: ValueKind;
  /** Also its alignment. Of a string, that of its length. */
  size: number;
  read?: (view: DataView, at: number, isLittle: boolean) => Value;
}

const uint8: Primitive = { kind: 'integer', size: 1, read: (view, at) => view.getUint8(at) };

export const PRIMITIVES: Record<string, Primitive> = {
  bool: { kind: 'bool', size: 1, read: (view, at) => view.getUint8(at) !== 0 },
  byte: uint8,
  char: uint8,
  uint8,
  int8: { kind: 'integer', size: 1, read: (view, at) => view.getInt8(at) },
  int16: { kind: 'integer', size: 2, read: (view, at, le) => view.getInt16(at, le) },
  uint16: { kind: 'integer', size: 2, read: (view, at, le) => view.getUint16(at, le) },
  int32: { kind: 'integer', size: 4, read: (view, at, le) => view.getInt32(at, le) },
  uint32: { kind: 'integer', size: 4, read: (view, at, le) => view.getUint32(at, le) },
  int64: { kind: 'int64', size: 8, read: (view, at, le) => view.getBigInt64(at, le) },
  uint64: { kind: 'uint64', size: 8, read: (view, at, le) => view.getBigUint64(at, le) },
  float32: { kind: 'float32', size: 4, read: (view, at, le) => view.getFloat32(at, le) },
  float64: { kind: 'float64', size: 8, read: (view, at, le) => view.getFloat64(at, le) },
  string: { kind: 'text', size: 4 },
  wstring: { kind: 'text', size: 4 },
};

export const primitiveOf = (type: string): Primitive | undefined =>
  Object.hasOwn(PRIMITIVES, type) ? PRIMITIVES[type] : undefined;

/** Such an array is one value, as an image or a point cloud is. */
export const isBytes = ({ type, count }: RosField): boolean =>
  count !== undefined && (type === 'uint8' || type === 'byte');
