import type { Value, ValueKind } from '../../fields/value';
import { WireType } from '../../framing/protobuf-wire';

export interface ProtoField {
  name: string;
  number: number;
  /** A scalar's name, or that of a type in the same list. Of a map, its values' type. */
  type: string;
  repeated?: boolean;
  /** Makes it a map, with keys of this type. */
  mapKey?: string;
  /** Of the fields that share this name, the last one sent counts. */
  oneof?: string;
  /** Its zero is not sent, as in proto3, so that it is zero where it is missing. */
  implicit?: boolean;
}

/** A message or an enum. */
export interface ProtoType {
  name: string;
  fields?: ProtoField[];
  /** Labels by value, in decimal. */
  enum?: Record<string, string>;
}

export const MAX_FIELD_NUMBER = 2 ** 29 - 1;

export interface Scalar {
  kind: ValueKind;
  wireType: number;
  zero: Value;
  /** From the halves of a varint. */
  ofVarint?: (low: number, high: number) => Value;
  ofFixed?: (view: DataView, at: number) => Value;
}

const joined = (low: number, high: number): bigint => (BigInt(high) << 32n) | BigInt(low);

const varint = (kind: ValueKind, ofVarint: NonNullable<Scalar['ofVarint']>): Scalar => ({
  kind,
  wireType: WireType.varint,
  zero: ofVarint(0, 0),
  ofVarint,
});

const fixed = (kind: ValueKind, size: 4 | 8, ofFixed: NonNullable<Scalar['ofFixed']>): Scalar => ({
  kind,
  wireType: size === 4 ? WireType.i32 : WireType.i64,
  zero: kind === 'int64' || kind === 'uint64' ? 0n : 0,
  ofFixed,
});

export const SCALARS: Record<string, Scalar> = {
  bool: varint('bool', (low, high) => low + high > 0),
  int32: varint('integer', (low) => low | 0),
  uint32: varint('integer', (low) => low),
  sint32: varint('integer', (low) => (low >>> 1) ^ -(low & 1)),
  int64: varint('int64', (low, high) => BigInt.asIntN(64, joined(low, high))),
  uint64: varint('uint64', joined),
  sint64: varint('int64', (low, high) => (joined(low, high) >> 1n) ^ -BigInt(low & 1)),
  fixed32: fixed('integer', 4, (view, at) => view.getUint32(at, true)),
  sfixed32: fixed('integer', 4, (view, at) => view.getInt32(at, true)),
  float: fixed('float32', 4, (view, at) => view.getFloat32(at, true)),
  fixed64: fixed('uint64', 8, (view, at) => view.getBigUint64(at, true)),
  sfixed64: fixed('int64', 8, (view, at) => view.getBigInt64(at, true)),
  double: fixed('float64', 8, (view, at) => view.getFloat64(at, true)),
  string: { kind: 'text', wireType: WireType.sized, zero: '' },
  bytes: { kind: 'bytes', wireType: WireType.sized, zero: new Uint8Array() },
};

export const isScalar = (type: string): boolean => Object.hasOwn(SCALARS, type);
