import type { FieldType } from '../../../fields/field-types';
import { MAX_NESTING } from '../../../limits';
import type { Integer } from './expression';
import { type Remark, remark } from './remark';
import type { Target } from './targets';
import type { Token } from './token';

export interface Scalar {
  kind: 'scalar';
  /** `bytes` for a number that a profile has no type for. */
  type: FieldType;
  size: number;
  align: number;
  /** An array of `char` is text; a `pointer` or `reference` cannot be streamed. */
  role?: 'char' | 'pointer' | 'reference';
}

export interface EnumType {
  kind: 'enum';
  /** Qualified; empty if it has none. */
  name: string;
  holder: Scalar;
  /** Whether the header states the holder. */
  isFixed: boolean;
  values: [label: string, value: bigint][];
  warnings: Remark[];
}

export interface ArrayType {
  kind: 'array';
  /** Never an array itself. */
  of: CType;
  /** Outermost first; 0 for `[]`. */
  dimensions: number[];
  /** A `std::array`, which is a class around the elements. */
  isWrapped?: boolean;
}

/** PIP's strings and containers, which have no memory image. */
type Container = { name: string } & (
  | { kind: 'string'; type: 'pistring' | 'pibytes' }
  | { kind: 'list'; of: CType }
  | { kind: 'map'; key: CType; value: CType }
);

export interface Attributes {
  packed?: boolean;
  aligned?: number;
  /** The entries of `PIMETA(…)`. */
  meta?: Map<string, string>;
}

export interface Member extends Attributes {
  at: Token;
  /** None for padding bits, and for a struct or union whose members count as its holder's. */
  name?: string;
  type: CType;
  width?: number;
  unit?: string;
  isPublic?: boolean;
}

/** An `operator<<` that writes a struct to one of PIP's streams. */
export interface Writer {
  at: Token;
  /** The names of its two parameters. */
  stream: string;
  value: string;
  isToChunks: boolean;
  /** It takes a pointer, or is an `operator>>` with its arrows turned: any other comes first. */
  isFallback: boolean;
  /** None if it is only declared. */
  body?: Token[];
  scope: Scope;
}

/** A struct, class or union. */
export interface RecordType extends Attributes {
  kind: 'record';
  at: Token;
  /** Qualified: its tag, if it has one, and then its typedefs. */
  names: string[];
  scope: Scope;
  isUnion: boolean;
  isComplete: boolean;
  bases: { at: Token; type: RecordType }[];
  members: Member[];
  /** How deep classes nest in it, and how many members and bases it has with all its bases'. */
  depth: number;
  breadth: number;
  /** The limit of `#pragma pack`. */
  pack?: number;
  /** Whether a constructor, a default value or the like lets a derived class use its padding. */
  hasBehaviour?: boolean;
  /** Why its members are not known for certain. */
  fault?: Remark;
  /** Why their places in memory are not. */
  memoryFault?: Remark;
  warnings: Remark[];
  writer?: Writer;
  template?: Template;
}

export type CType =
  | Scalar
  | EnumType
  | ArrayType
  | RecordType
  | Container
  | { kind: 'realigned'; of: CType; align: number }
  | Unknown;

/** Stands for whatever could not be read, and costs only what uses it by value. */
export interface Unknown {
  kind: 'unknown';
  fault: Remark;
}

export interface Template {
  kind: 'template';
  parameters: { name: string; isType: boolean; fallback?: Token[] }[];
  /** From `struct`, or the type of an alias. */
  body: Token[];
  isAlias: boolean;
  scope: Scope;
  /** By their arguments. */
  instances: Map<string, CType>;
  fault?: Remark;
  writer?: Writer;
}

/** `type` is set where the header states it. */
type Constant = { kind: 'constant'; type?: CType } & Integer;
export type Argument = CType | Constant;

/** What a name stands for. */
export type Entity =
  | Argument
  | Template
  | { kind: 'builtin-template'; make(values: Argument[], at: Token): CType | undefined }
  | { kind: 'namespace'; scope: Scope };

export interface Scope {
  /** Such as `gps::Fix::`. */
  prefix: string;
  outer?: Scope;
  names: Map<string, Entity>;
  /** Names that follow `struct` or `enum`, which C keeps apart. */
  tags: Map<string, Entity>;
  /** Base classes, and the namespaces that are in use here. */
  borrowed: Scope[];
}

export const unknown = (fault: Remark): Unknown => ({ kind: 'unknown', fault });

export function integerType(signed: boolean, size: number): FieldType {
  return `${signed ? 'i' : 'u'}${size * 8}${size > 1 ? 'le' : ''}` as FieldType;
}

export function scalar(type: FieldType, size: number, { widest }: Target): Scalar {
  return { kind: 'scalar', type, size, align: Math.min(size, widest) };
}

export function integerOf(signed: boolean, size: number, target: Target): Scalar {
  return scalar(integerType(signed, size), size, target);
}

export const isSigned = ({ type }: Scalar): boolean => type.startsWith('i');

/** The integer that holds a value of this type, if it is an integer, a bool or an enum. */
export function holderOf(type: CType): Scalar | undefined {
  if (type.kind === 'enum') return type.holder;
  return type.kind === 'scalar' && /^([iu]\d|bool)/.test(type.type) ? type : undefined;
}

export function arrayOf(type: CType, dimensions: number[]): CType {
  if (dimensions.length === 0 || type.kind === 'unknown') return type;
  if (type.kind !== 'array') return { kind: 'array', of: type, dimensions };
  // Only the last dimension, which is a text's length, has to stay apart.
  const all = [...dimensions, ...type.dimensions];
  return { ...type, dimensions: [product(all.slice(0, -1)), all[all.length - 1]] };
}

export const product = (values: number[]): number => values.reduce((a, b) => a * b, 1);

export const unqualified = (name: string): string => name.slice(name.lastIndexOf(':') + 1);

export function newScope(outer: Scope | undefined, name?: string): Scope {
  const prefix = (outer?.prefix ?? '') + (name ? `${name}::` : '');
  return { prefix, outer, names: new Map(), tags: new Map(), borrowed: [] };
}

/** More fields than these would not fit a profile. */
export const MAX_FIELDS = 20_000;

export function elementOf(type: CType): CType {
  return type.kind === 'array' || type.kind === 'realigned' ? elementOf(type.of) : type;
}

/** Ends a record's definition. One past the limits is emptied, so that nothing has to walk it. */
export function complete(record: RecordType): RecordType {
  const parts: Member[] = [...record.bases, ...record.members];
  for (const { name, type } of parts) {
    const { depth = 0, breadth = 0 } = elementOf(type) as Partial<RecordType>;
    record.depth = Math.max(record.depth, depth + 1);
    record.breadth += 1 + (name ? 0 : breadth);
  }
  if (record.depth > MAX_NESTING || record.breadth > MAX_FIELDS) {
    const message =
      record.depth > MAX_NESTING
        ? `This is nested more than ${MAX_NESTING} deep.`
        : 'This has too many members.';
    Object.assign(record, { fault: remark(record.at, message), bases: [], members: [] });
    record.scope.borrowed = [];
  }
  return Object.assign(record, { isComplete: true });
}

export function newRecord(at: Token, outer: Scope | undefined, tag?: string): RecordType {
  return {
    kind: 'record',
    at,
    names: tag ? [(outer?.prefix ?? '') + tag] : [],
    scope: newScope(outer, tag),
    isUnion: false,
    isComplete: false,
    depth: 0,
    breadth: 0,
    bases: [],
    members: [],
    warnings: [],
  };
}
