import type { FieldType } from '../../fields/field-types';
import type { Field } from '../struct/field';

/** How a compiler lays out plain types. All are little-endian. */
export const C_TARGETS = {
  linux64: { title: '64-bit Linux or macOS', long: 8, pointer: 8, widest: 8 },
  windows64: { title: '64-bit Windows', long: 4, pointer: 8, widest: 8 },
  arm32: { title: '32-bit ARM', long: 4, pointer: 4, widest: 8 },
  x86: { title: '32-bit x86 Linux', long: 4, pointer: 4, widest: 4 },
} as const;

export type CTarget = keyof typeof C_TARGETS;

export interface CType {
  size: number;
  align: number;
  /** The field that one value of this type is, but for its name and place. */
  shape: Omit<Field, 'name'>;
  /** Arrays of it are text. */
  isChar?: boolean;
  /** From a typedef of an array; outermost first. */
  dimensions?: number[];
  /** How many fields it spells out, at every depth. */
  weight: number;
}

export function integerType(signed: boolean, size: number): FieldType {
  return `${signed ? 'i' : 'u'}${size * 8}${size > 1 ? 'le' : ''}` as FieldType;
}

export function integerOf(signed: boolean, size: number, target: CTarget): CType {
  return plain(integerType(signed, size), size, target);
}

function plain(type: FieldType, size: number, target: CTarget): CType {
  return { size, align: Math.min(size, C_TARGETS[target].widest), shape: { type }, weight: 1 };
}

/** Types that need no declaration: the standard's, PIP's, Qt's and the usual short names. */
export function knownTypes(target: CTarget): Map<string, CType> {
  const { long, pointer } = C_TARGETS[target];
  const types = new Map<string, CType>();
  const add = (names: string, type: CType) =>
    names.split(' ').forEach((name) => types.set(name, type));
  for (const bits of [8, 16, 32, 64]) {
    add(`int${bits}_t qint${bits} i${bits} s${bits}`, integerOf(true, bits / 8, target));
    add(`uint${bits}_t quint${bits} u${bits}`, integerOf(false, bits / 8, target));
  }
  const unsigned = {
    uchar: 1,
    ushort: 2,
    uint: 4,
    ulong: long,
    ullong: 8,
    size_t: pointer,
    uintptr_t: pointer,
  };
  for (const [name, size] of Object.entries(unsigned)) add(name, integerOf(false, size, target));
  add('llong', integerOf(true, 8, target));
  add('ssize_t intptr_t ptrdiff_t', integerOf(true, pointer, target));
  add('bool _Bool', plain('bool', 1, target));
  add('float', plain('f32le', 4, target));
  add('double', plain('f64le', 8, target));
  add('PISystemTime', { ...plain('pitime', 8, target), align: 4 });
  return types;
}

export const INTEGER_WORDS = ['signed', 'unsigned', 'char', 'short', 'int', 'long'];

/** The type that words such as `unsigned long long` name. */
export function integerNamed(words: string[], target: CTarget): CType {
  const longs = words.filter((word) => word === 'long').length;
  const wide = [4, C_TARGETS[target].long][longs] ?? 8;
  const size = words.includes('char') ? 1 : words.includes('short') ? 2 : wide;
  const isChar = words.join() === 'char';
  const signed = isChar ? target !== 'arm32' : !words.includes('unsigned');
  return { ...integerOf(signed, size, target), isChar };
}

/** The integer that an enum with these values is stored in: an `int` where that will do. */
export function holderOf(values: bigint[], packed: boolean | undefined, target: CTarget): CType {
  const holds = (cut: typeof BigInt.asIntN, size: number) =>
    values.every((value) => cut(size * 8, value) === value);
  const sizes = packed ? [1, 2, 4] : [4];
  const size = sizes.find((size) => holds(BigInt.asIntN, size) || holds(BigInt.asUintN, size)) ?? 8;
  return integerOf(holds(BigInt.asIntN, size), size, target);
}

export function enumOf(labels: Map<bigint, string>, { size, align, shape }: CType): CType {
  const weight = Math.ceil(labels.size / 4) + 1;
  return { size, align, weight, shape: { ...shape, enum: Object.fromEntries(labels) } };
}
