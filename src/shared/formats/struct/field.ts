import type { FieldType } from '../../fields/field-types';

/** A number, `prefixed` (an int32 comes first), `rest`, or the name of an earlier field. */
export type Count = number | string;

/** Has exactly one of `type`, `fields` and `chunks`. */
export interface Field {
  name: string;
  type?: FieldType;
  fields?: Field[];
  /** By chunk id, in decimal. */
  chunks?: Record<string, Field>;
  /** From the start of the enclosing group: bytes, or columns in a message with a `separator`. */
  offset?: number;
  /**
   * Makes an array. For `text` and `bytes` without a `size`, it is their length instead. With
   * `pimap`, a group's two fields are the key and the value of each entry of a `PIMap`.
   */
  count?: Count;
  /** The bytes that one `text`, `bytes`, group or chunk stream takes. */
  size?: Count;
  bits?: [first: number, width: number];
  /** value = raw × scale + add */
  scale?: number;
  add?: number;
  unit?: string;
  /** Labels by value, in decimal. */
  enum?: Record<string, string>;
  /** A bit mask's names by value, in decimal. */
  flags?: Record<string, string>;
  /** A payload that ends before this field is no error. */
  optional?: boolean;
  description?: string;
}

/** What a message and a group of fields have in common. */
export type Members = Pick<Field, 'fields' | 'chunks'>;
