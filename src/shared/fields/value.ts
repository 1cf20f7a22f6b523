/** `int64`, `uint64` and `time` (nanoseconds) are bigints. */
export type ValueKind =
  'integer' | 'float32' | 'float64' | 'int64' | 'uint64' | 'bool' | 'time' | 'text' | 'bytes';

export type Value = number | bigint | boolean | string | Uint8Array;

export const isNumeric = (kind: ValueKind): boolean => kind !== 'text' && kind !== 'bytes';
