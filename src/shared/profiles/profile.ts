import type { Framing } from '../framing/framing';
import type { FieldType, IntegerType } from '../fields/field-types';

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
  /** Makes an array. For `text` and `bytes` without a `size`, it is their length instead. */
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
  /** A payload that ends before this field is no error. */
  optional?: boolean;
  description?: string;
}

export interface Message {
  /** Its record ids; `any` for all that no other message has; `--GGA` for NMEA's GGA of any talker. */
  id: number[] | string;
  name: string;
  fields?: Field[];
  chunks?: Record<string, Field>;
  /** Makes the payload a line of text, whose columns are the fields. */
  separator?: string;
  /** The line ends at this character, if that comes before CR or LF. */
  terminator?: string;
  description?: string;
}

/** Where the fields lie in a record that also holds a protocol's header and checksum. */
export interface BodyRule {
  /** The rule holds for records that begin with these bytes. */
  header?: Uint8Array;
  offset: number;
  length?: { offset: number; type: IntegerType };
  /** Bytes at the record's end that belong to no field. */
  trailer: number;
  /** The sender leaves out zero bytes at the end, as MAVLink 2 does. */
  zeroFill: boolean;
}

/** Validated plain data, which survives a structured clone. */
export interface Profile {
  name: string;
  description?: string;
  framing?: Framing;
  /** The first rule that holds is used. With no rules, the body is the whole record. */
  body: BodyRule[];
  messages: Message[];
}
