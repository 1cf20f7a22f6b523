const WIDE_INTEGERS = ['u16', 'i16', 'u24', 'i24', 'u32', 'i32', 'u64', 'i64'] as const;

const inBothOrders = <Base extends string>(bases: readonly Base[]) =>
  bases.flatMap((base) => [`${base}le`, `${base}be`] as const);

export const INTEGER_TYPES = ['u8', 'i8', ...inBothOrders(WIDE_INTEGERS)] as const;
export const NUMBER_TYPES = [...INTEGER_TYPES, ...inBothOrders(['f32', 'f64'])] as const;
export const BINARY_TYPES = [
  ...NUMBER_TYPES,
  ...(['bool', 'bytes', 'text', 'pistring', 'pibytes', 'pitime'] as const),
] as const;
/** The types of a message with a `separator`. */
export const COLUMN_TYPES = ['text', 'integer', 'decimal', 'degmin'] as const;

export type IntegerType = (typeof INTEGER_TYPES)[number];
export type NumberType = (typeof NUMBER_TYPES)[number];
export type FieldType = (typeof BINARY_TYPES)[number] | (typeof COLUMN_TYPES)[number];

export function isOneOf<Type extends string>(types: readonly Type[], type?: string): type is Type {
  return (types as readonly (string | undefined)[]).includes(type);
}

/** The bytes that a type takes, or undefined where that depends on the data. */
export function widthOf(type: FieldType): number | undefined {
  if (isOneOf(NUMBER_TYPES, type)) return parseInt(type.slice(1)) / 8;
  return type === 'bool' ? 1 : type === 'pitime' ? 8 : undefined;
}
